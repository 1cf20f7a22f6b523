import { joinTime, splitTime, type Nanos } from '../time';

export interface IdStats {
  id: number;
  count: number;
  /** Of all its payloads. */
  bytes: number;
  minSize: number;
  maxSize: number;
  /** The least and greatest time. */
  start: Nanos;
  end: Nanos;
}

/** How many records an id has, and the range of their sizes. */
export interface IdSizes {
  count: number;
  least: number;
  most: number;
}

/** Whether to stop before a payload that is larger than any of its id. `largest` is of any id. */
export type SizeGuard = (
  size: number,
  count: number,
  least: number,
  most: number,
  largest: number,
) => boolean;

// The numbers of a row. As plain constants they cost the loops below nothing.
const ID = 0;
const COUNT = 1;
const BYTES = 2;
const MIN_SIZE = 3;
const MAX_SIZE = 4;
const START_SEC = 5;
const START_NSEC = 6;
const END_SEC = 7;
const END_NSEC = 8;
export const ROW_NUMBERS = 9;

/** The ids of a table's rows, by code. */
export function idsByCode(rows: Float64Array): Int32Array {
  const ids = new Int32Array(rows.length / ROW_NUMBERS);
  for (let code = 0; code < ids.length; code++) ids[code] = idOf(rows, code);
  return ids;
}

/** For each code, 1 if its id passes the test. */
export function markCodes(rows: Float64Array, passes: (id: number) => boolean): Uint8Array {
  const marks = new Uint8Array(rows.length / ROW_NUMBERS);
  for (let code = 0; code < marks.length; code++) {
    if (passes(idOf(rows, code))) marks[code] = 1;
  }
  return marks;
}

export const idOf = (rows: Float64Array, code: number): number => rows[code * ROW_NUMBERS + ID] | 0;

export const countOf = (rows: Float64Array, code: number): number =>
  rows[code * ROW_NUMBERS + COUNT];

export function statsOf(rows: Float64Array, code: number, offset: Nanos): IdStats {
  const at = code * ROW_NUMBERS;
  return {
    id: rows[at + ID],
    count: rows[at + COUNT],
    bytes: rows[at + BYTES],
    minSize: rows[at + MIN_SIZE],
    maxSize: rows[at + MAX_SIZE],
    start: joinTime(rows[at + START_SEC], rows[at + START_NSEC]) + offset,
    end: joinTime(rows[at + END_SEC], rows[at + END_NSEC]) + offset,
  };
}

/** The least and the greatest time of one or more rows. */
export function extremesOf(rows: Float64Array): [sec: number, nsec: number][] {
  let [start, end] = [START_SEC, END_SEC];
  for (let at = 0; at < rows.length; at += ROW_NUMBERS) {
    if (compareTime(rows[at + START_SEC], rows[at + START_NSEC], rows, start) < 0) {
      start = at + START_SEC;
    }
    if (compareTime(rows[at + END_SEC], rows[at + END_NSEC], rows, end) > 0) end = at + END_SEC;
  }
  return [start, end].map((at) => [rows[at], rows[at + 1]]);
}

/** Below, at or above 0 as a time is to the one whose seconds are at `at` of `rows`. */
function compareTime(sec: number, nsec: number, rows: Float64Array, at: number): number {
  return sec - rows[at] || nsec - rows[at + 1];
}

/**
 * Gives each id a code, in order of appearance, and keeps its statistics. It runs once per record,
 * where a `Map` of objects would cost more than the rest of indexing.
 */
export class IdTable {
  size: number;
  /** Of any payload. */
  largestSize = 0;
  /** Its rows, with room for more. */
  private room: Float64Array;
  /** Open addressing, two numbers to a slot: an id, and its code plus 1 (0 in a free slot). */
  private slots = new Int32Array(0);
  private shift = 0;

  constructor(rows: Float64Array) {
    this.size = rows.length / ROW_NUMBERS;
    this.room = rows;
    this.grow();
    this.findLargest();
  }

  /** The id's code, or -1 if it has not been seen. */
  codeOf(id: number): number {
    return this.slots[slotOf(this.slots, this.shift, id) + 1] - 1;
  }

  sizesOf(id: number): IdSizes | undefined {
    const [rows, at] = [this.room, this.codeOf(id) * ROW_NUMBERS];
    if (at < 0) return undefined;
    return { count: rows[at + COUNT], least: rows[at + MIN_SIZE], most: rows[at + MAX_SIZE] };
  }

