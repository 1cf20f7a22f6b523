import { joinTime, splitTime } from '../time';
import { RECORD_HEADER_BYTES } from './format';
import { IdTable } from './id-table';
import {
  Block,
  BLOCK_RECORDS,
  CHUNK_RECORDS,
  sharedCodes,
  sharedDoubles,
  type Codes,
  type Damage,
  type PartIndex,
} from './part-index';

/** Extends an index by records in file order, whether they are being scanned or written. */
export class IndexBuilder {
  records: number;
  end: number;
  /** The time of the last record. */
  sec = 0;
  nsec = 0;
  readonly ids: IdTable;
  private firstTime: bigint;
  private backwardSteps: number;
  private blocks: Float64Array;
  private readonly chunks: Codes[];
  private readonly damage: Damage[];
  // Where the next record goes, and how many fit there before `makeRoom` must run again.
  private codes: Codes = new Uint8Array(0);
  private codeAt = 0;
  private codeLimit = 0;
  private blockAt = 0;
  private room = 0;

  constructor(private readonly base: PartIndex) {
    this.records = base.records;
    this.end = base.end;
    this.firstTime = base.firstTime;
    this.backwardSteps = base.backwardSteps;
    this.blocks = base.blocks;
    this.chunks = [...base.codes];
    this.damage = [...base.damage];
    this.ids = new IdTable(base.ids);
    [this.sec, this.nsec] = splitTime(base.lastTime);
  }

  /** Adds the record that starts at `end`. */
  add(id: number, size: number, sec: number, nsec: number): void {
    const code = this.ids.add(id, size, sec, nsec);
    if (this.room === 0 || code >= this.codeLimit) this.makeRoom(sec, nsec);
    this.room--;
    this.codes[this.codeAt++] = code;

    const { blocks, blockAt } = this;
    const seconds = sec + nsec / 1e9;
    if (seconds < blocks[blockAt + Block.least]) blocks[blockAt + Block.least] = seconds;
    if (seconds > blocks[blockAt + Block.greatest]) blocks[blockAt + Block.greatest] = seconds;
    if (sec < this.sec || (sec === this.sec && nsec < this.nsec)) this.backwardSteps++;
    this.sec = sec;
    this.nsec = nsec;
    this.records++;
    this.end += RECORD_HEADER_BYTES + size;
  }

  /** Marks `length` bytes from `end` as damage. */
  skip(length: number, reason: string): void {
    this.damage.push({ offset: this.end, length, reason, record: this.records });
    this.end += length;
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
      codes: [...this.chunks],
      ids: this.ids.copyRows(),
      firstTime: this.firstTime,
      lastTime: joinTime(this.sec, this.nsec),
      backwardSteps: this.backwardSteps,
      damage: [...this.damage],
      tail,
    };
  }

  private makeRoom(sec: number, nsec: number): void {
    if (this.records === 0) {
      this.firstTime = joinTime(sec, nsec);
      this.sec = sec;
      this.nsec = nsec;
    }
    const inBlock = this.records % BLOCK_RECORDS;
    this.room = BLOCK_RECORDS - inBlock;
    this.blockAt = ((this.records - inBlock) / BLOCK_RECORDS) * Block.stride;
    if (inBlock === 0) this.startBlock();
    this.fitCodes();
  }

  private startBlock(): void {
    if (this.blockAt === this.blocks.length) {
      const grown = sharedDoubles(2 * this.blocks.length + 4 * Block.stride);
      grown.set(this.blocks);
      this.blocks = grown;
    }
    this.blocks[this.blockAt + Block.position] = this.end;
    this.blocks[this.blockAt + Block.least] = Infinity;
    this.blocks[this.blockAt + Block.greatest] = -Infinity;
  }

  /** Makes the current chunk long enough for this block, and wide enough for every code. */
  private fitCodes(): void {
    const chunk = Math.floor(this.records / CHUNK_RECORDS);
    const width = this.ids.size <= 0x100 ? 1 : this.ids.size <= 0x10000 ? 2 : 4;
    this.codeAt = this.records % CHUNK_RECORDS;
    this.codeLimit = Math.min(256 ** width, 2 ** 30 - 1);
    const needed = this.codeAt + this.room;
    const old: Codes | undefined = this.chunks[chunk];
    if (!old || old.length < needed || old.BYTES_PER_ELEMENT < width) {
      const length = chunk > 0 ? CHUNK_RECORDS : Math.min(CHUNK_RECORDS, 4 * needed);
      this.chunks[chunk] = sharedCodes(width, length);
      if (old) this.chunks[chunk].set(old.subarray(0, this.codeAt));
    }
    this.codes = this.chunks[chunk];
  }
}
