import type { Checksum } from './checksum';
import { createChecksum } from './checksums';
import type { Framing } from './framing';
import { IntegerField, type IntegerType } from './integer-field';

const BLOCK_BYTES = 64;
/** Up to this size, summing a frame again costs no more than leaping over it. */
const SHORT_BYTES = 4 * BLOCK_BYTES;

/**
 * Verifies the checksum that ends a frame. In a stream of false sync words the candidates overlap,
 * and summing each would cost up to a whole frame per byte. So the running state is noted at every
 * block of the stream, and a long candidate leaps from its first note to its last.
 */
export class FrameChecksum {
  readonly size: number;
  private readonly algorithm: Checksum;
  private readonly from: number;
  private readonly stored: IntegerField;
  /** A ring of states by block number, filled up to `lastNoted`. */
  private readonly notes: Int32Array;
  private lastNoted = -1;

  constructor({ algorithm, from = 0, type }: NonNullable<Framing['checksum']>, maxSize: number) {
    this.algorithm = createChecksum(algorithm);
    this.size = this.algorithm.size;
    this.from = from;
    const order = this.size === 1 ? '' : this.algorithm.littleEndian ? 'le' : 'be';
    const usualType = `u${8 * this.size}${order}` as IntegerType;
    this.stored = new IntegerField({ offset: 0, type: type ?? usualType });
    this.notes = new Int32Array(Math.ceil(maxSize / BLOCK_BYTES) + 1);
  }

  /**
   * `end` is where the checksum ends. `base` is the stream position of `bytes[0]`, or -1 for a
   * frame that overlaps no other. Frames must come in the order of their starts.
   */
  holds(bytes: Uint8Array, start: number, end: number, base: number): boolean {
    const { algorithm } = this;
    const from = start + this.from;
    const to = end - this.size;
    if (to < from) return false;
    const state =
      base < 0 || to - from <= SHORT_BYTES
        ? algorithm.update(algorithm.initial, bytes, from, to)
        : this.leapOver(bytes, from, to, base);
    return algorithm.finish(state) === this.stored.read(bytes, to);
  }

  private leapOver(bytes: Uint8Array, from: number, to: number, base: number): number {
    const { algorithm, notes } = this;
    const first = Math.ceil((base + from) / BLOCK_BYTES);
    const last = Math.floor((base + to) / BLOCK_BYTES);
    // Any state will do to start from, since a leap uses only the relation of two notes.
    if (this.lastNoted < first) this.lastNoted = first;
    for (; this.lastNoted < last; this.lastNoted++) {
      const at = this.lastNoted * BLOCK_BYTES - base;
      const state = algorithm.update(
        notes[this.lastNoted % notes.length],
        bytes,
        at,
        at + BLOCK_BYTES,
      );
      notes[(this.lastNoted + 1) % notes.length] = state;
    }
    const head = algorithm.update(algorithm.initial, bytes, from, first * BLOCK_BYTES - base);
    const before = notes[first % notes.length];
    const after = notes[last % notes.length];
    const middle = algorithm.leap(head, before, after, (last - first) * BLOCK_BYTES);
    return algorithm.update(middle, bytes, last * BLOCK_BYTES - base, to);
  }
}
