import { joinTime, splitTime, type Nanos } from '../time';
import { RECORD_HEADER_BYTES } from './format';
import { IdTable, type SizeGuard } from './id-table';
import {
  Block,
  BLOCK_RECORDS,
  CHUNK_RECORDS,
  idRows,
  sharedCodes,
  sharedDoubles,
  type Codes,
  type Damage,
  type Doubt,
  type PartIndex,
} from './part-index';

/** Records that were indexed in one go, from where a builder had got to. */
export interface Run {
  /** Where the last one ends, and its time. */
  end: number;
  sec: number;
  nsec: number;
  /** All rows of the id table, with these records counted. */
  ids: Float64Array;
  /** The blocks that they fall in, as if they held no other records. */
  blocks: Float64Array;
  codes: Uint16Array;
  backwardSteps: number;
}

/** Extends an index by records in file order, whether they are being scanned or written. */
export class IndexBuilder {
  records: number;
  end: number;
  readonly ids: IdTable;
  /** The time of the last record. */
  sec: number;
  nsec: number;
  private firstTime: Nanos;
  private backwardSteps: number;
  private blocks: Float64Array;
  private readonly chunks?: Codes[];
  private readonly damage: Damage[];
  private readonly doubts: Doubt[];
  private readonly runCodes = new Int32Array(BLOCK_RECORDS);

  constructor(private readonly base: PartIndex) {
    this.records = base.records;
    this.end = base.end;
    this.firstTime = base.firstTime;
    this.backwardSteps = base.backwardSteps;
    this.blocks = base.blocks;
    this.chunks = base.codes?.slice();
    this.damage = [...base.damage];
    this.doubts = [...base.doubts];
    this.ids = new IdTable(base.ids);
    [this.sec, this.nsec] = splitTime(base.lastTime);
  }

  /**
   * Adds the records that start at `end`. `headers` has four numbers for each, as in the file: id,
   * size, seconds and nanoseconds. Taking many at once keeps each loop over them short and tight.
   * Gives how many it took: all, unless `stopsAt` says otherwise.
   */
  add(headers: Int32Array, stopsAt?: SizeGuard): number {
    const before = this.records;
    for (let at = 0; at < headers.length;) {
      const room = BLOCK_RECORDS - (this.records % BLOCK_RECORDS);
      const run = headers.subarray(at, (at += 4 * room));
      const count = this.ids.add(run, this.runCodes, stopsAt);
      const isWhole = 4 * count === run.length;
      if (count === 0) break;
      if (this.records === 0) {
        [, , this.sec, this.nsec] = run;
        this.firstTime = joinTime(this.sec, this.nsec);
      }
      this.addToBlock(isWhole ? run : run.subarray(0, 4 * count));
      this.storeCodes(count);
      this.records += count;
      if (!isWhole) break;
    }
    return this.records - before;
  }

  /** Adds to an index that has records already. It may write to the run's arrays. */
  addRun({ end, sec, nsec, ids, blocks, codes, backwardSteps }: Run): void {
    this.ids.replaceRows(ids);
    const block = Math.floor(this.records / BLOCK_RECORDS) * Block.stride;
    this.makeRoom(block + blocks.length);
    if (this.records % BLOCK_RECORDS > 0) {
      const open = this.blocks.subarray(block);
      blocks[Block.position] = open[Block.position];
      blocks[Block.least] = Math.min(blocks[Block.least], open[Block.least]);
      blocks[Block.greatest] = Math.max(blocks[Block.greatest], open[Block.greatest]);
    }
    this.blocks.set(blocks, block);
    for (let at = 0; at < codes.length;) {
      const filled = this.records % CHUNK_RECORDS;
      const piece = codes.subarray(at, (at += CHUNK_RECORDS - filled));
      this.chunkFor(piece.length)?.set(piece, filled);
      this.records += piece.length;
    }
    this.backwardSteps += backwardSteps;
    [this.end, this.sec, this.nsec] = [end, sec, nsec];
  }

  /** Marks `length` bytes from `end` as damage. */
  skip(length: number, reason: string): void {
    const { damage, records: record } = this;
    const joined = damage.at(-1)?.record === record ? damage.pop() : undefined;
    const range = joined ?? { offset: this.end, length: 0, reason, record };
    damage.push({ ...range, length: range.length + length });
    this.end += length;
  }

  doubt(doubt: Doubt): void {
    if (this.doubts.at(-1)?.offset !== doubt.offset) this.doubts.push(doubt);
  }

