import type { Progress } from '../../shared/progress';
import { SelectedRecords } from '../../shared/query/selected-records';
import type { Selection } from '../../shared/query/selection';
import { emptyWarnings, type Outcome } from '../../shared/tools/outcome';
import { ShiftedTime } from '../../shared/tools/shifted-time';
import type { Output } from '../files/output';
import type { FileLog } from '../logs/file-log';
import { writeLog } from '../logs/write-log';

export interface CutOptions {
  selection: Selection;
  /** Whether times count from the first record that is written. */
  rebase?: boolean;
  output: Output;
}

/** Writes the selected records as a new log, with the same user header. */
export function cutLog(
  log: FileLog,
  { selection, rebase, output }: CutOptions,
  progress: Progress,
): Outcome {
  const userHeader = log.userHeader();
  const written = writeLog(output, { inputs: log.files, userHeader }, (writer) => {
    const selected = new SelectedRecords(log, selection, progress);
    const { cursor } = selected;
    let time: ShiftedTime | undefined;
    while (selected.next()) {
      time ??= new ShiftedTime(rebase ? -cursor.time : 0n);
      time.set(cursor);
      writer.append(cursor.id, time.sec, time.nsec, cursor.payload());
    }
  });
  return { ...written, warnings: emptyWarnings(written.records) };
}
