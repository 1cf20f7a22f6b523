// AssemblyScript: the loop that indexes sound records. It runs as WebAssembly, four times as fast as
// the same loop in JavaScript. A run is `begin`, `take` for each window of the file, and `finish`.

export const WINDOW_BYTES: u32 = 512 * 1024;
export const MAX_IDS: u32 = 4096;
/** A run takes no further window once it has this many records. */
export const RUN_RECORDS: u32 = 1 << 16;

const HEADER_BYTES: u32 = 16;
const BLOCK_RECORDS: u32 = 256;
const MAX_RECORDS: u32 = RUN_RECORDS + WINDOW_BYTES / HEADER_BYTES;
// As in `recovery/header.ts` and `recovery/alarms.ts`.
const TINY_NANOS: u32 = 1 << 16;
const SETTLED_RECORDS: u64 = 8;
const SMALL_PAYLOAD_BYTES: u32 = 256;
const SECOND: i64 = 1_000_000_000;
const SLOT_BITS: u32 = 13;
const SLOT_COUNT: u32 = 1 << SLOT_BITS;

/** Seconds in the high half and nanoseconds in the low, so that times compare as numbers. */
type Time = i64;

@unmanaged
class Header {
  id!: i32;
  size!: u32;
  sec!: i32;
  nsec!: u32;
}

/** An id's statistics as `IdTable` keeps them. */
@unmanaged
class Row {
  id!: f64;
  count!: f64;
  bytes!: f64;
  minSize!: f64;
  maxSize!: f64;
  startSec!: f64;
  startNsec!: f64;
  endSec!: f64;
  endNsec!: f64;
}

/** The same as integers, which are quicker to add to. */
@unmanaged
class Tally {
  id!: i32;
  code!: u32;
  count!: u64;
  bytes!: u64;
  minSize!: u32;
  maxSize!: u32;
  start!: Time;
  end!: Time;
}

/** As `PartIndex.blocks` keeps them. */
@unmanaged
class Block {
  position!: f64;
  least!: f64;
  greatest!: f64;
}

/** A header that the window cuts short is read before it is refused. */
export const window = memory.data(WINDOW_BYTES + HEADER_BYTES, 64);
export const rows = memory.data(MAX_IDS * offsetof<Row>());
export const blocks = memory.data((MAX_RECORDS / BLOCK_RECORDS + 1) * offsetof<Block>());
export const codes = memory.data(MAX_RECORDS * sizeof<u16>());
const tallies = memory.data(MAX_IDS * offsetof<Tally>());
/** Open addressing: the address of a tally, or 0. At most half are taken. */
const slots = memory.data(SLOT_COUNT * sizeof<usize>());

export let records: u32 = 0;
export let idCount: u32 = 0;
export let backwardSteps: u32 = 0;
export let lastSec: i32 = 0;
export let lastNsec: u32 = 0;
/** The records that the run's first block had before it. */
let lead: u32 = 0;
/** The next record to take, and the one that must be sound for that. */
let next: usize = 0;
let scout: usize = 0;
/** The time of the record before `scout`, and the address from which a leap from it counts. */
let scoutTime: Time = 0;
let watchFrom: usize = 0;
let largestSize: u32 = 0;

/** Starts a run after `before` records, whose ids are in `rows` and the last of which has this time. */
export function begin(before: f64, ids: u32, sec: i32, nsec: u32): void {
  records = idCount = backwardSteps = largestSize = 0;
  lead = u32(u64(before) % BLOCK_RECORDS);
  lastSec = sec;
  lastNsec = nsec;
  memory.fill(slots, 0, SLOT_COUNT * sizeof<usize>());
  for (let code: u32 = 0; code < ids; code++) {
    const row = rowAt(code);
    const tally = addTally(i32(row.id), timeOf(i32(row.startSec), u32(row.startNsec)));
    tally.count = u64(row.count);
    tally.bytes = u64(row.bytes);
    tally.minSize = u32(row.minSize);
    tally.maxSize = u32(row.maxSize);
    largestSize = max(largestSize, tally.maxSize);
    tally.end = timeOf(i32(row.endSec), u32(row.endNsec));
  }
}

/**
 * Indexes records from the start of `window`, which holds `length` bytes from `position` of the
 * file. A record is taken only if `margin` sound ones follow it there, and it raises no alarm. Time
 * may leap in the first `quiet` bytes. Gives the bytes taken.
 */
export function take(position: f64, length: u32, margin: u32, quiet: u32): u32 {
  const limit = window + length;
  next = scout = window;
  watchFrom = window + quiet;
  scoutTime = timeOf(lastSec, lastNsec);
  for (let k: u32 = 0; k < margin; k++) {
    if (!isPlain(scout, limit)) return 0;
    scoutTime = timeAt(scout);
    scout = endOf(scout, limit);
  }
  while (isPlain(scout, limit)) {
    const time = timeAt(next);
    if (!admit(changetype<Header>(next), time)) break;
    const n = lead + records;
    const block = changetype<Block>(blocks + (n / BLOCK_RECORDS) * offsetof<Block>());
    if (n % BLOCK_RECORDS === 0 || records === 0) {
      block.position = position + f64(next - window);
      block.least = Infinity;
      block.greatest = -Infinity;
    }
    if (time < timeOf(lastSec, lastNsec)) backwardSteps++;
    const last = takeRising(BLOCK_RECORDS - (n % BLOCK_RECORDS), limit);
    block.least = min(block.least, secondsOf(time));
    block.greatest = max(block.greatest, secondsOf(last));
    lastSec = i32(last >> 32);
    lastNsec = u32(last);
  }
  return u32(next - window);
}

