import { type Framer, NEED_MORE } from './framer';
import type { IntegerField } from './integer-field';
import type { Marker } from './marker';
import type { StreamBuffer } from './stream-buffer';

/** `[header] … length … [checksum] [footer]`, where the length field gives the frame's size. */
export class LengthFramer implements Framer {
  readonly headerSize: number;
  readonly footerSize: number;
  readonly slides = true;
  /** The bytes that it takes to know a frame's size. */
  private readonly headSize: number;

  constructor(
    private readonly header: Marker,
    private readonly length: IntegerField,
    private readonly footer: Marker,
    private readonly maxSize: number,
  ) {
    this.headerSize = header.size;
    this.footerSize = footer.size;
    this.headSize = Math.max(header.size, length.end);
  }

  measure(buffer: StreamBuffer): number {
    const { bytes, start, end } = buffer;
    if (end - start < this.headSize) return NEED_MORE;
    if (!this.header.isAt(bytes, start)) {
      return start - this.header.search(buffer, start + 1, end - this.headSize);
    }
    const size = this.length.read(bytes, start);
    if (size < this.headSize + this.footerSize || size > this.maxSize) return -1;
    if (end - start < size) return NEED_MORE;
    return this.footer.isAt(bytes, start + size - this.footerSize) ? size : -1;
  }
}
