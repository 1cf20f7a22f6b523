import { LogdeckError } from '../errors';
import { firstIndex } from '../search';
import { toSeconds, type Nanos } from '../time';
import { formatCount, plural } from '../units';
import type { ByteSource } from './byte-window';
import { codesOf, type CodeLoader } from './codes';
import { Cursor } from './cursor';
import {
  PLAIN_VERSION,
  RECORD_HEADER_BYTES,
  USER_HEADER_START,
  USER_HEADER_VERSION,
} from './format';
import { IdList } from './id-list';
import { markCodes, type IdStats } from './id-table';
import { partHolding, type Part } from './part';
import { Block, BLOCK_RECORDS, CHUNK_RECORDS, damageOf, type Damage } from './part-index';

export interface LogRecord {
  n: number;
  id: number;
  time: Nanos;
  data: Uint8Array;
}

/** Damage with its file; `record` counts in the whole log. */
export type LogDamage = Damage & { file: string };

export type Direction = 1 | -1;

/** Parts read as one timeline. It never changes: a log that has grown is a new `Log`. */
export class Log {
  readonly records: number;
  /** The size of its files. */
  readonly bytes: number;
  private readonly shared: Cursor;
  private list?: IdList;
  private stats?: IdStats[];

  constructor(
    readonly parts: readonly Part[],
    private readonly open: (file: string) => ByteSource,
    readonly loadCodes?: CodeLoader,
  ) {
    this.records = parts.reduce((sum, { index }) => sum + index.records, 0);
    this.bytes = parts.reduce((sum, { index }) => sum + index.size, 0);
    this.shared = this.cursor();
  }

  /** The newest format version among its parts. */
  get version(): number {
    return this.headerPart ? USER_HEADER_VERSION : PLAIN_VERSION;
  }

  get idList(): IdList {
    return (this.list ??= new IdList(this.parts));
  }

  /** Statistics for each id, by rising id. */
  get ids(): IdStats[] {
    return (this.stats ??= Array.from(this.idList.ids, (_, k) => this.idList.statsAt(k)));
  }

  /** The least time; 0 in a log with no records. */
  get start(): Nanos {
    return this.idList.start;
  }

  /** The greatest time; 0 in a log with no records. */
  get end(): Nanos {
    return this.idList.end;
  }

  get damage(): LogDamage[] {
    return this.parts.flatMap(({ file, index, first }) =>
      damageOf(index).map((damage) => ({ ...damage, file, record: first + damage.record })),
    );
  }

  /** Records that are read, but may be what damage left. */
  get doubts(): LogDamage[] {
    return this.parts.flatMap(({ file, index, first }) =>
      index.doubts.map((doubt) => ({ ...doubt, file, record: first + doubt.record })),
    );
  }

  /** The first part with a user header, which is then the log's. */
  get headerPart(): Part | undefined {
    return this.parts.find(hasUserHeader);
  }

  userHeader(part = this.headerPart): Uint8Array | undefined {
    if (!part || !hasUserHeader(part)) return undefined;
    const bytes = new Uint8Array(part.index.dataStart - USER_HEADER_START);
    return bytes.subarray(0, this.open(part.file).read(bytes, USER_HEADER_START));
  }

  /** A cursor before record `from`, which ends before record `to`. */
  cursor(from = 0, to = Infinity): Cursor {
    return new Cursor(this.parts, this.open, from, to);
  }

  /** The log's own cursor, moved to record `n`. Any other call on the log may move it again. */
  at(n: number): Cursor {
    if (Number.isInteger(n) && this.shared.seek(n)) return this.shared;
    throw new LogdeckError(
      'range',
      `There is no record ${formatCount(n)}: the log has ${plural(this.records, 'record')}, numbered from 0.`,
    );
  }

  /** Record `n`, with its own copy of the payload. */
  read(n: number): LogRecord {
    const cursor = this.at(n);
    return { n, id: cursor.id, time: cursor.time, data: cursor.payload().slice() };
  }

  *[Symbol.iterator](): Generator<LogRecord> {
    for (let n = 0; n < this.records; n++) yield this.read(n);
  }

