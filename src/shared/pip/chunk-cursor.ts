import { readInt32 } from '../read-int32';

// Version 1:        repeat  int32 id, int32 length, value
// Version 2:  0x82, repeat  varint id, varint length, value
export type ChunkVersion = 1 | 2;

export const VERSION_2_MARK = 0x82;

/** Steps through a chunk stream without allocating. One cursor serves any number of streams. */
export class ChunkCursor {
  version: ChunkVersion = 1;
  /** The current chunk: its id, where its header starts, and the range of its value. */
  id = 0;
  head = 0;
  start = 0;
  end = 0;
  /** Set when `next` met bytes that are no chunk. They begin at `head`. */
  broken = false;

  private bytes: Uint8Array = new Uint8Array();
  private limit = 0;

  /** Detects the version, and stands before the first chunk. */
  open(bytes: Uint8Array, start = 0, end = bytes.length): this {
    this.bytes = bytes;
    this.limit = end;
    this.rewind(start, this.detect(start));
    return this;
  }

  /**
   * Where the chunks begin, past the int32 length that a stream has when it is stored as a byte
   * array. That length may also read as a version 1 id: `isExpected` then decides.
   */
  pastLength(
    bytes: Uint8Array,
    start: number,
    end: number,
    isExpected: (id: number) => boolean,
  ): number {
    const inner = start + 4;
    if (inner > end || readInt32(bytes, start) !== end - inner) return start;
    if (!this.open(bytes, start, end).fits(start, this.version)) return inner;
    if (isExpected(end - inner) || !this.open(bytes, inner, end).next()) return start;
    return this.end > this.start && this.fits(inner, this.version) ? inner : start;
  }

  next(): boolean {
    if (this.broken || this.end >= this.limit) return false;
    this.head = this.start = this.end;
    let length = -1;
    if (this.version === 2) {
      this.id = this.varint();
      if (this.id >= 0) length = this.varint();
    } else if (this.head + 8 <= this.limit) {
      this.id = readInt32(this.bytes, this.head);
      length = readInt32(this.bytes, this.head + 4);
      this.start += 8;
    }
    this.end = this.start + length;
    this.broken = length < 0 || this.end > this.limit;
    return !this.broken;
  }

  /** Sets `start` and `end` to a stream's value for this id. If the id repeats, the last counts. */
  find(bytes: Uint8Array, start: number, end: number, id: number): boolean {
    this.bytes = bytes;
    this.limit = end;
    // Detection takes a pass of its own, which a sound stream of the likely version can do without.
    this.rewind(start, this.likelyVersion(start));
    const found = this.findLast(id);
    return this.broken ? this.open(bytes, start, end).findLast(id) : found;
  }

  private findLast(id: number): boolean {
    let start = -1;
    let end = -1;
    while (this.next()) {
      if (this.id !== id) continue;
      start = this.start;
      end = this.end;
    }
    this.start = start;
    this.end = end;
    return start >= 0;
  }

  private likelyVersion(start: number): ChunkVersion {
    if (start >= this.limit || this.bytes[start] !== VERSION_2_MARK) return 1;
    return start + 4 <= this.limit && readInt32(this.bytes, start) === VERSION_2_MARK ? 1 : 2;
  }

  /** A version 1 id can begin with the mark too, so the reading that fits the bytes is taken. */
  private detect(start: number): ChunkVersion {
    if (start >= this.limit || this.bytes[start] !== VERSION_2_MARK) return 1;
    const likely = this.likelyVersion(start);
    const other = likely === 1 ? 2 : 1;
    return this.fits(start, likely) || !this.fits(start, other) ? likely : other;
  }

  private fits(start: number, version: ChunkVersion): boolean {
    this.rewind(start, version);
    while (this.next());
    return !this.broken;
  }

  private rewind(start: number, version: ChunkVersion): void {
    this.version = version;
    this.end = version === 2 ? start + 1 : start;
    this.broken = false;
  }

  /** Big-endian; the leading one bits count the bytes that follow. -1 if malformed or cut. */
  private varint(): number {
    if (this.start >= this.limit) return -1;
    const first = this.bytes[this.start++];
    if (first < 0x80) return first;
    const more = Math.clz32(~(first << 24));
    if (more > 3 || this.start + more > this.limit) return -1;
    let value = first & (0x7f >> more);
    for (let i = 0; i < more; i++) value = (value << 8) | this.bytes[this.start++];
    return value;
  }
}
