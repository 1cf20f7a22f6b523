import type { Command } from 'commander';
import { withLogs, withOutput, type LogOptions } from './arguments';
import { outputOf, runTool, type OutputOptions } from './run-tool';

export function define(command: Command): void {
  withOutput(withLogs(command))
    .description('write what can be saved of a damaged log, and read it back')
    .action(async (paths: string[], options: LogOptions & OutputOptions) => {
      const input = { paths, time: options.time, output: outputOf(options, paths) };
      await runTool('Repairing', (jobs, control) => jobs.run('tools', 'repair', input, control));
    });
}
