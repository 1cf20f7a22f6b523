import type { Command } from 'commander';
import { withLogs, withOutput, type LogOptions } from './arguments';
import { outputOf, runTool, type OutputOptions } from './run-tool';

export function define(command: Command): void {
  withOutput(withLogs(command))
    .description('write the parts of a log as one file')
    .action(async (paths: string[], options: LogOptions & OutputOptions) => {
      const { time, cache } = options;
      const input = { paths, time, cache, selection: {}, output: outputOf(options, paths) };
      await runTool('Joining', (jobs, control) => jobs.run('tools', 'cutPaths', input, control));
    });
}
