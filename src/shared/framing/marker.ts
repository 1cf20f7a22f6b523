import { parseHex } from '../hex';
import type { StreamBuffer } from './stream-buffer';

/** Decides whether received bytes pass. They are valid only during the call. */
export type Check = (received: Uint8Array) => boolean;

/** A header, footer or delimiter. A `check` takes the place of comparing the bytes. */
export class Marker {
  readonly size: number;
  private readonly bytes: Uint8Array;
  /** The stream position before which a search need not look again. */
  private searched = 0;

  constructor(
    hex = '',
    private readonly check?: Check,
  ) {
    this.bytes = parseHex(hex);
    this.size = this.bytes.length;
  }

  isAt(bytes: Uint8Array, at: number): boolean {
    if (this.check) return this.check(bytes.subarray(at, at + this.size));
    for (let i = 0; i < this.size; i++) if (bytes[at + i] !== this.bytes[i]) return false;
    return true;
  }

  /**
   * The first offset from `from` to `last` where the marker starts, or else `last + 1`. Searches
   * must move forwards through the stream: each goes on where the one before it stopped.
   */
  search(buffer: StreamBuffer, from: number, last: number): number {
    const comparable = !this.check && this.size > 0;
    let at = Math.max(from, this.searched - buffer.base);
    for (; at <= last; at++) {
      if (comparable) at = buffer.indexOf(this.bytes[0], at, last + 1);
      if (at > last || this.isAt(buffer.bytes, at)) break;
    }
    this.searched = buffer.base + at;
    return Math.min(at, last + 1);
  }
}
