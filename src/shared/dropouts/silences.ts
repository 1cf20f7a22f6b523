import type { Log } from '../binlog/log';
import { walkIds } from '../filter/walk-ids';
import { fromSeconds, joinTime, toSeconds, type Nanos } from '../time';
import { countInterval, emptyIntervals, paceOf, SHORTEST_DROPOUT_SECONDS } from './pace';
import { type Pause, pausedTime } from './pauses';

/** Ids that appear after this many are not watched. */
const MOST_IDS = 4096;
/** Of each id, at least this many of the longest silences are kept. */
const KEPT_PER_ID = 500;

interface Silence {
  seconds: number;
  /** The record before it. */
  record: number;
  sec: number;
  nsec: number;
}

interface Watch {
  intervals: Float64Array;
  longest: Silence[];
  /** A silence no longer than this is not among the longest. */
  floor: number;
  /** The id's latest record. */
  record: number;
  sec: number;
  nsec: number;
}

/** What is known of each id's pace after `scanned` records. Plain data, to carry on from. */
export interface Silences {
  scanned: number;
  byId: Map<number, Watch>;
}

/** An id that was silent for far longer than its usual interval. */
export interface Dropout {
  id: number;
  /** The id's last record before the silence, and its time. */
  record: number;
  from: Nanos;
  to: Nanos;
  /** In seconds. */
  usual: number;
  /** Whether the id never came back. */
  isFinal: boolean;
}

export const noSilences = (): Silences => ({ scanned: 0, byId: new Map() });

/** Takes in the records from `silences.scanned` up to `to`. What is usual is only known afterwards. */
export function watchSilences(log: Log, silences: Silences, to: number): void {
  const { byId } = silences;
  const watchOf = (id: number): Watch | undefined => {
    if (!byId.has(id) && byId.size < MOST_IDS) {
      const floor = SHORTEST_DROPOUT_SECONDS;
      byId.set(id, {
        intervals: emptyIntervals(),
        longest: [],
        floor,
        record: -1,
        sec: NaN,
        nsec: 0,
      });
    }
    return byId.get(id);
  };
  walkIds(log, [silences.scanned, to], watchOf, (cursor, watch) => {
    const { record, sec, nsec } = watch;
    const seconds = cursor.sec - sec + (cursor.nsec - nsec) / 1e9;
    countInterval(watch.intervals, seconds);
    if (seconds > watch.floor) keep(watch, { seconds, record, sec, nsec });
    watch.record = cursor.n;
    watch.sec = cursor.sec;
    watch.nsec = cursor.nsec;
  });
  silences.scanned = to;
}

function keep(watch: Watch, silence: Silence): void {
  if (watch.longest.push(silence) < 2 * KEPT_PER_ID) return;
  watch.longest = watch.longest.sort((a, b) => b.seconds - a.seconds).slice(0, KEPT_PER_ID);
  watch.floor = watch.longest[KEPT_PER_ID - 1].seconds;
}

/** The dropouts among the records scanned, the longest first. Time in `pauses` is no silence. */
export function dropoutsOf(log: Log, { scanned, byId }: Silences, pauses: Pause[] = []): Dropout[] {
  if (scanned === 0) return [];
  const end = log.at(scanned - 1).time;
  const paused = pausedTime(pauses, end);
  return [...byId]
    .flatMap(([id, { intervals, longest, record, sec, nsec }]) => {
      const { usual, limit } = paceOf(intervals);
      if (limit === Infinity) return [];
      const final = { seconds: toSeconds(end - joinTime(sec, nsec)), record, sec, nsec };
      return [...longest, final]
        .filter(({ seconds }) => seconds > limit)
        .map((silence): Dropout => {
          const from = joinTime(silence.sec, silence.nsec);
          const to = from + fromSeconds(silence.seconds);
          return { id, record: silence.record, from, to, usual, isFinal: silence === final };
        })
        .filter(({ from, to }) => toSeconds(to - from - paused(from, to)) > limit);
    })
    .sort((a, b) => Number(b.to - b.from - (a.to - a.from)));
}
