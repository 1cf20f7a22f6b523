import type { Command } from 'commander';
import { withLogs, withOutput, type LogOptions } from './arguments';
import { outputOf, runTool, type OutputOptions } from './run-tool';
import { selectionOf, withSelect, type SelectOptions } from './select-options';

type Options = LogOptions & SelectOptions & OutputOptions & { rebase?: boolean };

export function define(command: Command): void {
  withOutput(withSelect(withLogs(command)))
    .description('write the selected records as a new log')
    .option('--rebase', 'count time from the first record that is written')
    .action(async (paths: string[], options: Options) => {
      const selection = await selectionOf(options);
      const { time, cache, rebase } = options;
      const input = { paths, time, cache, selection, rebase, output: outputOf(options, paths) };
      await runTool('Cutting', (jobs, control) => jobs.run('tools', 'cutPaths', input, control));
    });
}
