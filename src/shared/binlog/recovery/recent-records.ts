import type { IndexBuilder } from '../index-builder';
import { headerOf, type Header } from './header';

/** Garbage may read as many records before the chain breaks, so this many wait to be indexed. */
const HELD_RECORDS = 64;
/** The indexed records from which a log's habits are learnt. */
const REMEMBERED_RECORDS = 64;
/** All that recovery looks back on. */
export const RECENT_RECORDS = HELD_RECORDS + REMEMBERED_RECORDS;
/** Indexing in batches keeps both the scan's loop and the index's loop tight. */
const BATCH_RECORDS = 1024;

/** The last records of a scan, on their way into the index. */
export class RecentRecords {
  private readonly positions = new Float64Array(BATCH_RECORDS);
  private readonly fields = new Int32Array(4 * BATCH_RECORDS);
  private count = 0;
  /** How many of them are in the index. */
  private indexed = 0;

  constructor(private readonly builder: IndexBuilder) {}

  push(position: number, id: number, size: number, sec: number, nsec: number): void {
    const { fields, count } = this;
    this.positions[count] = position;
    fields[4 * count] = id;
    fields[4 * count + 1] = size;
    fields[4 * count + 2] = sec;
    fields[4 * count + 3] = nsec;
    if (++this.count === BATCH_RECORDS) this.settle();
  }

  /** Indexes the records that enough others have followed. */
  settle(): void {
    this.indexUpTo(this.count - HELD_RECORDS);
    const forgotten = Math.max(0, this.indexed - REMEMBERED_RECORDS);
    this.positions.copyWithin(0, forgotten, this.count);
    this.fields.copyWithin(0, 4 * forgotten, 4 * this.count);
    this.count -= forgotten;
    this.indexed -= forgotten;
  }

  /** Oldest first: the records that are in the index, and those that can still be taken back. */
  list(): { indexed: Header[]; held: Header[] } {
    const { fields, positions } = this;
    const all: Header[] = [];
    for (let k = 0, at = 0; k < this.count; k++, at += 4) {
      all.push(headerOf(positions[k], fields[at], fields[at + 1], fields[at + 2], fields[at + 3]));
    }
    return { indexed: all.slice(0, this.indexed), held: all.slice(this.indexed) };
  }

  /** Indexes the held records that start before `position`, and forgets the others. */
  release(position: number): void {
    while (this.count > this.indexed && this.positions[this.count - 1] >= position) this.count--;
    this.indexUpTo(this.count);
  }

  /** For when the index has been taken further by other means. */
  forget(): void {
    this.count = this.indexed = 0;
  }

  private indexUpTo(end: number): void {
    const { builder, fields } = this;
    // A scan that extends an index starts with records that are in it already.
    while (this.indexed < end && this.positions[this.indexed] < builder.end) this.indexed++;
    builder.add(fields.subarray(4 * this.indexed, 4 * Math.max(0, end)));
    this.indexed = Math.max(this.indexed, end);
  }
}
