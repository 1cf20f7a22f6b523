import type { Progress } from '../../progress';
import { joinTime } from '../../time';
import type { Cursor } from '../cursor';
import { RECORD_HEADER_BYTES } from '../format';
import { IdTable } from '../id-table';
import type { Log, LogDamage } from '../log';
import type { Part } from '../part';
import { TINY_NANOS } from './header';
import { SIGNATURE_START } from './probe';

/** Only this much of the end of a payload is looked at. */
const TAIL_BYTES = 64 * 1024;
const REPORT_RECORDS = 4096;
const REASON = 'its payload ends with what looks like the record after it';

/**
 * The doubts of the scan, and those that only a look at every payload finds. Where lost bytes leave a
 * record ending on a later header, nothing raises an alarm, but the records between are in its payload.
 */
export function allDoubts(log: Log, progress: Progress): LogDamage[] {
  const { doubts } = log;
  const known = new Set(doubts.map(({ record }) => record));
  const hidden = log.parts.flatMap((part) => findHidden(log, part, progress));
  return [...doubts, ...hidden.filter(({ record }) => !known.has(record))].sort(
    (a, b) => a.record - b.record,
  );
}

function findHidden(log: Log, part: Part, progress: Progress): LogDamage[] {
  const { file, index, first } = part;
  const ids = new IdTable(index.ids);
  const found: LogDamage[] = [];
  const cursor = log.cursor(first, first + index.records - 1);
  while (cursor.next()) {
    const { n: record, size, position: offset } = cursor;
    if (record % REPORT_RECORDS === 0) progress(record / log.records);
    if (size < RECORD_HEADER_BYTES || !hidesRecord(cursor, log, part, ids)) continue;
    found.push({ file, offset, length: RECORD_HEADER_BYTES + size, reason: REASON, record });
  }
  return found;
}

/** Whether the payload ends with a record that the log could have, timed between this one and the next. */
function hidesRecord(cursor: Cursor, log: Log, { offset }: Part, ids: IdTable): boolean {
  const length = Math.min(cursor.size, TAIL_BYTES);
  let at = cursor.loadPayload(length, cursor.size - length);
  const { view } = cursor;
  for (let size = length - RECORD_HEADER_BYTES; size >= 0; at++, size--) {
    if (view.getInt32(at + 4, true) !== size) continue;
    const nsec = view.getUint32(at + 12, true);
    const seen = nsec >= TINY_NANOS && nsec < 1e9 && ids.sizesOf(view.getInt32(at, true));
    if (!seen || size < seen.least || size > seen.most) continue;
    const time = joinTime(view.getInt32(at + 8, true), nsec) + offset;
    if (time <= cursor.time || time > log.at(cursor.n + 1).time) continue;
    if (cursor.n > 0 && time < log.at(cursor.n - 1).time) continue;
    // The last record of a log in the payload is no hidden one, unless it holds a log as this one does.
    if (size >= 4 && view.getInt32(at + RECORD_HEADER_BYTES, true) === SIGNATURE_START) return true;
    const start = cursor.loadPayload(4);
    return cursor.view.getInt32(start, true) !== SIGNATURE_START;
  }
  return false;
}
