import type { Command } from 'commander';
import { extensionList, IMPORT_FORMATS } from '../../../shared/convert/formats';
import { withOutput } from './arguments';
import { outputOf, runTool, type OutputOptions } from './run-tool';

export function define(command: Command): void {
  withOutput(command)
    .description(`make a log from ${extensionList(IMPORT_FORMATS)}`)
    .argument('<file>', 'the file to read')
    .option('--rebase', 'count time from the first record')
    .action(async (file: string, options: OutputOptions & { rebase?: boolean }) => {
      const input = { file, rebase: options.rebase, output: outputOf(options, [file]) };
      await runTool('Importing', (jobs, control) =>
        jobs.run('convert', 'importFrom', input, control),
      );
    });
}
