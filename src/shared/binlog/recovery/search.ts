import { RECORD_HEADER_BYTES } from '../format';
import type { Habits, Step } from './habits';
import { isWellFormed, type Header } from './header';
import { SIGNATURE_START, type Probe } from './probe';

/** How far a chain is followed to find where a payload's records end and the log's own resume. */
export const LOOK_AHEAD_RECORDS = 1024;
/** A log within the file is followed to its end, but over the same stretch only once. */
const REWALKED_RECORDS = 64;

// A chain earns points for each trait that garbage would hardly have, and loses some for each
// oddity. A record that is like its forerunners in id, size and time earns `perfect`.
const POINTS = {
  knownId: 2,
  ordinaryId: 1,
  oddId: -2,
  usualSize: 1,
  oddSize: -3,
  oddTime: -3,
  endsFile: 6,
};
const STEP_POINTS: Record<Step, number> = { usual: 3, pause: 1, wild: -2 };
const NEEDED = { perfect: 6, toContinue: 10, toStartAnew: 20, hopeless: -5 };
const SCORED_RECORDS = 16;

/** A header with a strange id and a larger size is not worth a read at the far end of it. */
const STRANGER_BYTES = 1024 * 1024;
/** How far past a chain that starts anew we still look for one that continues the log. */
const HORIZON_BYTES = 64 * 1024;
const REPORT_BYTES = 1024 * 1024;

export interface Break {
  /** Where the chain of records failed. */
  position: number;
  /** The search starts here. */
  from: number;
  /** Bytes before this are the payload of a believable record, unless that record is damaged. */
  claimedEnd: number;
  /** Whether the file may merely have been cut there. */
  isCut: boolean;
  /** Whether it may, and the log is too short or irregular to say otherwise on little evidence. */
  isWary: boolean;
  /** A record that continues the log is no earlier than this time. */
  floor: number;
}

interface Walk {
  last: Header;
  /** The log's own record that follows a run of records held in a payload. */
  seam?: Header;
  /** The records of each id. */
  counts: Map<number, number>;
}

/**
 * Finds the first record after a break by trying every byte. Each try reads a bounded number of
 * headers, or else moves the search past those it read, so the time is linear in the bytes skipped.
 */
export class Search {
  private position: number;
  private limit: number;
  /** The best so far: a sound chain with other times than the log had, as after a restart. */
  private fallback?: Header;
  /** The next header of the last chain that was judged: it would only get the same verdict. */
  private judged = -1;
  /** Where that verdict ends. */
  private judgedEnd = 0;
  /** How far the chain of a log within the file has been followed. */
  private walkedEnd = 0;

  constructor(
    private readonly probe: Probe,
    private readonly habits: Habits,
    private readonly broken: Break,
  ) {
    this.position = broken.from;
    this.limit = probe.fileSize - RECORD_HEADER_BYTES;
  }

  run(report: (position: number) => void): Header | undefined {
    while (this.position <= this.limit) {
      const stop = this.position + REPORT_BYTES;
      while (this.advance(Math.min(stop, this.limit))) {
        const position = this.position++;
        const logStart = this.probe.logStart(position);
        const found = logStart ? this.tryInnerLog(position, logStart) : this.tryChain(position);
        if (found) return found;
      }
      if (this.position <= this.limit) report(this.position);
    }
    return this.fallback;
  }

  /** Moves to the next position, up to `stop`, that is worth a try. False if there is none. */
  private advance(stop: number): boolean {
    const { window } = this.probe;
    while (this.position <= stop) {
      let at = window.load(this.position, RECORD_HEADER_BYTES);
      if (at < 0) {
        // The file has shrunk under us.
        this.limit = -1;
        return false;
      }
      const { view, start } = window;
      const last = Math.min(stop, window.end - RECORD_HEADER_BYTES) - start;
      for (; at <= last; at++) {
        const id = view.getInt32(at, true);
        const size = view.getUint32(at + 4, true);
        if (id === SIGNATURE_START) break;
        if (isWellFormed(id, size, view.getInt32(at + 8, true), view.getUint32(at + 12, true))) {
          if (size <= STRANGER_BYTES || this.habits.isOrdinary(id)) break;
        }
      }
      this.position = start + at;
      if (at <= last) return true;
    }
    return false;
  }

  private tryChain(position: number): Header | undefined {
    const { habits, broken } = this;
    const first = this.probe.header(position);
    if (!first) return undefined;
    if (position === this.judged && position < this.judgedEnd) {
      return this.passOver(first.end, this.judgedEnd);
    }
    const isClaimed = position < broken.claimedEnd;
    const continues = this.stepTo(first) !== 'wild';
    if (!continues && (isClaimed || this.fallback)) return undefined;
    if (!this.isConvincing(first, continues, isClaimed)) return undefined;

    const { last, seam, counts } = this.walk(first, LOOK_AHEAD_RECORDS, false);
    // A chain that leads into the same break tells nothing about the way out.
    const reachesBreak = last.end === broken.position || last.position === broken.position;
    if (reachesBreak && position <= broken.position) return this.passOver(first.end, last.end);
    if (seam) return this.passOver(first.end, seam.position);
    // Damage that ends within an id leaves a record that is right in all else.
    const isOneOff = !habits.knows(first.id) && counts.get(first.id) === 1;
    if (isOneOff && (isClaimed || !habits.allowsNewId(first.id, counts))) return undefined;
    if (continues || !habits.last) return first;
    this.fallBackOn(first, position);
    return this.passOver(first.end, Infinity);
  }

