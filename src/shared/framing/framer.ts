import type { Nanos } from '../time';
import type { StreamBuffer } from './stream-buffer';

export const NEED_MORE = 0;

/** Knows where the frames of one mode start and end. An extractor does the rest. */
export interface Framer {
  /**
   * Looks at `buffer.start`. Gives the size of the frame there, `NEED_MORE`, or minus the number of
   * bytes that cannot start a frame. `closed` means that no more bytes will follow, and `cut` that
   * the stream broke off there rather than ended.
   */
  measure(buffer: StreamBuffer, closed: boolean, cut: boolean): number;
  /** The bytes of a frame's header, and of its footer or delimiter. */
  readonly headerSize: number;
  readonly footerSize: number;
  /** Whether a frame may start inside one that failed a check. If not, all of that is missed. */
  readonly slides: boolean;
  /** For a protocol with a checksum and ids of its own. */
  readonly protocol?: Protocol;
  /** For a mode that stuffs bytes: writes the frame as it was meant; gives its size, or -1. */
  readonly unstuff?: Unstuff;
}

export interface Protocol {
  checksumHolds(bytes: Uint8Array, start: number, end: number): boolean;
  id(bytes: Uint8Array, start: number, end: number): number;
  /** For frames that carry their time: that of the last, on the clock of its `arrival`. */
  time?(arrival: Nanos): Nanos;
}

export type Unstuff = (bytes: Uint8Array, start: number, end: number, into: Uint8Array) => number;