/** Brings `rows` up to date. */
export function finish(): void {
  for (let code: u32 = 0; code < idCount; code++) {
    const row = rowAt(code);
    const tally = tallyAt(code);
    row.id = tally.id;
    row.count = f64(tally.count);
    row.bytes = f64(tally.bytes);
    row.minSize = tally.minSize;
    row.maxSize = tally.maxSize;
    row.startSec = i32(tally.start >> 32);
    row.startNsec = u32(tally.start);
    row.endSec = i32(tally.end >> 32);
    row.endNsec = u32(tally.end);
  }
}

/** Whether the record at `at` is whole, well formed, and makes no leap from `scoutTime`. */
function isPlain(at: usize, limit: usize): bool {
  if (endOf(at, limit) === 0) return false;
  if (at < watchFrom) return true;
  const header = changetype<Header>(at);
  const step = (i64(header.sec) - (scoutTime >> 32)) * SECOND + header.nsec - u32(scoutTime);
  if (header.nsec >= TINY_NANOS) return step >= -SECOND / 10 && step <= 3600 * SECOND;
  if (u32(header.sec) === header.size && header.sec > 0 && header.sec !== i32(scoutTime >> 32))
    return false;
  return step >= 0 && step <= (header.nsec > 0 ? SECOND : 60 * SECOND);
}

/** Makes room in the tallies for a record's id and size, unless it `outgrows` them or they are full. */
function admit(header: Header, time: Time): bool {
  const size = header.size;
  let tally = load<Tally>(slotOf(header.id));
  const isNew = changetype<usize>(tally) === 0;
  if (isNew || tally.count < SETTLED_RECORDS) {
    if (size > (largestSize > 0 ? 2 * largestSize + HEADER_BYTES : SMALL_PAYLOAD_BYTES))
      return false;
  } else if (size >= 2 * tally.maxSize - tally.minSize + HEADER_BYTES) return false;
  if (isNew) {
    if (idCount === MAX_IDS) return false;
    tally = addTally(header.id, time);
  }
  tally.maxSize = max(tally.maxSize, size);
  largestSize = max(largestSize, size);
  return true;
}

/**
 * Takes up to `most` records while their ids and sizes are known and time goes on, and gives the
 * last one's time. Nearly all the time is spent here, so it keeps to what fits in registers.
 */
function takeRising(most: u32, limit: usize): Time {
  let at = next;
  let ahead = scout;
  let last = timeAt(at);
  let seen = scoutTime;
  let k = records;
  const end = k + most;
  while (k !== end) {
    const beyond = endOf(ahead, limit);
    if (beyond === 0) break;
    const coming = timeAt(ahead);
    if (u64(coming - seen) > u64(SECOND)) {
      scoutTime = seen;
      if (!inline.always(isPlain(ahead, limit))) break;
    }
    const time = timeAt(at);
    if (time < last) break;
    const id = changetype<Header>(at).id;
    let tally = load<Tally>(homeOf(id) * sizeof<usize>(), slots);
    if (tally.id !== id) tally = load<Tally>(slotOf(id));
    if (changetype<usize>(tally) === 0) break;
    const size = changetype<Header>(at).size;
    if (size > tally.maxSize) break;
    tally.count++;
    tally.bytes += size;
    if (size < tally.minSize) tally.minSize = size;
    if (time >= tally.end) tally.end = time;
    else if (time < tally.start) tally.start = time;
    store<u16>(k++ * sizeof<u16>(), tally.code, codes);
    last = time;
    at += HEADER_BYTES + size;
    ahead = beyond;
    seen = coming;
  }
  next = at;
  scout = ahead;
  scoutTime = seen;
  records = k;
  return last;
}

/** Where the record at `at` ends; 0 if that is past `limit`, or it fails the rules of `isWellFormed`. */
function endOf(at: usize, limit: usize): usize {
  const header = changetype<Header>(at);
  const end = u64(at) + header.size + HEADER_BYTES;
  if (end > limit) return 0;
  if (header.nsec >= 1_000_000_000) return 0;
  if ((load<u64>(at) | load<u64>(at, 8)) === 0) return 0;
  return usize(end);
}

function homeOf(id: i32): u32 {
  return (u32(id) * 0x9e3779b1) >>> (32 - SLOT_BITS);
}

/** Where `id` is in `slots`, or would be put. */
function slotOf(id: i32): usize {
  let slot = homeOf(id);
  while (true) {
    const at = slots + slot * sizeof<usize>();
    if (load<usize>(at) === 0 || load<Tally>(at).id === id) return at;
    slot = (slot + 1) % SLOT_COUNT;
  }
}

function addTally(id: i32, time: Time): Tally {
  const tally = tallyAt(idCount);
  store<Tally>(slotOf(id), tally);
  tally.id = id;
  tally.code = idCount++;
  tally.count = tally.bytes = tally.maxSize = 0;
  tally.minSize = u32.MAX_VALUE;
  tally.start = tally.end = time;
  return tally;
}

function rowAt(code: u32): Row {
  return changetype<Row>(rows + code * offsetof<Row>());
}

function tallyAt(code: u32): Tally {
  return changetype<Tally>(tallies + code * offsetof<Tally>());
}

function timeAt(at: usize): Time {
  return rotl(load<i64>(at, offsetof<Header>('sec')), 32);
}

function timeOf(sec: i32, nsec: u32): Time {
  return (i64(sec) << 32) | nsec;
}

function secondsOf(time: Time): f64 {
  return f64(i32(time >> 32)) + f64(u32(time)) / 1e9;
}
