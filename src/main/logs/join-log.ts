import { noProgress, type Progress } from '../../shared/progress';
import { SelectedRecords } from '../../shared/query/selected-records';
import type { Output } from '../files/output';
import type { FileLog } from './file-log';
import { writeLog, type Written } from './write-log';

/** Writes a log's parts as one file, with their times on the timeline. */
export function joinLog(
  log: FileLog,
  output: Output,
  progress: Progress = noProgress,
): Written & { warnings: string[] } {
  const userHeader = log.userHeader();
  const written = writeLog(output, { inputs: log.files, userHeader }, (writer) => {
    const all = new SelectedRecords(log, {}, progress);
    while (all.next()) writer.copy(all.cursor);
  });
  const warnings = log.parts
    .filter((part) => {
      const own = log.userHeader(part);
      return own && userHeader && Buffer.compare(own, userHeader) !== 0;
    })
    .map(
      ({ file }) => `${file} has a user header of its own; the joined log keeps only the first.`,
    );
  return { ...written, warnings };
}
