import type { Part } from '../../../shared/binlog/part';
import type { Outcome } from '../../../shared/tools/outcome';
import type { JobContext } from '../../engine/jobs/job';
import { withLog } from '../../engine/logs/file-log';
import { exportLog, type ExportOptions } from './export-log';
import { importLog, type ImportOptions, type ImportOutcome } from './import-log';

export function exportTo(
  input: ExportOptions & { parts: readonly Part[] },
  { progress }: JobContext,
): Promise<Outcome> {
  return withLog(input.parts, (log) => exportLog(log, input, progress));
}

export function importFrom(input: ImportOptions, { progress }: JobContext): Promise<ImportOutcome> {
  return importLog(input, progress);
}
