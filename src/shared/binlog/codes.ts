import { LogdeckError } from '../errors';
import { IdTable } from './id-table';
import type { Log } from './log';
import type { Part } from './part';
import { CHUNK_RECORDS, sharedCodes, type Codes, type SavedCodes } from './part-index';

/** Fills `into` with a chunk of a saved index. False if that is gone, or is no longer what it was. */
export type CodeLoader = (saved: SavedCodes, chunk: number, into: Codes) => boolean;

const UNREAD = 0;
const BEING_READ = 1;
const READ = 2;

/** The codes of a part's records from `chunk * CHUNK_RECORDS` on, from wherever they can be had. */
export function codesOf(log: Log, part: Part, chunk: number): Codes {
  const { codes, savedCodes, records } = part.index;
  const length = Math.min(CHUNK_RECORDS, records - chunk * CHUNK_RECORDS);
  if (!codes) return readCodes(log, part, chunk, new Uint32Array(length));
  if (!savedCodes || chunk >= savedCodes.states.length) return codes[chunk];

  const { states } = savedCodes;
  const state = Atomics.compareExchange(states, chunk, UNREAD, BEING_READ);
  if (state === READ) return codes[chunk];
  // Rather than wait for the thread that reads it, which may fail, this one reads its own copy.
  const into =
    state === UNREAD ? codes[chunk] : sharedCodes(codes[chunk].BYTES_PER_ELEMENT, length);
  if (!log.loadCodes?.(savedCodes, chunk, into)) readCodes(log, part, chunk, into);
  if (state === UNREAD) Atomics.store(states, chunk, READ);
  return into;
}

/** Calls `visit` with the runs of codes that cover the part's records `from` to `to`. */
export function forEachCodeRun(
  log: Log,
  part: Part,
  [from, to]: [number, number],
  visit: (codes: Codes, firstRecord: number) => void,
): void {
  for (let record = from; record < to;) {
    const at = record % CHUNK_RECORDS;
    const length = Math.min(to - record, CHUNK_RECORDS - at);
    visit(codesOf(log, part, (record - at) / CHUNK_RECORDS).subarray(at, at + length), record);
    record += length;
  }
}

/** Works a chunk out from the records themselves. */
function readCodes(log: Log, { file, index, first }: Part, chunk: number, into: Codes): Codes {
  const table = new IdTable(index.ids);
  const from = first + chunk * CHUNK_RECORDS;
  const cursor = log.cursor(from, from + into.length);
  for (let k = 0; cursor.next(); k++) {
    const code = table.codeOf(cursor.id);
    if (code < 0) {
      throw new LogdeckError(
        'changed',
        `${file} has changed since it was opened: it had no id ${cursor.id}.`,
        'Open the log again.',
      );
    }
    into[k] = code;
  }
  return into;
}
