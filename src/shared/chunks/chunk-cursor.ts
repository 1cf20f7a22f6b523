import { readInt32 } from './read-int32';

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

  /** Moves to the last chunk with this id, which is the one that counts when an id repeats. */
  find(id: number): boolean {
    let head = -1;
    let start = 0;
    let end = 0;
    while (this.next()) if (this.id === id) ({ head, start, end } = this);
    if (head < 0) return false;
    this.id = id;
    this.head = head;
    this.start = start;
    this.end = end;
    return true;
  }

  /** A version 1 id can begin with the mark too, so the reading that fits the bytes is taken. */
  private detect(start: number): ChunkVersion {
    if (start >= this.limit || this.bytes[start] !== VERSION_2_MARK) return 1;
    const isId130 = start + 4 <= this.limit && readInt32(this.bytes, start) === VERSION_2_MARK;
    const likely = isId130 ? 1 : 2;
    const other = isId130 ? 2 : 1;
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
    const more = Math.clz32(~(first << 24));
    if (more > 3 || this.start + more > this.limit) return -1;
    let value = first & (0x7f >> more);
    for (let i = 0; i < more; i++) value = (value << 8) | this.bytes[this.start++];
    return value;
  }
}
