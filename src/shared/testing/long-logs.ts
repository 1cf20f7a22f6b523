// Logs of real length and habits, harmed many times, and the score of what is read from them.

import { allDoubts } from '../binlog/recovery/hidden-records';
import { HARMS, PAYLOADS } from './damage';
import { openDamaged } from './read-damaged';

const pick = (roll, list) => list[roll(list.length)];

/** Each makes the id of record `n` of `count`. */
const IDS = [
  () => () => 1,
  (roll) => () => 1 + roll(3),
  (roll) => () => pick(roll, [257, 263, 309, 562]),
  (roll) => () => 1 + roll(40),
  (roll) => () => 1 + roll(1 + roll(2000)),
  (roll) => (n, count) => 1 + roll(4) + 10 * Math.floor((8 * n) / count),
  (roll) => () => (roll(300) ? 1 + roll(5) : 100 + roll(900)),
];

/** Each gives a record's time in nanoseconds, from that of a steady clock. */
export const CLOCKS = {
  steady: () => (time) => time,
  'stepping back': (roll) => (time) => (roll(500) ? time : time - 3e6),
  jittery: (roll) => (time) => time + roll(2e7),
  'at times zero': (roll) => (time) => (roll(500) ? time : undefined),
  jumping: (roll) => {
    let shift = 0;
    return (time) => time + (roll(2000) ? shift : (shift = pick(roll, [-5e9, 9e10, 2e15, -time])));
  },
  coarse: (roll) => {
    const tick = pick(roll, [1e6, 1e7, 1e9]);
    return (time) => time - (time % tick);
  },
  none: () => () => undefined,
};

/** A log's `bytes`, and where each record `starts`, with the end of the last. */
export function longLog(roll, kind, clock, count = 20_000) {
  const [idOf, timeOf] = [pick(roll, IDS)(roll), CLOCKS[clock](roll)];
  const [step, firstSec] = [pick(roll, [1e5, 2e6, 2e7, 5e8]), pick(roll, [0, 40, 1_700_000_000])];
  const stock = new Map();
  const starts = [7];
  let [bytes, time] = [Buffer.alloc(1 << 16), 0];
  bytes.write('BINLOG1');
  for (let n = 0; n < count; n++) {
    const id = idOf(n, count);
    // Making a payload takes longer than all else, so each id has a stock of them.
    const key = 64 * id + roll(64);
    if (!stock.has(key)) stock.set(key, PAYLOADS[kind](roll, id));
    const [data, at] = [stock.get(key), starts[n]];
    if (at + 16 + data.length > bytes.length) bytes = Buffer.concat([bytes], 4 * bytes.length);
    const stamp = timeOf((time += 1 + roll(step)));
    bytes.writeInt32LE(id, at);
    bytes.writeInt32LE(data.length, at + 4);
    if (stamp !== undefined) {
      const sec = Math.floor(stamp / 1e9);
      bytes.writeInt32LE(firstSec + sec, at + 8);
      bytes.writeInt32LE(stamp - sec * 1e9, at + 12);
    }
    bytes.set(data, at + 16);
    starts.push(at + 16 + data.length);
  }
  return { bytes: bytes.subarray(0, starts[count]), starts };
}

/** Each gives where a harm starts and how long it is, from where the one before did. */
export const SPREADS = {
  scattered: (roll, size) => [roll(size), 1 + roll(pick(roll, [8, 100, 2000]))],
  close: (roll, size, last = roll(size)) => [last + roll(600), 1 + roll(pick(roll, [8, 100]))],
  'at the ends': (roll, size) => [roll(2) ? roll(600) : size - 1 - roll(600), 1 + roll(60)],
  large: (roll, size) => [roll(size), 1 + roll(size / 16)],
};

/** Harms a log `count` times. */
export function harmMany(roll, { bytes: sound, starts }, count, spread = 'scattered') {
  const places = [];
  while (places.length < count) {
    places.push(SPREADS[spread](roll, sound.length - 7, places.at(-1)?.[0]));
  }
  const [pieces, harms] = [[], []];
  let done = 0;
  for (const [offset, length] of places.sort((a, b) => a[0] - b[0])) {
    const at = Math.max(done, 7 + offset);
    if (at >= sound.length) break;
    const name = pick(roll, Object.keys(HARMS));
    const [taken, put] = HARMS[name](roll, Math.min(length, sound.length - at));
    pieces.push(sound.subarray(done, at), put);
    harms.push({ name, at, taken, put: put.length });
    done = at + taken;
  }
  return { bytes: Buffer.concat([...pieces, sound.subarray(done)]), sound, starts, harms };
}

const [WHOLE, TOUCHED] = [1, 2];
const NO_HARM = { at: Infinity, taken: 0, put: 0 };

/**
 * Reads a harmed log. `lost` counts the untouched records that are missing, and `invented` those that
 * start where none was written. `isSilent` says that records went or came unseen, other than by
 * a gap that took whole headers with it and left the chain whole.
 */
export function score({ bytes, starts, harms }) {
  /** What was written at each position of the harmed log. */
  const written = new Uint8Array(bytes.length);
  let [next, shift, removed, lost, invented] = [0, 0, 0, 0, 0];
  for (let n = 0; n + 1 < starts.length; n++) {
    const start = starts[n];
    for (; next < harms.length && harms[next].at + harms[next].taken <= start; next++) {
      shift += harms[next].put - harms[next].taken;
    }
    const { at, taken, put } = harms[next] ?? NO_HARM;
    const isGone = at < start + 16 && put < taken;
    if (isGone) removed++;
    if (at >= starts[n + 1]) lost++;
    if (at > start || !isGone) written[start + shift] = at >= starts[n + 1] ? WHOLE : TOUCHED;
    // A harm that starts within a header may leave its end in front of the payload.
    if (at >= start && at < start + 16) written[start + shift + put - taken] ||= TOUCHED;
  }
  const log = openDamaged(bytes);
  for (const cursor = log.cursor(); cursor.next();) {
    if (written[cursor.position] === WHOLE) lost--;
    else if (written[cursor.position] !== TOUCHED) invented++;
  }
  const isQuiet = log.damage.length === 0;
  const isChanged = log.records > starts.length - 1 || log.records < starts.length - 1 - removed;
  const isSilent = isQuiet && isChanged && allDoubts(log, () => {}).length === 0;
  return { lost, invented, isSilent, log };
}
