const FIRST_CAPACITY = 4096;

/** The top bit of some byte of the result is set if, and only if, `word` has a zero byte. */
const zeroBytes = (word: number): number => (word - 0x01010101) & ~word;

/** The bytes of a stream that are still needed, in one piece. Offsets are into `bytes`. */
export class StreamBuffer {
  bytes = new Uint8Array(FIRST_CAPACITY);
  /** The first byte that is neither in a frame nor missed yet. */
  start = 0;
  end = 0;
  /** The position of `bytes[0]` in the stream. */
  base = 0;
  private words = new Int32Array(this.bytes.buffer);

  /** `behind` bytes before `start` stay readable. */
  append(data: Uint8Array, behind: number): void {
    if (this.end + data.length > this.bytes.length) this.makeRoom(this.start - behind, data.length);
    this.bytes.set(data, this.end);
    this.end += data.length;
  }

  /** The first offset from `from` up to `to` that holds `byte`, or else `to`. */
  indexOf(byte: number, from: number, to: number): number {
    const { bytes, words } = this;
    let at = from;
    for (; at < to && (at & 3) !== 0; at++) if (bytes[at] === byte) return at;
    // Sixteen bytes at a time: after the XOR, a word that holds the byte has a zero byte.
    const pattern = Math.imul(byte, 0x01010101);
    for (let k = at >> 2; at + 16 <= to; at += 16, k += 4) {
      const first = zeroBytes(words[k] ^ pattern) | zeroBytes(words[k + 1] ^ pattern);
      const second = zeroBytes(words[k + 2] ^ pattern) | zeroBytes(words[k + 3] ^ pattern);
      if (((first | second) & 0x80808080) !== 0) break;
    }
    for (; at < to; at++) if (bytes[at] === byte) return at;
    return to;
  }

  private makeRoom(keepFrom: number, incoming: number): void {
    const kept = this.end - keepFrom;
    // Room for twice what is kept holds the cost of moving it to a constant per byte.
    const needed = 2 * kept + incoming;
    if (needed <= this.bytes.length) {
      this.bytes.copyWithin(0, keepFrom, this.end);
    } else {
      const larger = new Uint8Array(Math.ceil((1.5 * needed) / 4) * 4);
      larger.set(this.bytes.subarray(keepFrom, this.end));
      this.bytes = larger;
      this.words = new Int32Array(larger.buffer);
    }
    this.base += keepFrom;
    this.start -= keepFrom;
    this.end = kept;
  }
}
