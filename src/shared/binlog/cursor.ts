import { LogdeckError } from '../errors';
import { MAX_PAYLOAD_BYTES } from '../limits';
import { firstIndex } from '../search';
import { joinTime, splitTime, type Nanos } from '../time';
import { formatCount } from '../units';
import { ByteWindow, type ByteSource } from './byte-window';
import { RECORD_HEADER_BYTES } from './format';
import { partHolding, type Part } from './part';
import { Block, BLOCK_RECORDS } from './part-index';

/** Where records are larger, it costs little to look at each. */
const MAX_SEARCHED_BLOCK_BYTES = 128 * 1024;

export type RecordTest = (cursor: Cursor) => boolean;

const NO_SOURCE: ByteSource = { read: () => 0 };

/**
 * Reads records in place, with no allocation for each: `while (cursor.next()) use(cursor.id)`.
 * A payload is read from the file only when it is asked for.
 */
export class Cursor {
  /** The record's number in the log. */
  n: number;
  id = 0;
  size = 0;
  /** Its time on the timeline. */
  sec = 0;
  nsec = 0;
  /** Which part holds it, and where in that file its header starts. */
  part = -1;
  position = 0;

  private readonly window = new ByteWindow(NO_SOURCE);
  private readonly to: number;
  private nextPosition = 0;
  /** Records before this one follow without a break: no part, damage or `to` comes between. */
  private runEnd = 0;
  private partEnd = 0;
  private offsetSec = 0;
  private offsetNsec = 0;

  constructor(
    private readonly parts: readonly Part[],
    private readonly open: (file: string) => ByteSource,
    from: number,
    to: number,
  ) {
    const last = parts.at(-1);
    this.n = from - 1;
    this.to = Math.min(to, last ? last.first + last.index.records : 0);
  }

  get time(): Nanos {
    return joinTime(this.sec, this.nsec);
  }

  /** The buffer that `loadPayload` points into. Read it after that call, which may replace it. */
  get bytes(): Uint8Array {
    return this.window.bytes;
  }

  get view(): DataView {
    return this.window.view;
  }

  /** Moves to the next record; false at the end. */
  next(): boolean {
    if (this.n + 1 >= this.runEnd) return this.seek(this.n + 1);
    this.readHeader();
    return true;
  }

  /** Moves to record `n`; false, without moving, if there is none. Cheapest a short way ahead. */
  seek(n: number): boolean {
    if (n < 0 || n >= this.to) return false;
    if (n < this.n || n >= this.runEnd || n - this.n > BLOCK_RECORDS) this.startRun(n);
    if (this.n < n - 1) this.pass(n - 1 - this.n);
    if (this.n < n) this.readHeader();
    return true;
  }

  /**
   * If a block begins with the next record and is found not to hold `pattern`, moves past it and
   * gives true. Only `next` may follow.
   */
  skipBlockWithout(pattern: Uint8Array): boolean {
    if (this.n + 1 + BLOCK_RECORDS >= this.runEnd) return false;
    const { first, index } = this.parts[this.part];
    const block = (this.n + 1 - first) / BLOCK_RECORDS;
    if (!Number.isInteger(block)) return false;
    const end = index.blocks[(block + 1) * Block.stride + Block.position];
    const length = end - this.nextPosition;
    if (length > MAX_SEARCHED_BLOCK_BYTES) return false;
    const at = this.load(this.nextPosition, length);
    if (this.window.source.search?.(this.bytes.subarray(at, at + length), pattern) ?? true)
      return false;
    this.n += BLOCK_RECORDS;
    this.nextPosition = end;
    return true;
  }

  /** Makes `length` bytes of the payload available, and returns where they start in `bytes`. */
  loadPayload(length = this.size, from = 0): number {
    return this.load(this.position + RECORD_HEADER_BYTES + from, length);
  }

  /** A view of the payload, or of a stretch of it, valid until the cursor is next used. */
  payload(from = 0, to = this.size): Uint8Array {
    const length = Math.max(0, Math.min(to, this.size) - from);
    const at = this.load(this.position + RECORD_HEADER_BYTES + Math.min(from, this.size), length);
    return this.window.bytes.subarray(at, at + length);
  }

  private load(position: number, length: number): number {
    const at = this.window.load(position, length);
    if (at < 0) throw this.changed(position);
    return at;
  }

  /** Goes past records by their sizes alone. `readHeader` must follow, and checks where that led. */
  private pass(count: number): void {
    for (let left = count | 0; left > 0;) {
      // Each step waits for the one before, and with integers that wait is a quarter as long.
      let at = this.load(this.nextPosition, RECORD_HEADER_BYTES) | 0;
      const { view, start, end } = this.window;
      const last = (end - start - RECORD_HEADER_BYTES) | 0;
      for (; left > 0 && at <= last; left--) {
        const size = view.getInt32(at + 4, true);
        if (size < 0 || size > MAX_PAYLOAD_BYTES) throw this.changed(start + at);
        at = (at + RECORD_HEADER_BYTES + size) | 0;
      }
      this.nextPosition = start + at;
    }
    this.n += count;
  }

  private readHeader(): void {
    const position = this.nextPosition;
    const at = this.load(position, RECORD_HEADER_BYTES);
    const { view } = this.window;
    const size = view.getInt32(at + 4, true);
    const end = position + RECORD_HEADER_BYTES + size;
    if (size < 0 || end > this.partEnd) throw this.changed(position);
    const nsec = view.getInt32(at + 12, true) + this.offsetNsec;
    const carry = nsec >= 1e9 ? 1 : 0;
    this.id = view.getInt32(at, true);
    this.size = size;
    this.sec = view.getInt32(at + 8, true) + this.offsetSec + carry;
    this.nsec = nsec - carry * 1e9;
    this.position = position;
    this.nextPosition = end;
    this.n++;
  }

  /** Goes to the nearest known position before record `n`: a block's start, or the end of damage. */
  private startRun(n: number): void {
    const part = partHolding(this.parts, n);
    const { file, index, first, offset } = this.parts[part];
    if (part !== this.part) {
      this.part = part;
      this.partEnd = index.end;
      [this.offsetSec, this.offsetNsec] = splitTime(offset);
      this.window.switchTo(this.open(file));
    }
    const block = Math.floor((n - first) / BLOCK_RECORDS);
    const { damage } = index;
    const ahead = firstIndex(damage.length, (k) => damage[k].record > n - first);
    const behind = ahead > 0 ? damage[ahead - 1] : undefined;
    if (behind && behind.record > block * BLOCK_RECORDS) {
      this.n = first + behind.record - 1;
      this.nextPosition = behind.offset + behind.length;
    } else {
      this.n = first + block * BLOCK_RECORDS - 1;
      this.nextPosition = index.blocks[block * Block.stride + Block.position];
    }
    this.runEnd = Math.min(this.to, first + (damage[ahead]?.record ?? index.records));
  }

  private changed(position: number): LogdeckError {
    return new LogdeckError(
      'changed',
      `${this.parts[this.part].file} has changed since it was opened: the record at byte ${formatCount(position)} is gone.`,
      'Open the log again.',
    );
  }
}
