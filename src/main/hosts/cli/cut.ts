import type { Command } from 'commander';
import { LogdeckError } from '../../../shared/errors';
import { parsedBy, withLogs, withOutput, type LogOptions } from './arguments';
import { outputOf, runTool, type OutputOptions } from './run-tool';
import { selectionOf, withSelect, type SelectOptions } from './select-options';

type Options = LogOptions &
  SelectOptions &
  OutputOptions & { rebase?: boolean; bytes?: [number, number] };

function parseByteRange(text: string): [from: number, to: number] {
  const match = /^(\d*|0x[\da-f]+):(\d*|0x[\da-f]+)$/i.exec(text.trim());
  const [from, to] = [Number(match?.[1] || 0), Number(match?.[2] || Infinity)];
  if (match && from <= to) return [from, to];
  throw new LogdeckError('usage', `"${text}" is not a range of bytes, such as 7:0x1000.`);
}

export function define(command: Command): void {
  withOutput(withSelect(withLogs(command)))
    .description('write the selected records as a new log')
    .option(
      '--bytes <a:b>',
      'records that start from byte A of the file, and before B',
      parsedBy(parseByteRange),
    )
    .option('--rebase', 'count time from the first record that is written')
    .action(async (paths: string[], options: Options) => {
      const selection = await selectionOf(options, paths);
      const { time, cache, rebase, bytes } = options;
      const input = {
        paths,
        time,
        cache,
        selection,
        rebase,
        bytes,
        output: outputOf(options, paths),
      };
      await runTool('Cutting', (jobs, control) => jobs.run('tools', 'cutPaths', input, control));
    });
}
