import { exportFormatOf, type ExportFormat } from '../../../shared/convert/formats';
import type { ImportChoices } from '../../../shared/convert/import-choices';
import { noProgress } from '../../../shared/progress';
import type { Outcome } from '../../../shared/tools/outcome';
import { engineSelection, type LogReader, type Selection } from './log-reader';

export interface ImportOptions extends ImportChoices {
  /** Whether an existing output may be replaced. */
  force?: boolean;
}

/** As `logdeck import`. The outcome's `profile` is what `Profile.load` takes to read the log. */
export async function importFiles(
  files: string | readonly string[],
  output: string,
  { force, ...choices }: ImportOptions = {},
): Promise<Outcome & { profile?: string }> {
  const { importLog } = await import('../../features/convert/import-log');
  return importLog(
    { ...choices, files: [files].flat(), output: { file: output, force } },
    noProgress,
  );
}

export interface ExportOptions extends Selection {
  /** By default, the one that the output's name says. */
  format?: ExportFormat;
  force?: boolean;
}

/** As `logdeck export`. */
export async function exportRecords(
  reader: LogReader,
  output: string,
  { format, force, ...selection }: ExportOptions = {},
): Promise<Outcome> {
  const { exportLog } = await import('../../features/convert/export-log');
  const options = {
    selection: engineSelection(selection, (profile) => reader.learn(profile)),
    format: format ?? exportFormatOf(output),
    output: { file: output, force },
  };
  return exportLog(reader.log, options, noProgress);
}
