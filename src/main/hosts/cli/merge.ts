import type { Command } from 'commander';
import { LogdeckError } from '../../../shared/errors';
import { parseTime, type Nanos } from '../../../shared/time';
import { openLogs, parsedBy, timeRuleOption, wholeNumber, withOutput } from './arguments';
import type { LogOptions } from './arguments';
import { outputOf, runTool, type OutputOptions } from './run-tool';

interface Options extends LogOptions, OutputOptions {
  shift?: Map<number, Nanos>;
  idOffset?: Map<number, number>;
}

/** The parser of an option that is given as `K=VALUE`, once for each input. */
function perInput<T>(parse: (text: string) => T) {
  return (text: string, earlier = new Map<number, T>()): Map<number, T> =>
    parsedBy((text) => {
      const [, k, value] = /^\s*(\d+)\s*=(.*)$/.exec(text) ?? [];
      if (!k) throw new LogdeckError('usage', 'Write K=VALUE, where K counts inputs from 0.');
      if (earlier.has(Number(k))) throw new LogdeckError('usage', `Input ${k} is given twice.`);
      return earlier.set(Number(k), parse(value));
    })(text);
}

export function define(command: Command): void {
  withOutput(command)
    .description('interleave the logs of different devices by time')
    .argument('<log...>', 'each a file, or a folder of parts')
    .option('--shift <k=time>', 'add to the times of input K, from 0', perInput(parseTime))
    .option(
      '--id-offset <k=n>',
      'add to the ids of input K, from 0',
      perInput(wholeNumber(-(2 ** 31), 2 ** 31)),
    )
    .addOption(timeRuleOption())
    .action(merge);
}

async function merge(paths: string[], options: Options): Promise<void> {
  const { shift, idOffset } = options;
  const stray = [...(shift?.keys() ?? []), ...(idOffset?.keys() ?? [])].find((k) => !paths[k]);
  if (stray !== undefined) {
    const last = paths.length - 1;
    throw new LogdeckError('usage', `There is no input ${stray}: they count from 0 to ${last}.`);
  }
  const output = outputOf(options, paths);
  const inputs = paths.map((path, k) => ({
    parts: openLogs([path], options).parts,
    shift: shift?.get(k),
    idOffset: idOffset?.get(k),
  }));
  await runTool('Merging', (jobs, control) =>
    jobs.run('tools', 'merge', { inputs, output }, control),
  );
}
