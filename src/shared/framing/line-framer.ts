import { type Framer, NEED_MORE } from './framer';
import type { StreamBuffer } from './stream-buffer';

const [LF, CR] = [0x0a, 0x0d];

/**
 * `… LF`, `… CR LF`, `… CR` or `… LF CR`. A line is never held back for a byte that may not come, so
 * the last two are believed only once the stream has shown them. A line over `maxSize` is missed.
 */
export class LineFramer implements Framer {
  readonly headerSize = 0;
  readonly footerSize = 0;
  readonly slides = false;
  private ending: 'LF' | 'CR' | 'LF CR' = 'LF';
  /** The last byte of the line before. */
  private last = 0;
  /** No line ends before this position in the stream. */
  private searched = 0;
  private overlong = false;

  constructor(private readonly maxSize: number) {}

  measure(buffer: StreamBuffer, closed: boolean, cut: boolean): number {
    const { bytes, start, end, base } = buffer;
    // The first byte may be the second of the last line's ending.
    const isLate =
      !this.overlong && bytes[start] + this.last === LF + CR && this.ending !== 'LF CR';
    if (isLate && start + 1 === end) return closed ? -1 : NEED_MORE;
    const skips = isLate && (bytes[start] === LF || bytes[start + 1] !== LF);
    let at = Math.max(start + Number(skips), this.searched - base);
    while (at < end && bytes[at] !== LF && bytes[at] !== CR) at++;
    this.searched = base + at;
    const ending = skips ? (bytes[start] === CR ? 'LF CR' : 'LF') : this.ending;

    let after = at + 1;
    if (at < end && bytes[at] === CR && ending !== 'CR') {
      // A text file that was converted twice has CR CR LF.
      if (after < end && bytes[after] === CR) after++;
      if (after < end) after = bytes[after] === LF ? after + 1 : at + 1;
      else if (!closed) after = Infinity;
    } else if (at < end && bytes[at] === LF && ending === 'LF CR') {
      if (after < end ? bytes[after] === CR : !closed) after++;
    }
    if (after > end && !closed) {
      this.overlong ||= at - start > this.maxSize;
      return this.overlong && at > start ? start - at : NEED_MORE;
    }
    const size = Math.min(after, end) - start;
    const isSound = !this.overlong && size <= this.maxSize && (at < end || !cut);
    this.last = bytes[start + size - 1];
    // A datagram with no ending says nothing of those to come.
    if (at < end) this.ending = this.last === LF ? 'LF' : bytes[at] === LF ? 'LF CR' : 'CR';
    // CR LF is whole: a CR after it begins an empty line, or ends one of its own.
    if (bytes[at] === CR && this.last === LF) this.last = 0;
    this.overlong = false;
    return isSound ? size : -size;
  }
}
