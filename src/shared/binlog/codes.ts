import { LogdeckError } from '../errors';
import type { Cursor } from './cursor';
import { IdTable } from './id-table';
import type { Part } from './part';
import { CHUNK_RECORDS, sharedCodes, type Codes, type SavedCodes } from './part-index';

/** Fills `into` with a chunk of a saved index. False if that is gone, or is no longer what it was. */
export type CodeLoader = (saved: SavedCodes, chunk: number, into: Codes) => boolean;

const UNREAD = 0;
const BEING_READ = 1;
const READ = 2;

/** What a log has for finding codes that are not in memory. */
interface CodeSource {
  readonly loadCodes?: CodeLoader;
  cursor(from: number, to: number): Cursor;
}

/** The chunk that each log last had to read for itself, since callers ask for one again and again. */
const ownChunks = new WeakMap<CodeSource, { part: Part; chunk: number; codes: Codes }>();

/** The codes of a part's records from `chunk * CHUNK_RECORDS` on, from wherever they can be had. */
export function codesOf(log: CodeSource, part: Part, chunk: number): Codes {
  const { codes, savedCodes } = part.index;
  if (!codes) return ownCodes(log, part, chunk, Uint32Array.BYTES_PER_ELEMENT);
  if (!savedCodes || chunk >= savedCodes.states.length) return codes[chunk];
  const state = Atomics.compareExchange(savedCodes.states, chunk, UNREAD, BEING_READ);
  // The thread that is reading it may fail, so it is not waited for.
  if (state === BEING_READ) return ownCodes(log, part, chunk, codes[chunk].BYTES_PER_ELEMENT);
  if (state === UNREAD) {
    fill(log, part, chunk, codes[chunk]);
    Atomics.store(savedCodes.states, chunk, READ);
  }
  return codes[chunk];
}

/** Calls `visit` with the runs of codes that cover the part's records `from` to `to`. */
export function forEachCodeRun(
  log: CodeSource,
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

function ownCodes(log: CodeSource, part: Part, chunk: number, bytesPerCode: number): Codes {
  const last = ownChunks.get(log);
  if (last?.part === part && last.chunk === chunk) return last.codes;
  const length = Math.min(CHUNK_RECORDS, part.index.records - chunk * CHUNK_RECORDS);
  const codes = sharedCodes(bytesPerCode, length);
  fill(log, part, chunk, codes);
  ownChunks.set(log, { part, chunk, codes });
  return codes;
}

/** From the saved index, or else from the records themselves. */
function fill(log: CodeSource, { file, index, first }: Part, chunk: number, into: Codes): void {
  if (index.savedCodes && log.loadCodes?.(index.savedCodes, chunk, into)) return;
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
}