  /** Enough of the index so far for a `Cursor`. Nothing is copied, so it is true until more is added. */
  get view(): PartIndex {
    const { base, records, end, blocks, damage } = this;
    return { ...base, records, end, blocks, damage };
  }

  /** The index so far, of a file looked at up to `size`. `tail` says why it ends before that. */
  snapshot(size = this.end, tail?: string): PartIndex {
    return {
      version: this.base.version,
      dataStart: this.base.dataStart,
      records: this.records,
      end: this.end,
      size,
      blocks: this.blocks,
      codes: this.chunks?.slice(),
      savedCodes: this.base.savedCodes,
      ids: copyOfRows(this.ids.rows),
      firstTime: this.firstTime,
      lastTime: joinTime(this.sec, this.nsec),
      backwardSteps: this.backwardSteps,
      damage: [...this.damage],
      doubts: [...this.doubts],
      tail,
    };
  }

  private addToBlock(run: Int32Array): void {
    const block = Math.floor(this.records / BLOCK_RECORDS) * Block.stride;
    if (this.records % BLOCK_RECORDS === 0) this.startBlock(block);
    let { sec, nsec } = this;
    let payloadBytes = 0;
    // Between two steps back times rise, so only the ends of such a stretch can be extremes.
    this.widenBlock(block, run[2], run[3]);
    for (let at = 0; at < run.length; at += 4) {
      const nextSec = run[at + 2];
      const nextNsec = run[at + 3];
      if (nextSec === sec ? nextNsec < nsec : nextSec < sec) {
        this.backwardSteps++;
        if (at > 0) this.widenBlock(block, sec, nsec);
        this.widenBlock(block, nextSec, nextNsec);
      }
      payloadBytes += run[at + 1];
      sec = nextSec;
      nsec = nextNsec;
    }
    this.widenBlock(block, sec, nsec);
    this.sec = sec;
    this.nsec = nsec;
    this.end += payloadBytes + (run.length / 4) * RECORD_HEADER_BYTES;
  }

  /** Memory that is never written to costs nothing, so the blocks grow in few, large steps. */
  private makeRoom(numbers: number): void {
    if (numbers <= this.blocks.length) return;
    const grown = sharedDoubles(4 * numbers);
    grown.set(this.blocks.subarray(0, Math.ceil(this.records / BLOCK_RECORDS) * Block.stride));
    this.blocks = grown;
  }

  private startBlock(block: number): void {
    this.makeRoom(block + Block.stride);
    this.blocks[block + Block.position] = this.end;
    this.blocks[block + Block.least] = Infinity;
    this.blocks[block + Block.greatest] = -Infinity;
  }

  private widenBlock(block: number, sec: number, nsec: number): void {
    const { blocks } = this;
    const seconds = sec + nsec / 1e9;
    if (seconds < blocks[block + Block.least]) blocks[block + Block.least] = seconds;
    if (seconds > blocks[block + Block.greatest]) blocks[block + Block.greatest] = seconds;
  }

  /** By a loop, since `set` on shared memory copies atomically, at ten times the cost. */
  private storeCodes(count: number): void {
    const [codes, { runCodes }] = [this.chunkFor(count), this];
    if (!codes) return;
    const filled = (this.records % CHUNK_RECORDS) | 0;
    for (let k = 0; k < count; k++) codes[filled + k] = runCodes[k];
  }

  /** The current chunk, made long enough for `count` more codes and wide enough for every id. */
  private chunkFor(count: number): Codes | undefined {
    if (!this.chunks) return undefined;
    const chunk = Math.floor(this.records / CHUNK_RECORDS);
    const filled = this.records % CHUNK_RECORDS;
    const width = this.ids.size <= 0x100 ? 1 : this.ids.size <= 0x10000 ? 2 : 4;
    const old: Codes | undefined = this.chunks[chunk];
    if (old && old.length >= filled + count && old.BYTES_PER_ELEMENT >= width) return old;
    const length = chunk > 0 ? CHUNK_RECORDS : Math.min(CHUNK_RECORDS, 2 * (filled + count));
    const codes = (this.chunks[chunk] = sharedCodes(width, length));
    if (old) codes.set(old.subarray(0, filled));
    return codes;
  }
}

function copyOfRows(rows: Float64Array): Float64Array {
  const copy = idRows(rows.length);
  copy.set(rows);
  return copy;
}
