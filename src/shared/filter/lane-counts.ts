import { codesOf } from '../binlog/codes';
import { idsByCode } from '../binlog/id-table';
import type { Log } from '../binlog/log';
import type { Part } from '../binlog/part';
import { Block, BLOCK_RECORDS, CHUNK_RECORDS, type Codes } from '../binlog/part-index';
import { splitTime, toSeconds, type Nanos } from '../time';
import { countMatches } from './record-set';

export interface LaneQuery {
  from: Nanos;
  to: Nanos;
  bins: number;
  /** A lane for each; one more follows for all other ids, and then one for the matches. */
  ids: number[];
  /** A bit for each record that passed the filter. */
  matches?: Uint32Array;
}

/** Block times are doubles, which place an epoch time only to about this many seconds. */
const BLOCK_TIME_ERROR = 1e-6;
/** With times in order, at most one block for each bin is read. Beyond this many, times are estimated. */
const MAX_READ_BLOCKS = 16_384;

/**
 * Counts records by lane and by bin of time, lane after lane. A block no wider than a bin is
 * counted from the index; a wider one is read, so that a gap or a single record is placed exactly.
 */
export function laneCounts(log: Log, query: LaneQuery): Uint32Array {
  const { from, to, bins, ids, matches } = query;
  const counts = new Uint32Array((ids.length + 2) * bins);
  const laneById = new Map(ids.map((id, lane) => [id, lane]));
  const matchLane = (ids.length + 1) * bins;
  const binsPerSecond = bins / toSeconds(to - from);
  const slack = BLOCK_TIME_ERROR * binsPerSecond;
  const [fromSec, fromNsec] = splitTime(from);
  const cursor = log.cursor();
  let readsLeft = MAX_READ_BLOCKS;

  const countPart = (part: Part): void => {
    const { index, first, offset } = part;
    const laneStarts = idsByCode(index.ids).map((id) => (laneById.get(id) ?? ids.length) * bins);
    const tally = new BinTally(counts, laneStarts);
    const partFrom = toSeconds(from - offset);
    for (let start = 0; start < index.records; start += BLOCK_RECORDS) {
      const at = (start / BLOCK_RECORDS) * Block.stride;
      const low = (index.blocks[at + Block.least] - partFrom) * binsPerSecond;
      const high = (index.blocks[at + Block.greatest] - partFrom) * binsPerSecond;
      if (high < -slack || low > bins + slack) continue;

      const length = Math.min(BLOCK_RECORDS, index.records - start);
      const codes = codesOf(log, part, Math.floor(start / CHUNK_RECORDS));
      const codeAt = start % CHUNK_RECORDS;
      if (low >= 0 && high < bins && slack < 1 && (low | 0) === (high | 0)) {
        if ((low | 0) !== tally.bin) tally.moveTo(low | 0);
        tally.add(codes, codeAt, codeAt + length);
        if (matches) counts[matchLane + tally.bin] += countMatches(matches, first + start, length);
        continue;
      }
      const isRead = high - low + slack > 1 && readsLeft-- > 0;
      const step = (high - low) / Math.max(1, length - 1);
      for (let i = 0; i < length; i++) {
        const n = first + start + i;
        let place = low + i * step;
        if (isRead && cursor.seek(n)) {
          place = (cursor.sec - fromSec + (cursor.nsec - fromNsec) / 1e9) * binsPerSecond;
        }
        if (place < 0 || place >= bins) continue;
        counts[laneStarts[codes[codeAt + i]] + (place | 0)]++;
        if (matches && (matches[Math.floor(n / 32)] >>> (n & 31)) & 1)
          counts[matchLane + (place | 0)]++;
      }
    }
    tally.moveTo(0);
  };
  log.parts.forEach(countPart);
  return counts;
}

/** Counts the records of one bin by code, which is quicker than by lane where the codes are few. */
class BinTally {
  bin = 0;
  private readonly byCode?: Int32Array;

  constructor(
    private readonly counts: Uint32Array,
    private readonly laneStarts: Int32Array,
  ) {
    if (laneStarts.length <= BLOCK_RECORDS) this.byCode = new Int32Array(laneStarts.length);
  }

  add(codes: Codes, from: number, to: number): void {
    const { byCode, counts, laneStarts, bin } = this;
    if (byCode) countCodes(byCode, codes, from | 0, to | 0);
    else for (let at = from; at < to; at++) counts[laneStarts[codes[at]] + bin]++;
  }

  moveTo(bin: number): void {
    this.byCode?.forEach((count, code) => (this.counts[this.laneStarts[code] + this.bin] += count));
    this.byCode?.fill(0);
    this.bin = bin;
  }
}

function countCodes(byCode: Int32Array, codes: Codes, from: number, to: number): void {
  for (let at = from; at < to; at++) byCode[codes[at]]++;
}
