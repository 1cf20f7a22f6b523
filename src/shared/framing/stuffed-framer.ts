import { type Framer, NEED_MORE, type Unstuff } from './framer';
import type { StreamBuffer } from './stream-buffer';
import type { Stuffing } from './stuffing';

/** `flag … flag … flag`, as in HDLC and PPP. A frame over `maxSize` is missed as a whole. */
export class StuffedFramer implements Framer {
  readonly headerSize = 0;
  readonly footerSize = 1;
  readonly slides = false;
  readonly unstuff: Unstuff;
  /** Of the frame in hand: the bytes that were looked at and still wait, and the bytes that it means. */
  private scanned = 0;
  private meant = 0;
  private escaped = false;

  constructor(
    private readonly stuffing: Stuffing,
    private readonly maxSize: number,
  ) {
    this.unstuff = stuffing.undo;
  }

  measure({ bytes, start, end }: StreamBuffer, closed: boolean): number {
    const { stuffing } = this;
    let at = start + this.scanned;
    for (; at < end && !stuffing.isFlag(bytes[at], this.escaped); at++) {
      this.escaped = !this.escaped && bytes[at] === stuffing.escape;
      if (!this.escaped) this.meant++;
    }
    const overlong = this.meant > this.maxSize;
    if (at === end && !closed) {
      // One byte stays, so that the end of the stream is seen here.
      const dropped = overlong ? at - start - 1 : 0;
      this.scanned = at - start - dropped;
      return dropped > 0 ? -dropped : NEED_MORE;
    }
    this.scanned = this.meant = 0;
    this.escaped = false;
    if (at === end) return start - end;
    return overlong ? start - at - 1 : at + 1 - start;
  }
}
