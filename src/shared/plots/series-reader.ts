import type { Cursor } from '../binlog/cursor';
import { firstIndex } from '../search';
import { joinTime, toSeconds, type Nanos } from '../time';
import { Digest, isEmpty, type PointVisitor } from './digest';
import type { Sampler } from './sampler';
import { PAGE_DIGESTS, pageOf, placeOf, type Summary } from './summary';

/** Of a value that was worked out. A field shows all that it has. */
const SHOWN_DIGITS = 8;

export interface Reading {
  value: number;
  text: string;
  record: number;
}

/** A summary with the means to read the points of its leaves from the log again. */
export class SeriesReader {
  constructor(
    readonly summary: Summary,
    private readonly sampler: Sampler,
    private readonly cursor: Cursor,
  ) {}

  /** A time as the summary counts it, rounded as its points' times are. */
  secondsOf(time: Nanos): number {
    return toSeconds(time - joinTime(this.summary.origin, 0));
  }

  /** Visits a leaf's points in file order, up to and with record `last`. */
  readLeaf(
    rows: Float64Array,
    at: number,
    visit: PointVisitor,
    last = rows[at + Digest.toRecord],
  ): void {
    const { cursor, sampler } = this;
    const { origin, leaves, states, openState } = this.summary;
    const leaf = rows[at + Digest.leaf];
    if (leaf === leaves || openState.length === 0) sampler.restore(openState, 0);
    else
      sampler.restore(
        states[Math.floor(leaf / PAGE_DIGESTS)],
        (leaf % PAGE_DIGESTS) * openState.length,
      );
    cursor.seek(rows[at + Digest.fromRecord]);
    do {
      if (!sampler.reads(cursor.id) || !sampler.take(cursor)) continue;
      visit(cursor.sec - origin + cursor.nsec / 1e9, sampler.value, sampler.tag, cursor.n);
    } while (cursor.n < last && cursor.next());
  }

  /** The series' latest point at or before record `n`. */
  readingAt(n: number): Reading | undefined {
    const { summary, cursor, sampler } = this;
    const leafAt = (k: number): [Float64Array, number] =>
      k < summary.leaves ? [pageOf(summary, 0, k), placeOf(k)] : [summary.open, 0];
    const after = firstIndex(summary.leaves + Number(!isEmpty(summary.open, 0)), (k) => {
      const [rows, at] = leafAt(k);
      return rows[at + Digest.fromRecord] > n;
    });
    if (after === 0) return undefined;
    const [rows, at] = leafAt(after - 1);
    let record = 0;
    this.readLeaf(rows, at, () => (record = cursor.n), Math.min(n, rows[at + Digest.toRecord]));
    // The exact value needs the history as it was at that record.
    if (cursor.n !== record) this.readLeaf(rows, at, () => undefined, record);
    return { value: sampler.value, text: sampler.text(cursor, SHOWN_DIGITS), record };
  }
}
