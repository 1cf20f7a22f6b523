import { type Framer, NEED_MORE } from './framer';
import type { StreamBuffer } from './stream-buffer';

/** The modes that go by reads or time: a frame is whatever waits when the extractor closes it. */
export class BurstFramer implements Framer {
  readonly headerSize = 0;
  readonly footerSize = 0;
  readonly slides = false;

  constructor(private readonly maxSize: number) {}

  measure({ start, end }: StreamBuffer, closed: boolean): number {
    if (end - start >= this.maxSize) return this.maxSize;
    return closed ? end - start : NEED_MORE;
  }
}
