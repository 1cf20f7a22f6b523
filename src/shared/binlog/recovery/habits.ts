import { firstIndex } from '../../search';
import type { IdSizes, IdTable } from '../id-table';
import { outgrows } from './alarms';
import { hasTime, seemsEarly, stepBetween, type Header } from './header';

/** Fewer records than this say too little of a log to doubt a header by. */
const YOUNG_RECORDS = 8;
/** In nanoseconds: any log may step back this far, as threads take turns, or pause this long. */
const JITTER = 2e7;
const LONGEST_PAUSE = 3600e9;
/** A clock that steps back further than this cannot tell the log's records from others. */
const DISORDER = 2e9;
const ORDINARY_ID = 0xffff;
const MOST_REACH_BYTES = 1024 * 1024;

/** What a log is like before a place in it: the measure for the headers there. */
export class Habits {
  /** The last two records that have a time, latest first. */
  readonly clock: Header[] = [];
  readonly isYoung: boolean;
  readonly records: number;
  readonly idCount: number;
  /** The range of the recent ids. */
  readonly leastId: number = Infinity;
  readonly mostId: number = -Infinity;
  readonly largestSize: number;
  readonly hasEmpty: boolean;
  /** The shares of records that have no time, and that have the time of the one before. */
  readonly timeless: number;
  readonly still: number;
  /** The steps of its clock in nanoseconds, but for those of 0, from least to greatest. */
  readonly steps: Float64Array;
  /** Its clock's resolution in nanoseconds: a power of ten. */
  readonly tick: number = 1e9;
  /** How far its clock may step back, and what nine steps in ten stay below. */
  readonly slack: number;
  readonly usualStep: number;
  private readonly sizes = new Map<number, IdSizes>();
  private densities?: Float64Array;

  /** `recent` are the last records, in order. The last `unindexed` of them are not in `ids`. */
  constructor(
    private readonly ids: IdTable,
    indexed: number,
    readonly recent: readonly Header[],
    unindexed: number,
  ) {
    this.records = indexed + unindexed;
    this.isYoung = recent.length < YOUNG_RECORDS;
    this.idCount = ids.size;
    this.largestSize = ids.largestSize;
    for (const { id, size } of recent.slice(recent.length - unindexed)) {
      const { count, least, most } = this.sizesOf(id) ?? { count: 0, least: size, most: size };
      if (count === 0) this.idCount++;
      this.largestSize = Math.max(this.largestSize, size);
      this.sizes.set(id, {
        count: count + 1,
        least: Math.min(least, size),
        most: Math.max(most, size),
      });
    }

    const steps: number[] = [];
    for (const header of recent) {
      this.leastId = Math.min(this.leastId, header.id);
      this.mostId = Math.max(this.mostId, header.id);
      if (!hasTime(header)) continue;
      while (header.nsec % this.tick !== 0) this.tick /= 10;
      if (this.clock.length > 0) steps.push(stepBetween(this.clock[0], header));
      this.clock = this.clock.length > 0 ? [header, this.clock[0]] : [header];
    }
    this.steps = Float64Array.from(steps.filter((step) => step !== 0)).sort();
    this.hasEmpty = recent.some(({ size }) => size === 0);
    this.timeless = (recent.length - recent.filter(hasTime).length) / (recent.length || 1);
    this.still = (steps.length - this.steps.length) / (steps.length || 1);
    // One odd time makes a step each way, and is no habit.
    this.slack = Math.max(this.isYoung ? DISORDER : JITTER, -2 * (this.steps[1] ?? 0));
    this.usualStep = Math.max(0, this.steps[Math.floor(0.9 * (this.steps.length - 1))] ?? 1e9);
  }

  /** Whether its times are regular enough to overrule a chain that is unbroken. */
  get isOrderly(): boolean {
    const { steps } = this;
    return this.timeless > 1 / 2 || !(steps[steps.length >> 3] < -DISORDER);
  }

  /** Whether records often share a time. */
  get standsStill(): boolean {
    return this.timeless + this.still > 1 / 4;
  }

