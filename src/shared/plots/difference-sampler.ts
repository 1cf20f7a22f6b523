import type { Cursor } from '../binlog/cursor';
import type { Log } from '../binlog/log';
import type { Decoder } from '../profiles/decoder';
import { splitTime, type Nanos } from '../time';
import { Sampler, type Series } from './sampler';
import { roundedText } from './source-values';

/** Another run, with what is added to its times to line it up. */
export interface OtherRun {
  log: Log;
  offset: Nanos;
}

/** The numbers that it keeps of a point of the other run, whose time is lined up. */
const [VALUE, SEC, NSEC, POINT] = [0, 1, 2, 3];

/**
 * A series minus the same of another run, at each of its own points. The other is taken on the straight
 * line between its points, or for states as it last was. Outside its points the difference is NaN.
 */
export class DifferenceSampler extends Sampler {
  override readonly labels = undefined;
  private readonly other: Sampler;
  private readonly cursor: Cursor;
  private readonly shift: [sec: number, nsec: number];
  /** Places in the state: the other's two latest points, and its next record. */
  private readonly before: number;
  private readonly after: number;
  private readonly next: number;

  constructor(series: Series, decoder: Decoder | undefined, log: Log, run: OtherRun) {
    super(series, decoder, log);
    this.other = new Sampler(series, decoder, run.log);
    this.cursor = run.log.cursor();
    this.shift = splitTime(run.offset);
    this.before = this.history.reserve(NaN, NaN, 0);
    this.after = this.history.reserve(NaN, NaN, 0);
    this.next = this.history.reserve(0);
  }

  override take(cursor: Cursor): boolean {
    this.approach(cursor);
    if (!super.take(cursor)) return false;
    const difference = this.value - this.otherAt(cursor);
    this.value = Number.isFinite(difference) ? difference : NaN;
    return true;
  }

  override save(into: number[], at: number): number {
    return this.other.save(into, super.save(into, at));
  }

  override restore(saved: ArrayLike<number>, at: number): number {
    return this.other.restore(saved, super.restore(saved, at));
  }

  override text(_cursor: Cursor, digits?: number): string {
    return Number.isNaN(this.value) ? '' : roundedText(this.value, digits);
  }

  /** Nanoseconds from a point to a record. NaN while there is no such point. */
  private since(point: number, { sec, nsec }: Cursor): number {
    const { state } = this.history;
    return (sec - state[point + SEC]) * 1e9 + (nsec - state[point + NSEC]);
  }

  /** Reads the other run up to its first point that is later than the record, or to its end. */
  override approach(record: Cursor): void {
    const { cursor, other, before, after, next, shift } = this;
    const { state } = this.history;
    while (!(this.since(after, record) < 0) && cursor.seek(state[next])) {
      state[next]++;
      if (!other.reads(cursor.id) || !other.take(cursor)) continue;
      for (let k = 0; k < POINT; k++) state[before + k] = state[after + k];
      state[after + VALUE] = other.value;
      state[after + SEC] = cursor.sec + shift[0];
      state[after + NSEC] = cursor.nsec + shift[1];
    }
  }

  private otherAt(record: Cursor): number {
    const { state } = this.history;
    const sinceBefore = this.since(this.before, record);
    const sinceAfter = this.since(this.after, record);
    const earlier = state[this.before + VALUE];
    const later = state[this.after + VALUE];
    if (sinceAfter === 0) return later;
    if (!(sinceBefore >= 0 && sinceAfter < 0)) return NaN;
    if (sinceBefore === 0 || this.other.labels) return earlier;
    return earlier + ((later - earlier) * sinceBefore) / (sinceBefore - sinceAfter);
  }
}
