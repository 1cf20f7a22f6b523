import type { Log } from '../../binlog/log';
import { SelectedRecords } from '../../filter/selected-records';
import type { Selection } from '../../filter/selection';
import { MAX_GUESSED_BYTES } from './guess-fields';

const MOST_RECORDS = 1600;
const LEAST_RECORDS = 200;
/** Values are judged by those before them, so records are taken in runs, from all over the log. */
const RUNS = 8;

/** Payloads of one id among the records `from` up to `to`, in order, of about `bytes` in all. */
export function samplePayloads(
  log: Log,
  id: number,
  bytes: number,
  [from, to] = [0, log.records],
): Uint8Array[] {
  const { idList } = log;
  const place = idList.ids.indexOf(id);
  if (place < 0) return [];
  const { count, maxSize } = idList.statsAt(place);
  const most = Math.max(
    LEAST_RECORDS,
    Math.min(MOST_RECORDS, bytes / Math.min(maxSize, MAX_GUESSED_BYTES)),
  );
  const runs = count > most ? RUNS : 1;
  const payloads: Uint8Array[] = [];
  for (let run = 0, next = from; run < runs; run++) {
    const start = Math.max(next, from + Math.floor((run * (to - from)) / runs));
    const selection: Selection = { ids: [[id, id]], records: [start, to] };
    const selected = new SelectedRecords(log, selection);
    while (payloads.length < (most * (run + 1)) / runs && selected.next()) {
      payloads.push(selected.cursor.payload(0, MAX_GUESSED_BYTES).slice());
      next = selected.cursor.n + 1;
    }
  }
  return payloads;
}
