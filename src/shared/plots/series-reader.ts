import type { Cursor } from '../binlog/cursor';
import { firstIndex } from '../search';
import { joinTime, toSeconds, type Nanos } from '../time';
import { Digest, isEmpty } from './digest';
import type { Sampler } from './sampler';
import { pageOf, placeOf, type Summary } from './summary';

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
    visit: (time: number, value: number, tag: number) => void,
    last = rows[at + Digest.toRecord],
  ): void {
    const { cursor, sampler } = this;
    const { origin } = this.summary;
    cursor.seek(rows[at + Digest.fromRecord]);
    sampler.resumeAt(cursor, rows[at + Digest.opening]);
    visit(cursor.sec - origin + cursor.nsec / 1e9, sampler.value, sampler.tag);
    while (cursor.n < last && cursor.next()) {
      if (!sampler.holds(cursor.id) || !sampler.take(cursor)) continue;
      visit(cursor.sec - origin + cursor.nsec / 1e9, sampler.value, sampler.tag);
    }
  }

  /** The series' latest point at or before record `n`. */
  readingAt(n: number): { value: number; text: string } | undefined {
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
    cursor.seek(record);
    return { value: sampler.value, text: sampler.text(cursor) };
  }
}
