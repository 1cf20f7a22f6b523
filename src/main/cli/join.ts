import type { Command } from 'commander';
import { formatSize, plural } from '../../shared/units';
import { checkOutput } from '../files/output';
import { openLogs, withLogs, withOutput, type LogOptions } from './arguments';
import { inWorker } from './in-worker';
import { tell, warn } from './terminal';

export function define(command: Command): void {
  withOutput(withLogs(command))
    .description('write the parts of a log as one file')
    .action(async (paths: string[], options: LogOptions & { output: string; force?: boolean }) => {
      const output = { file: options.output, force: options.force };
      checkOutput(output, paths);
      const { parts } = openLogs(paths, options);
      const { file, records, bytes, warnings } = await inWorker('Joining', (jobs, control) =>
        jobs.run('logs', 'join', { parts, output }, control),
      );
      warnings.forEach(warn);
      tell(`Wrote ${plural(records, 'record')} (${formatSize(bytes)}) to ${file}`);
    });
}
