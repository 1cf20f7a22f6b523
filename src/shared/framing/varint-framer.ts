import { type Framer, NEED_MORE } from './framer';
import { WireCursor } from './protobuf-wire';
import type { StreamBuffer } from './stream-buffer';

/** A size is written in 32 bits. */
const MAX_SIZE_BYTES = 5;

/**
 * `size as a varint, a protobuf message`, as `writeDelimitedTo` and nanopb send it. Nothing marks a
 * frame's start, so after damage the next one is wherever a size is followed by whole fields.
 */
export class VarintFramer implements Framer {
  readonly headerSize = 0;
  readonly footerSize = 0;
  readonly slides = true;

  constructor(private readonly maxSize: number) {}

  measure({ bytes, start, end }: StreamBuffer): number {
    const head = new WireCursor(bytes, start, Math.min(end, start + MAX_SIZE_BYTES));
    if (!head.varint()) return end - start < MAX_SIZE_BYTES ? NEED_MORE : -1;
    const size = head.at - start + head.low;
    if (head.high > 0 || size > this.maxSize) return -1;
    if (end - start < size) return NEED_MORE;
    const fields = new WireCursor(bytes, head.at, start + size);
    while (fields.next());
    return fields.fault ? -1 : size;
  }
}
