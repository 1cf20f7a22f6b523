import type { IndexBuilder } from '../index-builder';
import type { Header } from './header';

/** A step of time this long is usual in any log, and a pause this long is no surprise. */
const USUAL_STEP_SECONDS = 1;
const LONGEST_PAUSE_SECONDS = 3600;
/** Ids up to here are ordinary in any log. */
const ORDINARY_ID = 0xffff;
/** After this many records of one size, another size for that id is taken for damage. */
const FIXED_SIZE_RECORDS = 8;
/** With this many records for each id, a log has shown its ids. */
const SETTLED_RECORDS_PER_ID = 10;

/** Small numbers in a payload read as a time this close after a whole second. */
const ROUND_SECONDS = 1e-5;

const isRound = (time: number): boolean => time - Math.floor(time) < ROUND_SECONDS;

export type Step = 'usual' | 'pause' | 'wild';

/** What the records before a break are like: the measure for the headers around it. */
export class Habits {
  readonly records: Header[] = [];
  /** How far time may step back, in seconds. It is 0 in a log that keeps its order. */
  slack = 0;
  largestSize = 0;
  private usualStep = USUAL_STEP_SECONDS;
  private readonly sizes = new Map<number, { count: number; least: number; most: number }>();
  private leastId = 1;
  private mostId = ORDINARY_ID;
  private hasEmpty = false;
  private roundTimes = 0;

  constructor(
    records: readonly Header[],
    private readonly index: IndexBuilder,
  ) {
    for (const header of records) this.learn(header);
  }

  get last(): Header | undefined {
    return this.records.at(-1);
  }

  /** Whether times are regular enough to tell the log's records from others. */
  get isOrderly(): boolean {
    return this.slack <= USUAL_STEP_SECONDS && this.usualStep <= LONGEST_PAUSE_SECONDS;
  }

  learn(header: Header): void {
    const { id, size, time } = header;
    const step = time - (this.last?.time ?? time);
    this.records.push(header);
    this.slack = Math.max(this.slack, -2 * step);
    this.usualStep = Math.max(this.usualStep, 4 * step, this.slack);
    this.leastId = Math.min(this.leastId, 16 * id);
    this.mostId = Math.max(this.mostId, 16 * id);
    this.largestSize = Math.max(this.largestSize, size);
    this.hasEmpty ||= size === 0;
    if (isRound(time)) this.roundTimes++;
    const { count, least, most } = this.sizes.get(id) ?? { count: 0, least: size, most: size };
    this.sizes.set(id, {
      count: count + 1,
      least: Math.min(least, size),
      most: Math.max(most, size),
    });
  }

  knows(id: number): boolean {
    return this.sizes.has(id) || this.index.ids.codeOf(id) >= 0;
  }

  isOrdinary(id: number): boolean {
    return (id >= this.leastId && id <= this.mostId) || this.knows(id);
  }

  /** Whether the log has yet to show all its ids, and this is a likely one. `ahead` counts later records. */
  allowsNewId(id: number, ahead: ReadonlyMap<number, number>): boolean {
    let records = Math.max(this.index.records, this.records.length);
    let ids = Math.max(this.index.ids.size, this.sizes.size);
    for (const [other, count] of ahead) {
      records += count;
      if (!this.knows(other)) ids++;
    }
    return this.isOrdinary(id) && records <= SETTLED_RECORDS_PER_ID * ids;
  }

  hasUsualSize({ id, size }: Header): boolean {
    const seen = this.sizes.get(id);
    if (!seen) return false;
    const margin = (seen.most - seen.least) / 2;
    return size >= seen.least - margin && size <= seen.most + margin;
  }

  /** An empty payload in a log without any, or a new size for an id that has kept to one. */
  hasOddSize({ id, size }: Header): boolean {
    if (size === 0) return !this.hasEmpty;
    const seen = this.sizes.get(id);
    if (!seen || seen.count < FIXED_SIZE_RECORDS) return false;
    return seen.least === seen.most && size !== seen.least;
  }

  /** A round time, in a log whose clock seldom shows one. */
  hasOddTime({ time }: Header): boolean {
    return isRound(time) && 4 * this.roundTimes < this.records.length;
  }

  step(from: number, to: number): Step {
    const step = to - from;
    if (step < -this.slack || step > this.usualStep + LONGEST_PAUSE_SECONDS) return 'wild';
    return step > this.usualStep ? 'pause' : 'usual';
  }
}