  /** The nearest record with one of `ids`, from record `from` on. It reads the index alone. */
  findId(ids: Iterable<number>, from: number, direction: Direction = 1): number | undefined {
    const wanted = new Set(ids);
    return this.search(from, direction, (part, start) => {
      const { ids, records } = part.index;
      const isWanted = markCodes(ids, (id) => wanted.has(id));
      if (!isWanted.includes(1)) return undefined;
      for (let n = start; n >= 0 && n < records;) {
        const chunkStart = n - (n % CHUNK_RECORDS);
        const codes = codesOf(this, part, chunkStart / CHUNK_RECORDS);
        const length = Math.min(CHUNK_RECORDS, records - chunkStart);
        let at = n - chunkStart;
        for (; at >= 0 && at < length; at += direction) {
          if (isWanted[codes[at]]) return chunkStart + at;
        }
        n = chunkStart + at;
      }
      return undefined;
    });
  }

  /** The first record at or after `time`, in file order; `records` if there is none. */
  seekTime(time: Nanos): number {
    return this.findTimeOutside(undefined, time - 1n, 0) ?? this.records;
  }

  /** The record of a part that holds the byte at `position`, or else the first one after it. */
  seekPosition(position: number, part = 0): number {
    const { index, first } = this.parts[part];
    const blockCount = Math.ceil(index.records / BLOCK_RECORDS);
    const after = firstIndex(blockCount, (k) => index.blocks[k * Block.stride] > position);
    const end = first + index.records;
    const cursor = this.cursor(first + Math.max(0, after - 1) * BLOCK_RECORDS, end);
    while (cursor.next()) {
      if (cursor.position + RECORD_HEADER_BYTES + cursor.size > position) return cursor.n;
    }
    return end;
  }

  /**
   * The nearest record, from `from` on, with a time below `least` or above `greatest`. Times need
   * not be in order: blocks that lie within the bounds are passed over without a read.
   */
  findTimeOutside(
    least: Nanos | undefined,
    greatest: Nanos | undefined,
    from: number,
    direction: Direction = 1,
  ): number | undefined {
    const isOutside = (time: Nanos): boolean =>
      (least !== undefined && time < least) || (greatest !== undefined && time > greatest);
    return this.search(from, direction, ({ index, first, offset }, start) => {
      const low = least === undefined ? -Infinity : toSeconds(least - 1n - offset);
      const high = greatest === undefined ? Infinity : toSeconds(greatest + 1n - offset);
      const blockCount = Math.ceil(index.records / BLOCK_RECORDS);
      const startBlock = Math.floor(start / BLOCK_RECORDS);
      for (let block = startBlock; block >= 0 && block < blockCount; block += direction) {
        const at = block * Block.stride;
        if (index.blocks[at + Block.least] > low && index.blocks[at + Block.greatest] < high) {
          continue;
        }
        let begin = block * BLOCK_RECORDS;
        let end = Math.min(begin + BLOCK_RECORDS, index.records);
        if (direction > 0) begin = Math.max(begin, start);
        else end = Math.min(end, start + 1);
        let found: number | undefined;
        for (let n = begin; n < end; n++) {
          if (!isOutside(this.at(first + n).time)) continue;
          found = n;
          if (direction > 0) break;
        }
        if (found !== undefined) return found;
      }
      return undefined;
    });
  }

  /** Asks each part in turn, from record `from` on. `inPart` counts records within its part. */
  private search(
    from: number,
    direction: Direction,
    inPart: (part: Part, start: number) => number | undefined,
  ): number | undefined {
    const start = direction > 0 ? Math.max(from, 0) : Math.min(from, this.records - 1);
    if (start < 0) return undefined;
    for (let k = partHolding(this.parts, start); this.parts[k]; k += direction) {
      const part = this.parts[k];
      if (part.index.records === 0) continue;
      const found = inPart(part, Math.max(0, Math.min(start - part.first, part.index.records - 1)));
      if (found !== undefined) return part.first + found;
    }
    return undefined;
  }
}

function hasUserHeader({ index }: Part): boolean {
  return index.version === USER_HEADER_VERSION;
}
