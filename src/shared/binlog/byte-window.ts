export interface ByteSource {
  /** Fills `into` from `position`. Returns the bytes read: fewer only at the end of the source. */
  read(into: Uint8Array, position: number): number;
  /** Whether bytes that were read hold `pattern`, by the platform's own search where it has one. */
  search?(bytes: Uint8Array, pattern: Uint8Array): boolean;
}

/** A jump reads little, since it may be for one row; reading on doubles that, up to the L2 cache. */
const FIRST_READ_BYTES = 4 * 1024;
export const LONGEST_READ_BYTES = 512 * 1024;
/** Passing over fewer bytes than this still counts as reading on. */
const SHORT_SKIP_BYTES = 16 * 1024;

/** A movable view of a source, so that records are parsed in place with few reads. */
export class ByteWindow {
  view: DataView;
  /** The positions in the source that `bytes` holds. */
  start = 0;
  end = 0;
  private readBytes = FIRST_READ_BYTES;

  /** `bytes` is a buffer to begin with, where one can be used again. */
  constructor(
    public source: ByteSource,
    public bytes: Uint8Array = new Uint8Array(0),
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset);
  }

  switchTo(source: ByteSource): void {
    this.source = source;
    this.start = this.end = 0;
  }

  /**
   * Where `length` bytes from `position` are in `bytes`, or -1 if the source ends first.
   * It may replace `bytes` and `view`, so read those afterwards.
   */
  load(position: number, length: number): number {
    if (position >= this.start && position + length <= this.end) return position - this.start;
    return this.move(position, length);
  }

  private move(position: number, length: number): number {
    const readsOn = position >= this.start && position <= this.end + SHORT_SKIP_BYTES;
    this.readBytes = readsOn ? Math.min(this.readBytes * 2, LONGEST_READ_BYTES) : FIRST_READ_BYTES;
    const wanted = Math.max(length, this.readBytes);
    if (wanted > this.bytes.length) {
      this.bytes = new Uint8Array(wanted);
      this.view = new DataView(this.bytes.buffer);
    }
    this.start = this.end = position;
    this.end += this.source.read(this.bytes.subarray(0, wanted), position);
    return position + length <= this.end ? 0 : -1;
  }
}
