import { type Framer, NEED_MORE, type Unstuff } from './framer';
import type { IntegerField } from './integer-field';
import type { StreamBuffer } from './stream-buffer';
import type { Stuffing } from './stuffing';

/**
 * `flag length … [checksum]`, stuffed after its flag, as in XBee's API mode 2. The length counts
 * the bytes as they were meant, and a flag that comes too soon starts the next frame.
 */
export class StuffedLengthFramer implements Framer {
  readonly headerSize = 1;
  readonly footerSize = 0;
  readonly slides = false;
  readonly unstuff: Unstuff;
  /** The frame in hand, unstuffed as far as its length field. */
  private readonly head: Uint8Array;
  /** Of the frame in hand: the bytes that were looked at, and the bytes that they mean. */
  private scanned = 1;
  private meant = 1;
  private escaped = false;

  constructor(
    private readonly stuffing: Stuffing,
    private readonly length: IntegerField,
    private readonly maxSize: number,
  ) {
    this.unstuff = stuffing.undo;
    this.head = new Uint8Array(Math.min(length.end, maxSize)).fill(stuffing.flag);
  }

  measure(buffer: StreamBuffer, closed: boolean): number {
    const { bytes, start, end } = buffer;
    const { stuffing, head } = this;
    if (bytes[start] !== stuffing.flag) return start - buffer.indexOf(stuffing.flag, start, end);
    for (let at = start + this.scanned; ; at++) {
      if (this.meant >= head.length) {
        const size = this.length.read(head, 0);
        if (size < this.length.end || size > this.maxSize) return this.settle(start - at);
        if (size === this.meant) return this.settle(at - start);
      }
      if (at === end && !closed) {
        this.scanned = at - start;
        return NEED_MORE;
      }
      if (at === end || stuffing.isFlag(bytes[at], this.escaped)) return this.settle(start - at);
      if (this.meant < head.length)
        head[this.meant] = bytes[at] ^ (this.escaped ? stuffing.xor : 0);
      this.escaped = !this.escaped && bytes[at] === stuffing.escape;
      if (!this.escaped) this.meant++;
    }
  }

  private settle(result: number): number {
    this.scanned = this.meant = 1;
    this.escaped = false;
    return result;
  }
}
