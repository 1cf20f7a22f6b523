import type { Checksum } from './checksum';
import { Crc, type CrcParameters } from './crc';

const PLAIN = { littleEndian: true, initial: 0, finish: (state: number): number => state };

const xor8: Checksum = {
  ...PLAIN,
  size: 1,
  update(state, bytes, from, to) {
    for (let at = from; at < to; at++) state ^= bytes[at];
    return state;
  },
  leap: (state, before, after) => state ^ before ^ after,
};

/** The sum of the bytes, in `size` bytes, as `turn` leaves it. */
function sum(size: number, turn = (total: number) => total): Checksum {
  const mask = (2 ** (8 * size) - 1) | 0;
  return {
    ...PLAIN,
    size,
    update(state, bytes, from, to) {
      for (let at = from; at < to; at++) state = (state + bytes[at]) | 0;
      return state & mask;
    },
    leap: (state, before, after) => (state - before + after) & mask,
    finish: (state) => (turn(state) & mask) >>> 0,
  };
}

const inverted = (total: number): number => ~total;
const negated = (total: number): number => -total;

/** UBX's pair of sums, modulo 256: A in the low byte and B in the high one. */
const fletcher8: Checksum = {
  ...PLAIN,
  size: 2,
  update(state, bytes, from, to) {
    let a = state & 0xff;
    let b = state >> 8;
    for (let at = from; at < to; at++) {
      a = (a + bytes[at]) | 0;
      b = (b + a) | 0;
    }
    return (a & 0xff) | ((b & 0xff) << 8);
  },
  leap(state, before, after, length) {
    const lead = (state - before) & 0xff;
    const b = (state >> 8) - (before >> 8) + (after >> 8) + lead * (length & 0xff);
    return ((after + lead) & 0xff) | ((b & 0xff) << 8);
  },
};

const ALGORITHMS = {
  xor8,
  sum8: sum(1),
  'sum8-inverted': sum(1, inverted),
  'sum8-negated': sum(1, negated),
  sum16: sum(2),
  'sum16-inverted': sum(2, inverted),
  'sum16-negated': sum(2, negated),
  sum32: sum(4),
  'sum32-inverted': sum(4, inverted),
  'sum32-negated': sum(4, negated),
  fletcher8,
  crc8: { width: 8, poly: 0x07 },
  'crc16-modbus': { width: 16, poly: 0x8005, init: 0xffff, reflect: true },
  'crc16-ccitt-false': { width: 16, poly: 0x1021, init: 0xffff },
  'crc16-xmodem': { width: 16, poly: 0x1021 },
  'crc16-mcrf4xx': { width: 16, poly: 0x1021, init: 0xffff, reflect: true },
  'crc16-x25': { width: 16, poly: 0x1021, init: 0xffff, reflect: true, xorOut: 0xffff },
  crc24q: { width: 24, poly: 0x864cfb },
  crc32: { width: 32, poly: 0x04c11db7, init: 0xffffffff, reflect: true, xorOut: 0xffffffff },
} satisfies Record<string, Checksum | CrcParameters>;

export type ChecksumName = keyof typeof ALGORITHMS;

export const CHECKSUM_NAMES = Object.keys(ALGORITHMS) as ChecksumName[];

export function createChecksum(algorithm: ChecksumName | CrcParameters): Checksum {
  const found = typeof algorithm === 'string' ? ALGORITHMS[algorithm] : algorithm;
  return 'poly' in found ? new Crc(found) : found;
}
