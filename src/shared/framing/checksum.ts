/** A checksum as a state of 32 bits that bytes are fed through. */
export interface Checksum {
  /** In bytes. */
  readonly size: number;
  /** The byte order that it is usually sent in. */
  readonly littleEndian: boolean;
  readonly initial: number;
  update(state: number, bytes: Uint8Array, from: number, to: number): number;
  /** What `state` becomes over `length` bytes that are known to turn `before` into `after`. */
  leap(state: number, before: number, after: number, length: number): number;
  finish(state: number): number;
}
