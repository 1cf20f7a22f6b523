import { type Framer, NEED_MORE } from './framer';
import type { Marker } from './marker';
import type { StreamBuffer } from './stream-buffer';

/** `header … footer`, up to the first footer. As in PIP, a second header does not restart it. */
export class HeaderFooterFramer implements Framer {
  readonly headerSize: number;
  readonly footerSize: number;
  readonly slides = true;

  constructor(
    private readonly header: Marker,
    private readonly footer: Marker,
    private readonly maxSize: number,
  ) {
    this.headerSize = header.size;
    this.footerSize = footer.size;
  }

  measure(buffer: StreamBuffer): number {
    const { start, end } = buffer;
    const lastStart = end - this.headerSize - this.footerSize;
    if (lastStart < start) return NEED_MORE;
    const header = this.header.search(buffer, start, lastStart);
    if (header > start) return start - header;
    const last = Math.min(end, start + this.maxSize) - this.footerSize;
    const footer = this.footer.search(buffer, start + this.headerSize, last);
    if (footer <= last) return footer + this.footerSize - start;
    return end - start >= this.maxSize ? -1 : NEED_MORE;
  }
}
