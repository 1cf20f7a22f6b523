// Logs as devices write them, and the harm that disks and copies do to them, all from a seed.

import { logBytes, record } from './binlog';

/** Whole numbers below a bound, the same for the same seed. */
export function dice(seed) {
  let state = seed;
  return (bound) => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return Math.floor((((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32) * bound);
  };
}

export function noise(roll, length) {
  const bytes = Buffer.alloc(length);
  for (let at = 0; at < length; at++) bytes[at] = roll(256);
  return bytes;
}

const numbers = (length, next) =>
  Buffer.from(Int32Array.from({ length: Math.ceil(length / 4) }, next).buffer);

export const PAYLOADS = {
  noise: (roll) => noise(roll, 1 + roll(120)),
  fixed: (roll, id) => noise(roll, 8 + ((id * 7) % 90)),
  text: (roll) => Buffer.from(`$GNGGA,${roll(1e6)},${'0'.repeat(roll(40))}*4F\r\n`),
  sparse: (roll, id) => numbers(24 + (id % 5) * 8, () => (roll(3) ? 0 : roll(2000))),
  counters: (roll, id) => numbers(24 + (id % 5) * 8, () => roll(40)),
  sizes: (roll, id) =>
    numbers([12, 16, 24, 32, 64, 128, 256][id % 7], () => [0, 1, 2, 3, 4, 8, 16, 32][roll(8)]),
  ragged: (roll) => numbers(4 + 4 * roll(30), () => (roll(4) ? roll(48) : 0)),
  logs: (roll) =>
    logBytes(Array.from({ length: 1 + roll(8) }, (_, k) => record(1 + roll(3), k / 4, 'inner'))),
};

export function deviceRecords(roll, payload, count = 300) {
  const ids = [[1], [1, 2, 3], [257, 263, 309, 562]][roll(3)];
  const step = [1e5, 2e7, 5e8][roll(3)];
  let time = [0n, 40_000_000_000n, 1_700_000_000_000_000_000n][roll(3)];
  return Array.from({ length: count }, () => {
    const id = ids[roll(ids.length)];
    return record(id, (time += BigInt(1 + roll(step))), payload(roll, id));
  });
}

/** Each gives how many bytes it takes away, and those that it puts in their place. */
export const HARMS = {
  overwritten: (roll, length) => [length, noise(roll, length)],
  zeroed: (_, length) => [length, Buffer.alloc(length)],
  erased: (_, length) => [length, Buffer.alloc(length, 0xff)],
  inserted: (roll, length) => [0, noise(roll, length)],
  missing: (_, length) => [length, Buffer.alloc(0)],
};

/** Harms a log once. `clear` are the records that the harm did not touch, and `touched` the others. */
export function harmedLog(roll, records, harm) {
  const sound = logBytes(records);
  const at = 7 + roll(sound.length - 7);
  const [taken, put] = harm(roll, Math.min(1 + roll([8, 100, 2000][roll(3)]), sound.length - at));
  const bytes = Buffer.concat([sound.subarray(0, at), put, sound.subarray(at + taken)]);
  const [clear, touched] = [[], []];
  let start = 7;
  for (const one of records) {
    const end = start + 16 + one.data.length;
    (end <= at || start >= at + taken ? clear : touched).push(one);
    start = end;
  }
  return { bytes, clear, touched, at, taken, put };
}
