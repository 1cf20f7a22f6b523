import type { Command } from 'commander';
import { openLogs, withLogs, withOutput, type LogOptions } from './arguments';
import { outputOf, runTool, type OutputOptions } from './run-tool';

export function define(command: Command): void {
  withOutput(withLogs(command))
    .description('write the parts of a log as one file')
    .action(async (paths: string[], options: LogOptions & OutputOptions) => {
      const output = outputOf(options, paths);
      const { parts } = openLogs(paths, options);
      await runTool('Joining', (jobs, control) =>
        jobs.run('logs', 'join', { parts, output }, control),
      );
    });
}
