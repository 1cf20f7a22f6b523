import { readInt32 } from '../read-int32';
import type { NumberType } from './field-types';

export type ReadNumber = (bytes: Uint8Array, at: number) => number;

const TWO_32 = 2 ** 32;
const scratch = new DataView(new ArrayBuffer(8));
const asBits = new Int32Array(1);
const asFloat = new Float32Array(asBits.buffer);

const i32le = readInt32;
const i32be: ReadNumber = (b, at) =>
  (b[at] << 24) | (b[at + 1] << 16) | (b[at + 2] << 8) | b[at + 3];

function float32(bits: number): number {
  asBits[0] = bits;
  return asFloat[0];
}

function float64(high: number, low: number): number {
  scratch.setInt32(0, high);
  scratch.setInt32(4, low);
  return scratch.getFloat64(0);
}

/** Reads with no DataView per buffer. A 64-bit integer comes as the nearest double. */
export const NUMBER_READERS: Record<NumberType, ReadNumber> = {
  u8: (b, at) => b[at],
  i8: (b, at) => (b[at] << 24) >> 24,
  u16le: (b, at) => b[at] | (b[at + 1] << 8),
  u16be: (b, at) => (b[at] << 8) | b[at + 1],
  i16le: (b, at) => b[at] | ((b[at + 1] << 24) >> 16),
  i16be: (b, at) => ((b[at] << 24) >> 16) | b[at + 1],
  u24le: (b, at) => b[at] | (b[at + 1] << 8) | (b[at + 2] << 16),
  u24be: (b, at) => (b[at] << 16) | (b[at + 1] << 8) | b[at + 2],
  i24le: (b, at) => b[at] | (b[at + 1] << 8) | ((b[at + 2] << 24) >> 8),
  i24be: (b, at) => ((b[at] << 24) >> 8) | (b[at + 1] << 8) | b[at + 2],
  u32le: (b, at) => i32le(b, at) >>> 0,
  u32be: (b, at) => i32be(b, at) >>> 0,
  i32le,
  i32be,
  u64le: (b, at) => (i32le(b, at + 4) >>> 0) * TWO_32 + (i32le(b, at) >>> 0),
  u64be: (b, at) => (i32be(b, at) >>> 0) * TWO_32 + (i32be(b, at + 4) >>> 0),
  i64le: (b, at) => i32le(b, at + 4) * TWO_32 + (i32le(b, at) >>> 0),
  i64be: (b, at) => i32be(b, at) * TWO_32 + (i32be(b, at + 4) >>> 0),
  f32le: (b, at) => float32(i32le(b, at)),
  f32be: (b, at) => float32(i32be(b, at)),
  f64le: (b, at) => float64(i32le(b, at + 4), i32le(b, at)),
  f64be: (b, at) => float64(i32be(b, at), i32be(b, at + 4)),
};

export function readBigUint64(bytes: Uint8Array, at: number, littleEndian: boolean): bigint {
  for (let i = 0; i < 8; i++) scratch.setUint8(i, bytes[at + i]);
  return scratch.getBigUint64(0, littleEndian);
}
