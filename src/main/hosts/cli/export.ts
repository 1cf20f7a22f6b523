import type { Command } from 'commander';
import { EXPORT_FORMATS, exportFormatOf, extensionList } from '../../../shared/convert/formats';
import { openLogs, withLogs, withOutput, type LogOptions } from './arguments';
import { outputOf, runTool, type OutputOptions } from './run-tool';
import { selectionOf, withSelect, type SelectOptions } from './select-options';

export function define(command: Command): void {
  withOutput(withSelect(withLogs(command)))
    .description(`write the selected records as ${extensionList(EXPORT_FORMATS)}`)
    .action(async (paths: string[], options: LogOptions & SelectOptions & OutputOptions) => {
      const format = exportFormatOf(options.output);
      const selection = await selectionOf(options, paths, { isBrief: true });
      const output = outputOf(options, paths);
      const { parts } = openLogs(paths, options);
      await runTool('Exporting', (jobs, control) =>
        jobs.run('convert', 'exportTo', { parts, selection, format, output }, control),
      );
    });
}
