import { codesOf } from '../binlog/codes';
import { idOf, markCodes } from '../binlog/id-table';
import type { Log } from '../binlog/log';
import { partHolding } from '../binlog/part';
import { CHUNK_RECORDS } from '../binlog/part-index';

const FIRST_SLICE = 1024;

/** An id's latest record (-1 for none) is `record` at every place from there up to `until`. */
interface Known {
  record: number;
  until: number;
}

/**
 * Finds each id's latest record at a place in the log, from the index alone. It remembers its
 * answers, so that an id last seen long ago is not searched for again at every step.
 */
export class LatestRecords {
  private readonly known = new Map<number, Known>();

  /** Gives -1 for an id with no record up to `n`. `pause` is awaited between long stretches of work. */
  async find(
    log: Log,
    ids: number[],
    n: number,
    pause: () => Promise<unknown>,
  ): Promise<Map<number, number>> {
    const latest = new Map<number, number>();
    const missing = new Set(ids);
    // Each slice begins with a look at every id.
    const firstSlice = Math.min(FIRST_SLICE + log.idList.ids.length, CHUNK_RECORDS);
    for (let end = n, slice = firstSlice; ; slice = Math.min(2 * slice, CHUNK_RECORDS)) {
      for (const id of missing) {
        const { record = -1, until = -1 } = this.known.get(id) ?? {};
        if (end >= 0 && !(record <= end && end <= until)) continue;
        latest.set(id, end < 0 ? -1 : record);
        missing.delete(id);
      }
      if (missing.size === 0) break;
      if (slice === CHUNK_RECORDS) await pause();
      end = searchBack(log, end, slice, missing, latest);
    }
    for (const [id, record] of latest) {
      const before = this.known.get(id);
      this.known.set(id, {
        record,
        until: before?.record === record ? Math.max(n, before.until) : n,
      });
    }
    return latest;
  }
}

/** Moves the ids that it meets from `missing` to `latest`. Gives the last record that it left unsearched. */
function searchBack(
  log: Log,
  end: number,
  most: number,
  missing: Set<number>,
  latest: Map<number, number>,
): number {
  const part = log.parts[partHolding(log.parts, end)];
  const { index, first } = part;
  const codes = codesOf(log, part, Math.floor((end - first) / CHUNK_RECORDS));
  const last = (end - first) % CHUNK_RECORDS;
  const isMissing = markCodes(index.ids, (id) => missing.has(id));
  const stop = Math.max(-1, last - most);
  for (let at = last; at > stop; at--) {
    if (isMissing[codes[at]] === 0) continue;
    isMissing[codes[at]] = 0;
    const id = idOf(index.ids, codes[at]);
    missing.delete(id);
    latest.set(id, end - (last - at));
  }
  return end - (last - stop);
}
