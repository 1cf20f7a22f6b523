import type { Checksum } from './checksum';

/** As CRC catalogues list them; `reflect` stands for both refin and refout. */
export interface CrcParameters {
  width: number;
  poly: number;
  init?: number;
  reflect?: boolean;
  xorOut?: number;
}

function reverseBits(value: number, width: number): number {
  let reversed = 0;
  for (let bit = 0; bit < width; bit++) reversed = (reversed << 1) | ((value >>> bit) & 1);
  return reversed;
}

/** Applies a matrix over GF(2), given as the image of each bit. */
function multiply(matrix: Int32Array, vector: number): number {
  let product = 0;
  for (let bit = 0; vector !== 0; bit++, vector >>>= 1) product ^= matrix[bit] & -(vector & 1);
  return product;
}

/** A table-driven CRC. The state sits in the low bits when reflected, and else in the high bits. */
export class Crc implements Checksum {
  readonly size: number;
  readonly littleEndian: boolean;
  readonly initial: number;
  private readonly padding: number;
  private readonly xorOut: number;
  private readonly table: Int32Array;
  /** Entry k is what 2^k zero bytes do to a state. */
  private readonly zeroRuns: Int32Array[];

  constructor({ width, poly, init = 0, reflect = false, xorOut = 0 }: CrcParameters) {
    this.size = width / 8;
    this.littleEndian = reflect;
    this.padding = reflect ? 0 : 32 - width;
    this.xorOut = xorOut;
    const align = (value: number): number =>
      reflect ? reverseBits(value, width) : value << this.padding;
    const divisor = align(poly);
    this.initial = align(init);
    this.table = Int32Array.from({ length: 256 }, (_, byte) => {
      let state = reflect ? byte : byte << 24;
      for (let bit = 0; bit < 8; bit++) {
        state = reflect
          ? (state >>> 1) ^ (state & 1 ? divisor : 0)
          : (state << 1) ^ (state < 0 ? divisor : 0);
      }
      return state;
    });
    const zero = new Uint8Array(1);
    this.zeroRuns = [
      Int32Array.from({ length: 32 }, (_, bit) => this.update(1 << bit, zero, 0, 1)),
    ];
  }

  update(state: number, bytes: Uint8Array, from: number, to: number): number {
    const { table } = this;
    if (this.littleEndian) {
      for (let at = from; at < to; at++) state = table[(state ^ bytes[at]) & 0xff] ^ (state >>> 8);
    } else {
      for (let at = from; at < to; at++) state = table[(state >>> 24) ^ bytes[at]] ^ (state << 8);
    }
    return state;
  }

  leap(state: number, before: number, after: number, length: number): number {
    const { zeroRuns } = this;
    let difference = state ^ before;
    for (let power = 0; length > 0; power++, length >>>= 1) {
      if (power === zeroRuns.length) {
        const half = zeroRuns[power - 1];
        zeroRuns.push(half.map((image) => multiply(half, image)));
      }
      if (length & 1) difference = multiply(zeroRuns[power], difference);
    }
    return after ^ difference;
  }

  finish(state: number): number {
    return ((state >>> this.padding) ^ this.xorOut) >>> 0;
  }
}
