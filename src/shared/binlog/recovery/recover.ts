import { formatCount } from '../../units';
import type { IndexBuilder } from '../index-builder';
import { Habits } from './habits';
import type { Header } from './header';
import type { Probe } from './probe';
import type { RecentRecords } from './recent-records';
import { Search } from './search';

/** Fewer records than this say too little about a log to doubt a header by. */
const YOUNG_RECORDS = 8;
/** A payload counts as zeroed if it ends in this many zeros, and as many of its kind do not. */
const ZEROED_BYTES = 4;

/** The least step that shows in an epoch time as seconds. */
const TICK_SECONDS = 5e-7;

export interface Recovery {
  /** Where the damage starts: at the break, or at a record before it that cannot be believed. */
  from: number;
  /** Where records resume; undefined if they never do. */
  to?: number;
  reason: string;
}

/**
 * Decides what is lost where the chain of records breaks at `position`. With `looksBack`, the way
 * back may also lie within the records that lead there.
 */
export function recover(
  probe: Probe,
  index: IndexBuilder,
  recent: RecentRecords,
  { position, looksBack }: { position: number; looksBack: boolean },
  report: (position: number) => void,
): Recovery {
  const { indexed, held } = recent.list();
  const overrun = probe.header(position);
  const suspects = overrun ? [...held, overrun] : held;

  // A believable header vouches for the records that lead to it, but not for its own length.
  const habits = new Habits(indexed, index);
  /** The last header that is believable, and the last that is beyond doubt. */
  let [anchor, certain] = [-1, -1];
  for (const [k, header] of suspects.entries()) {
    if (!isBelievable(header, suspects[k - 1], habits, header === overrun)) continue;
    if (habits.hasUsualSize(header) && !habits.hasOddTime(header)) certain = k;
    while (anchor < k) habits.learn(suspects[++anchor]);
  }

  const start = suspects[Math.max(certain, 0)]?.position ?? position;
  const isCut = probe.isCut(position);
  const next = new Search(probe, habits, {
    position,
    from: looksBack ? start + Number(anchor >= 0) : position,
    claimedEnd: suspects[anchor]?.end ?? start,
    isCut,
    isWary: isCut && (certain < 0 || !habits.isOrderly),
    floor: floorOf(habits.records.slice(Math.max(0, indexed.length + certain - 1)), overrun),
  }).run(report);
  if (!next && isCut) return { from: position, reason: probe.fault(position) };

  const lost = held.find((header, k) => {
    if (next && header.end > next.position) return true;
    if (k !== anchor) return k > anchor && !isSpared(header, habits, next);
    return isTorn(header, new Habits(habits.records.slice(0, -1), index), probe, next);
  });
  const from = lost?.position ?? position;
  return { from, to: next?.position, reason: explain(probe, position, lost ?? overrun, next) };
}

/** The least time of a record that continues the log, whose last times may be damaged. */
function floorOf(last: Header[], overrun?: Header): number {
  const least = Math.min(...last.map(({ time }) => time));
  if (!overrun || overrun !== last.at(-1) || last.length === 1) return least;
  // The file may merely be cut, in a payload that holds a copy of the records before it.
  const previous = last[last.length - 2].time;
  return Math.min(overrun.time, previous + TICK_SECONDS);
}

function isBelievable(
  header: Header,
  previous: Header | undefined,
  habits: Habits,
  endsFile: boolean,
): boolean {
  if (!habits.isOrdinary(header.id)) return false;
  if (!habits.last) return header.size > 0;
  if (header.size === 0 && habits.hasOddSize(header)) return false;
  const step = habits.step(habits.last.time, header.time);
  const isKnown = habits.knows(header.id);
  if (step === 'usual') return true;
  if (step === 'pause' && (habits.hasUsualSize(header) || (isKnown && endsFile))) return true;
  // Two known records that agree with each other: the clock was set.
  if (!isKnown || !previous || !habits.knows(previous.id)) return false;
  return habits.step(previous.time, header.time) === 'usual' && habits.hasUsualSize(header);
}

/** Whether the last believable record shows that the damage began within it. */
function isTorn(header: Header, habits: Habits, probe: Probe, next?: Header): boolean {
  if (habits.last && habits.hasOddSize(header)) return true;
  if (next && habits.last && next.time >= habits.last.time) {
    if (header.time > next.time + habits.slack) return true;
  }
  if (!probe.isZeroed(header.end) || probe.trailingZeros(header) < ZEROED_BYTES) return false;
  const alike = habits.records.filter(({ id }) => id === header.id);
  return alike.length >= ZEROED_BYTES && alike.every((other) => probe.trailingZeros(other) < 2);
}

/** Whether a record that is unlike those before it is kept all the same. */
function isSpared(header: Header, habits: Habits, next?: Header): boolean {
  if (!habits.isOrdinary(header.id) || habits.hasOddSize(header)) return false;
  const isLater = header.time >= (habits.last?.time ?? 0);
  if (!next) return isLater && habits.records.length < YOUNG_RECORDS;
  if (isLater) return habits.step(header.time, next.time) !== 'wild';
  const wasClockSetBack = next.time < (habits.last?.time ?? 0);
  return wasClockSetBack && habits.step(header.time, next.time) === 'usual';
}

function explain(probe: Probe, position: number, first?: Header, next?: Header): string {
  if (probe.logStart(first?.position ?? position)) return 'a second file header starts here';
  if (!first || !next || first.end <= next.position) return probe.fault(position);
  return `a record claims ${formatCount(first.size)} bytes, but another starts within them`;
}
