import { joinTime, type Nanos } from '../time';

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

const [ID, COUNT, BYTES, MIN_SIZE, MAX_SIZE, START_SEC, START_NSEC, END_SEC, END_NSEC, STRIDE] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9,
];

/** The ids of a table's rows, by code. */
export function idsByCode(rows: Float64Array): Int32Array {
  const ids = new Int32Array(rows.length / STRIDE);
  for (let code = 0; code < ids.length; code++) ids[code] = rows[code * STRIDE + ID];
  return ids;
}

export function statsByCode(rows: Float64Array, offset: Nanos): IdStats[] {
  return Array.from({ length: rows.length / STRIDE }, (_, code) => {
    const at = code * STRIDE;
    return {
      id: rows[at + ID],
      count: rows[at + COUNT],
      bytes: rows[at + BYTES],
      minSize: rows[at + MIN_SIZE],
      maxSize: rows[at + MAX_SIZE],
      start: joinTime(rows[at + START_SEC], rows[at + START_NSEC]) + offset,
      end: joinTime(rows[at + END_SEC], rows[at + END_NSEC]) + offset,
    };
  });
}

/**
 * Gives each id a code, in order of appearance, and keeps its statistics. It runs once per record,
 * where a `Map` of objects would cost more than the rest of indexing.
 */
export class IdTable {
  size: number;
  private rows: Float64Array;
  /** Open addressing: a code plus 1, or 0 for a free slot. */
  private slots = new Int32Array(0);
  private shift = 0;

  constructor(rows: Float64Array) {
    this.size = rows.length / STRIDE;
    this.rows = rows;
    this.grow();
  }

  /** The id's code, or -1 if it has not been seen. */
  codeOf(id: number): number {
    return this.slots[this.slotOf(id)] - 1;
  }

  /** Counts a record and returns its id's code. */
  add(id: number, size: number, sec: number, nsec: number): number {
    let code = this.codeOf(id);
    if (code < 0) code = this.insert(id);
    const { rows } = this;
    const at = code * STRIDE;
    rows[at + COUNT]++;
    rows[at + BYTES] += size;
    if (size < rows[at + MIN_SIZE]) rows[at + MIN_SIZE] = size;
    if (size > rows[at + MAX_SIZE]) rows[at + MAX_SIZE] = size;
    const startSec = rows[at + START_SEC];
    if (sec < startSec || (sec === startSec && nsec < rows[at + START_NSEC])) {
      rows[at + START_SEC] = sec;
      rows[at + START_NSEC] = nsec;
    }
    const endSec = rows[at + END_SEC];
    if (sec > endSec || (sec === endSec && nsec > rows[at + END_NSEC])) {
      rows[at + END_SEC] = sec;
      rows[at + END_NSEC] = nsec;
    }
    return code;
  }

  copyRows(): Float64Array {
    return this.rows.slice(0, this.size * STRIDE);
  }

  private slotOf(id: number): number {
    const { slots, rows } = this;
    let slot = Math.imul(id, 0x9e3779b1) >>> this.shift;
    while (slots[slot] !== 0 && rows[(slots[slot] - 1) * STRIDE + ID] !== id) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private insert(id: number): number {
    if (this.size * STRIDE === this.rows.length) this.grow();
    this.rows.set([id, 0, 0, Infinity, 0, Infinity, 0, -Infinity, 0], this.size * STRIDE);
    this.slots[this.slotOf(id)] = ++this.size;
    return this.size - 1;
  }

  private grow(): void {
    const bits = Math.max(6, 32 - Math.clz32(this.size));
    const rows = new Float64Array(STRIDE << bits);
    rows.set(this.rows);
    this.rows = rows;
    this.slots = new Int32Array(4 << bits);
    this.shift = 30 - bits;
    for (let code = 0; code < this.size; code++) {
      this.slots[this.slotOf(rows[code * STRIDE + ID])] = code + 1;
    }
  }
}