  /** A file header: of a log held in a payload, or of one that was appended to this file. */
  private tryInnerLog(position: number, logStart: number): Header | undefined {
    const { claimedEnd, isCut, isWary } = this.broken;
    const first = this.probe.header(logStart);
    if (!first) return undefined;
    if (position === claimedEnd) return first;
    const { last, seam } = this.walk(
      first,
      position < this.walkedEnd ? REWALKED_RECORDS : Infinity,
      true,
    );
    this.walkedEnd = Math.max(this.walkedEnd, last.position);
    // In a log that is merely cut, no chain that starts before the break gets past it.
    const passesBreak = position < this.broken.position && last.position > this.broken.position;
    if ((isWary && !passesBreak) || last.position < claimedEnd)
      return this.passOver(logStart, last.end);
    if (seam) return this.passOver(logStart, seam.position);
    const isAppended = !isCut && !this.fallback && this.isConvincing(first, false, false);
    if (isAppended) this.fallBackOn(first, last.end);
    return this.passOver(logStart, last.end);
  }

  /** Leaves out a chain's headers from `from` to `to`. The bytes between them are still tried. */
  private passOver(from: number, to: number): undefined {
    this.judged = from;
    this.judgedEnd = to;
  }

  private fallBackOn(first: Header, from: number): void {
    this.fallback = first;
    this.limit = Math.min(this.limit, from + HORIZON_BYTES + 2 * this.habits.largestSize);
  }

  /** The step in time from the records before the break to `header`. */
  private stepTo({ time }: Header): Step {
    const { habits } = this;
    if (!habits.last) return 'wild';
    const { floor } = this.broken;
    return habits.step(Math.max(floor, Math.min(time, habits.last.time)), time);
  }

  private isConvincing(first: Header, continues: boolean, isClaimed: boolean): boolean {
    const { habits, probe } = this;
    const { isCut, isWary } = this.broken;
    const needed = continues && !isWary ? NEEDED.toContinue : NEEDED.toStartAnew;
    const ids = [first.id];
    let points = this.pointsOf(first, false) + (continues ? STEP_POINTS[this.stepTo(first)] : 0);
    if (points === NEEDED.perfect && !isClaimed && !isWary) return true;
    for (let header = first; points < needed;) {
      if (header.end === probe.fileSize) {
        if (isWary || (isCut && !continues)) return false;
        return points + POINTS.endsFile >= (isClaimed ? needed : NEEDED.perfect);
      }
      if (points <= NEEDED.hopeless || ids.length === SCORED_RECORDS) return false;
      const next = probe.header(header.end);
      if (!next) return false;
      // A table of equal numbers reads as a chain in which time stands still, so that earns nothing.
      if (next.time !== header.time) points += STEP_POINTS[habits.step(header.time, next.time)];
      points += this.pointsOf(next, ids.includes(next.id));
      ids.push(next.id);
      header = next;
    }
    return true;
  }

  private pointsOf(header: Header, isRepeated: boolean): number {
    const { habits } = this;
    let points = POINTS.oddId;
    if (habits.knows(header.id)) points = POINTS.knownId;
    else if (isRepeated || habits.isOrdinary(header.id)) points = POINTS.ordinaryId;
    if (habits.hasOddTime(header)) points += POINTS.oddTime;
    if (habits.hasOddSize(header)) return points + POINTS.oddSize;
    return habits.hasUsualSize(header) ? points + POINTS.usualSize : points;
  }

  /**
   * Follows a chain. Records that fill a payload lead straight on into the log's own, so the chain
   * may have a seam: a place where time leaps, back or forth, to where the log left off.
   */
  private walk(first: Header, most: number, isInnerLog: boolean): Walk {
    const { habits, probe } = this;
    const leftOff = habits.last?.time ?? Infinity;
    const walk: Walk = { last: first, counts: new Map([[first.id, 1]]) };
    let longestStep = 0;
    let isForeign = !habits.knows(first.id);
    for (let count = 1; count < most; count++) {
      const { last } = walk;
      const next = probe.header(last.end);
      if (!next) break;
      const step = next.time - last.time;
      const resumes = habits.isOrdinary(next.id) ? this.stepTo(next) : 'wild';
      const comesHome = isForeign && habits.knows(next.id);
      if (resumes !== 'wild' && step < -habits.slack) {
        if (resumes === 'usual' || next.time < (walk.seam ?? first).time) walk.seam = next;
      } else if (resumes !== 'wild' && !walk.seam) {
        const wasEarly = this.stepTo(last) === 'wild';
        const fitsPayload = next.position - first.position <= 2 * habits.largestSize;
        const catchesUp = fitsPayload && last.time <= leftOff && next.time > leftOff;
        const leaps = wasEarly && (comesHome || step > 4 * longestStep);
        if (leaps || (isInnerLog && (comesHome || catchesUp))) walk.seam = next;
      }
      longestStep = Math.max(longestStep, step);
      isForeign &&= !habits.knows(next.id);
      walk.counts.set(next.id, (walk.counts.get(next.id) ?? 0) + 1);
      walk.last = next;
    }
    return walk;
  }
}
