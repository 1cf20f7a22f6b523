import { isEpochTime } from '../binlog/time-rule';
import { formatTime, type Nanos } from '../time';
import type { ImportedRecord, Importer, ImportInput } from './importer';

/**
 * What `read` gives of each file, one file after another. A file whose clock starts again follows
 * the one before, as a part of a log does.
 */
export function* inOrder<Item extends { time: Nanos }>(
  inputs: readonly ImportInput[],
  read: (input: ImportInput) => Iterable<Item>,
): Generator<Item> {
  let before: { name: string; first: Nanos; last: Nanos } | undefined;
  for (const input of inputs) {
    const { name, run } = input;
    let own: typeof before;
    let shift = 0n;
    for (const item of read(input)) {
      if (!own && before && item.time <= before.first) {
        if (input.hasOwnZero && !isEpochTime(item.time)) shift = before.last;
        if (shift !== 0n) {
          run.notes.add(`The times of ${name} start again, so ${formatTime(shift)} s is added.`);
        } else if (item.time < before.first) {
          run.warnings.add(`${name} begins before ${before.name}, so times go back there.`);
        }
      }
      own ??= { name, first: item.time, last: item.time };
      if (shift !== 0n) item.time += shift;
      own.last = item.time;
      yield item;
    }
    before = own ?? before;
  }
}

/** The importer of a format whose files each stand alone. */
export const fileByFile =
  (read: (input: ImportInput) => Iterable<ImportedRecord>): Importer =>
  (inputs) =>
    inputs.length === 1 ? read(inputs[0]) : inOrder(inputs, read);
