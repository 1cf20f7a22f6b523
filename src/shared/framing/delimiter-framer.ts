import { type Framer, NEED_MORE, type Unstuff } from './framer';
import type { Marker } from './marker';
import type { StreamBuffer } from './stream-buffer';

/** `… delimiter`. A frame over `maxSize` is missed as a whole, up to and with its delimiter. */
export class DelimiterFramer implements Framer {
  readonly headerSize = 0;
  readonly footerSize: number;
  readonly slides = false;
  private overlong = false;

  constructor(
    private readonly delimiter: Marker,
    private readonly maxSize: number,
    /** Whether what follows the last delimiter of a stream is a frame, as a last line is. */
    private readonly keepsTail: boolean,
    readonly unstuff?: Unstuff,
  ) {
    this.footerSize = delimiter.size;
  }

  measure(buffer: StreamBuffer, closed: boolean, cut: boolean): number {
    const { start, end } = buffer;
    const last = end - this.footerSize;
    const found = this.delimiter.search(buffer, start, last);
    const delimited = found <= last;
    if (delimited || closed) {
      const size = (delimited ? found + this.footerSize : end) - start;
      const whole = delimited || (this.keepsTail && !cut);
      const sound = whole && !this.overlong && size <= this.maxSize;
      this.overlong = false;
      return sound ? size : -size;
    }
    if (end - start > this.maxSize) this.overlong = true;
    // The bytes after `last` stay, since a delimiter may have begun in them.
    return this.overlong && last > start ? start - last : NEED_MORE;
  }
}
