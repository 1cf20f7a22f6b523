import { type Framer, NEED_MORE } from './framer';
import type { Marker } from './marker';
import type { StreamBuffer } from './stream-buffer';

/** PIP's Header, Footer and Size modes: `[header] payload [footer]`, always `size` bytes. */
export class FixedFramer implements Framer {
  readonly headerSize: number;
  readonly footerSize: number;
  readonly slides = true;
  private readonly markerOffset: number;

  constructor(
    private readonly size: number,
    private readonly marker: Marker,
    place: 'header' | 'footer',
  ) {
    this.headerSize = place === 'header' ? marker.size : 0;
    this.footerSize = place === 'footer' ? marker.size : 0;
    this.markerOffset = place === 'header' ? 0 : size - marker.size;
  }

  measure(buffer: StreamBuffer): number {
    const spare = buffer.end - buffer.start - this.size;
    if (spare < 0) return NEED_MORE;
    if (this.size === 0) return -spare;
    const from = buffer.start + this.markerOffset;
    const found = this.marker.search(buffer, from, from + spare);
    return found === from ? this.size : from - found;
  }
}
