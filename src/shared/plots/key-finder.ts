import type { Cursor } from '../binlog/cursor';
import type { Log } from '../binlog/log';
import { walkIds } from '../filter/walk-ids';
import type { Decoder } from '../profiles/decoder';
import { identityOf, type KeyValues, SeriesKey } from '../profiles/series-key';

/** A series' last record is noted in each block of this many, so a search reads one block at most. */
const BLOCK_RECORDS = 8192;
/** An autopilot has a few thousand parameters. Past this, a key is taken for a mistake. */
export const MAX_SERIES_PER_ID = 4096;

/** A series that a stretch of records holds. Plain data. */
export interface FoundKey {
  id: number;
  values: KeyValues;
  /** In rising order: its last record in each block that has one. */
  lasts: number[];
}

/** A step for each field of the key, so that a record of a known series builds nothing. */
interface Branch {
  next: Map<unknown, Branch>;
  found?: FoundKey;
}

/** The series of the messages that have a `key`, among the records of a stretch. */
export function findKeys(
  log: Log,
  decoder: Decoder,
  stretch: [number, number],
  isWanted: (id: number) => boolean = () => true,
): FoundKey[] {
  const all: FoundKey[] = [];
  const finders = new Map<number, (cursor: Cursor) => void>();
  const finderOf = (id: number) => {
    const message = isWanted(id) ? decoder.messageOf(id) : undefined;
    if (!message?.key?.length) return undefined;
    if (!finders.has(id)) finders.set(id, finder(id, new SeriesKey(decoder, message), all));
    return finders.get(id);
  };
  walkIds(log, stretch, finderOf, (cursor, find) => find(cursor));
  return all;
}

function finder(id: number, key: SeriesKey, all: FoundKey[]): (cursor: Cursor) => void {
  const { fields } = key;
  const extent = Math.max(...fields.map((field) => field.extent));
  const root: Branch = { next: new Map() };
  let count = 0;
  return (cursor) => {
    const { n, size } = cursor;
    const start = cursor.loadPayload(Math.min(size, extent));
    let branch = root;
    for (let k = 0; k < fields.length; k++) {
      const value = identityOf(fields[k].value(cursor.bytes, start, size) ?? null);
      let next = branch.next.get(value);
      if (!next && count > MAX_SERIES_PER_ID) return;
      if (!next) branch.next.set(value, (next = { next: new Map() }));
      branch = next;
    }
    if (!branch.found) {
      count++;
      all.push((branch.found = { id, values: key.valuesOf(cursor.payload()), lasts: [n] }));
    }
    const { lasts } = branch.found;
    const isSameBlock = blockStart(n) <= lasts[lasts.length - 1];
    lasts[lasts.length - Number(isSameBlock)] = n;
  };
}

export const blockStart = (n: number): number => n - (n % BLOCK_RECORDS);