  /**
   * Counts records, given as `IndexBuilder.add` takes them, and puts their ids' codes into `codes`.
   * Gives how many it took: all, unless `stopsAt` says otherwise.
   */
  add(headers: Int32Array, codes: Int32Array, stopsAt?: SizeGuard): number {
    let { room: rows, slots, shift } = this;
    for (let k = 0, from = 0; from < headers.length; k++, from += 4) {
      const size = headers[from + 1];
      const sec = headers[from + 2];
      const nsec = headers[from + 3];
      let code = slots[slotOf(slots, shift, headers[from]) + 1] - 1;
      if (code < 0) {
        if (stopsAt?.(size, 0, 0, 0, this.largestSize)) return k;
        code = this.insert(headers[from], sec, nsec);
        ({ room: rows, slots, shift } = this);
      }
      const at = code * ROW_NUMBERS;
      if (size > rows[at + MAX_SIZE]) {
        const [count, least, most] = [rows[at + COUNT], rows[at + MIN_SIZE], rows[at + MAX_SIZE]];
        if (stopsAt?.(size, count, least, most, this.largestSize)) return k;
        rows[at + MAX_SIZE] = size;
        this.largestSize = Math.max(this.largestSize, size);
      }
      if (size < rows[at + MIN_SIZE]) rows[at + MIN_SIZE] = size;
      codes[k] = code;
      rows[at + COUNT]++;
      rows[at + BYTES] += size;
      widen(rows, at, sec, nsec);
    }
    return headers.length / 4;
  }

  /** A view, which is true until the table is next added to. */
  get rows(): Float64Array {
    return this.room.subarray(0, this.size * ROW_NUMBERS);
  }

  /** Takes over the rows of a table that has gone on from this one. */
  replaceRows(rows: Float64Array): void {
    for (let at = this.size * ROW_NUMBERS; at < rows.length; at += ROW_NUMBERS) {
      this.insert(rows[at + ID], 0, 0);
    }
    this.room.set(rows);
    this.findLargest();
  }

  /** Adds the rows of another table, with `offset` added to their times. */
  merge(others: Float64Array, offset: Nanos): void {
    const [offsetSec, offsetNsec] = splitTime(offset);
    for (let from = 0; from < others.length; from += ROW_NUMBERS) {
      let code = this.codeOf(others[from + ID]);
      for (let time = from + START_SEC; time <= from + END_SEC; time += END_SEC - START_SEC) {
        const carry = others[time + 1] + offsetNsec >= 1e9 ? 1 : 0;
        const sec = others[time] + offsetSec + carry;
        const nsec = others[time + 1] + offsetNsec - carry * 1e9;
        if (code < 0) code = this.insert(others[from + ID], sec, nsec);
        widen(this.room, code * ROW_NUMBERS, sec, nsec);
      }
      const [rows, at] = [this.room, code * ROW_NUMBERS];
      rows[at + COUNT] += others[from + COUNT];
      rows[at + BYTES] += others[from + BYTES];
      rows[at + MIN_SIZE] = Math.min(rows[at + MIN_SIZE], others[from + MIN_SIZE]);
      rows[at + MAX_SIZE] = Math.max(rows[at + MAX_SIZE], others[from + MAX_SIZE]);
      this.largestSize = Math.max(this.largestSize, rows[at + MAX_SIZE]);
    }
  }

  private findLargest(): void {
    for (let at = 0; at < this.size * ROW_NUMBERS; at += ROW_NUMBERS) {
      this.largestSize = Math.max(this.largestSize, this.room[at + MAX_SIZE]);
    }
  }

  private insert(id: number, sec: number, nsec: number): number {
    if (this.size * ROW_NUMBERS === this.room.length) this.grow();
    this.room.set([id, 0, 0, Infinity, 0, sec, nsec, sec, nsec], this.size * ROW_NUMBERS);
    this.enter(id, this.size);
    return this.size++;
  }

  private enter(id: number, code: number): void {
    const slot = slotOf(this.slots, this.shift, id);
    this.slots[slot] = id;
    this.slots[slot + 1] = code + 1;
  }

  /** Doubles the room. At most half of the slots are ever taken. */
  private grow(): void {
    const bits = Math.max(6, 32 - Math.clz32(this.size));
    const rows = new Float64Array(ROW_NUMBERS << bits);
    rows.set(this.room);
    this.room = rows;
    this.slots = new Int32Array(4 << bits);
    this.shift = 31 - bits;
    for (let code = 0; code < this.size; code++) this.enter(rows[code * ROW_NUMBERS + ID], code);
  }
}

/** Makes the row at `at` span a time. */
function widen(rows: Float64Array, at: number, sec: number, nsec: number): void {
  if (compareTime(sec, nsec, rows, at + END_SEC) > 0) {
    rows[at + END_SEC] = sec;
    rows[at + END_NSEC] = nsec;
  } else if (compareTime(sec, nsec, rows, at + START_SEC) < 0) {
    rows[at + START_SEC] = sec;
    rows[at + START_NSEC] = nsec;
  }
}

/** Where `id` is in `slots`, or would be put. */
function slotOf(slots: Int32Array, shift: number, id: number): number {
  let slot = (Math.imul(id, 0x9e3779b1) >>> shift) << 1;
  while (slots[slot] !== id && slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
  return slot;
}
