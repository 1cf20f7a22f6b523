import type { Command } from 'commander';
import { LogdeckError } from '../../../shared/errors';
import { openLogs, withLogs, type LogOptions } from './arguments';
import { runTool } from './run-tool';
import { selectionOf, withSelect, type SelectOptions } from './select-options';
import { withSplit, type SplitOptions } from './split-options';

interface Options extends LogOptions, SelectOptions, SplitOptions {
  dir: string;
  prefix?: string;
  force?: boolean;
}

export function define(command: Command): void {
  withSplit(withSelect(withLogs(command)))
    .description('write a log as parts, which "join" puts together again')
    .requiredOption('--dir <folder>', 'where to write the parts')
    .option('--prefix <text>', "what their names start with; by default, the log's own")
    .option('--force', 'replace the parts of an earlier split')
    .action(split);
}

async function split(paths: string[], options: Options): Promise<void> {
  const { dir, prefix, force, splitSize: size, splitTime: time, splitCount: count } = options;
  if ((size ?? time ?? count) === undefined) {
    throw new LogdeckError('usage', 'Give --split-size, --split-time or --split-count.');
  }
  const selection = await selectionOf(options, paths);
  const { parts } = openLogs(paths, options);
  const input = { parts, selection, limits: { size, time, count }, dir, prefix, force };
  await runTool('Splitting', (jobs, control) => jobs.run('tools', 'split', input, control));
}