  /** The share of records that bring a new id. */
  get novelty(): number {
    return Math.max(2 ** -10, (this.idCount + 1) / (this.records + 2));
  }

  /** How far one of its payloads may stretch, in bytes. */
  get reach(): number {
    return Math.min(MOST_REACH_BYTES, 2 * this.largestSize + 256);
  }

  /** The chance of a step, for each nanosecond: each step that it made stands for any up to twice that. */
  densityAt(step: number): number {
    const { steps } = this;
    const sums = (this.densities ??= summedDensities(steps));
    const at = firstIndex(steps.length, (k) => 2 * steps[k] >= step + Number(step < 0));
    const k = step > 0 ? at : at - 1;
    return k >= 0 && k < steps.length ? sums[k] / steps.length : 0;
  }

  sizesOf(id: number): IdSizes | undefined {
    return this.sizes.get(id) ?? this.ids.sizesOf(id);
  }

  /** Whether an id is a likely one, if new. */
  isOrdinary(id: number): boolean {
    return id >= Math.min(1, this.leastId) && id <= Math.max(ORDINARY_ID, this.mostId);
  }

  /** Whether the id is known, and comes with such a size. */
  isFamiliar({ id, size }: Header): boolean {
    const seen = this.sizesOf(id);
    if (!seen) return false;
    const margin = (seen.most - seen.least) * Math.max(1 / 16, 4 / (seen.count + 4));
    return size >= Math.max(seen.least - margin, seen.least && 1) && size <= seen.most + margin;
  }

  /** An empty payload in a log without any, or a size that a well-known id never has. */
  hasOddSize(header: Header): boolean {
    if (this.isFamiliar(header)) return false;
    if (header.size === 0) return !this.hasEmpty && !this.isYoung;
    return (this.sizesOf(header.id)?.count ?? 0) >= YOUNG_RECORDS;
  }

  /** A size that only damage would give: odd, and not just at the edge of a range. */
  hasWrongSize(header: Header): boolean {
    const seen = this.sizesOf(header.id);
    if (!this.hasOddSize(header)) return false;
    return header.size === 0 || seen?.least === seen?.most || this.isOutgrown(header);
  }

  /** Whether its seconds are its size, and the log is not known to keep whole seconds. */
  isReadEarly(header: Header): boolean {
    if (!seemsEarly(header.size, header.sec, header.nsec)) return false;
    return this.isYoung || this.tick !== 1e9 || !this.isFamiliar(header);
  }

  isOutgrown({ id, size }: Header): boolean {
    const { count = 0, least = 0, most = 0 } = this.sizesOf(id) ?? {};
    return outgrows(size, count, least, most, this.largestSize);
  }

  /** Whether the header's time goes on from where the log left off, within `pause` nanoseconds. */
  isInStep(header: Header, pause = LONGEST_PAUSE + 4096 * this.usualStep): boolean {
    if (this.recent.length === 0) return true;
    if (!hasTime(header)) return this.timeless > 1 / 32;
    return this.clock.some((last) => {
      const step = stepBetween(last, header);
      return step >= -this.slack && step <= pause;
    });
  }

  /** Whether it goes on with no pause to speak of. */
  isClose(header: Header): boolean {
    return this.isInStep(header, 16 * this.usualStep);
  }

  /** Whether `later` is not before `earlier`, as far as this clock can tell. */
  isInOrder(earlier: Header, later: Header): boolean {
    return !hasTime(earlier) || !hasTime(later) || stepBetween(earlier, later) >= -this.slack;
  }
}

/** For each of the sorted steps, the density that it and the longer ones in its direction add up to. */
function summedDensities(steps: Float64Array): Float64Array {
  const sums = steps.map((step) => 1 / Math.abs(2 * step));
  for (let k = 1; steps[k] < 0; k++) sums[k] += sums[k - 1];
  for (let k = steps.length - 2; steps[k] > 0; k--) sums[k] += sums[k + 1];
  return sums;
}
