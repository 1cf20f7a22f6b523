import type { Cursor } from '../binlog/cursor';
import type { Log } from '../binlog/log';
import { along } from './along';
import type { History } from './history';
import type { Series } from './series';

/** A glitch of 1e38 would leave its rounding error in the sum for good, so such values sum apart. */
const HUGE = 1e15;

type Point = [value: number, sec: number, nsec: number];
/** Makes the series anew for each history that it is given. */
type Compile = (history: History) => Series;

/** Gives a series' points a second time, as they leave the window. */
interface Trail {
  entered?(value: number, record: Cursor): void;
  /** Writes the oldest point that it has not given yet into `into`, from `at`. */
  next(into: number[], at: number): void;
}

/** The mean of the points that are less than `window` nanoseconds old. */
export function movingMean(compile: Compile, window: number, history: History): Series {
  const { state, log } = history;
  const series = compile(history);
  const trail = log ? trailInLog(log, compile, history.fork()) : trailInMemory();
  const [usual, huge] = [new Sum(history), new Sum(history)];
  const OLDEST = history.reserve(NaN, 0, 0);
  const LATEST = history.reserve(0, 0);
  const age = (at: number, { sec, nsec }: Cursor) =>
    (sec - state[at]) * 1e9 + (nsec - state[at + 1]);
  const sumFor = (value: number) => (Math.abs(value) < HUGE ? usual : huge);

  return along(series, history, (value, record) => {
    // After the clock is set back, the points from before would never grow old.
    const hasRestarted = age(LATEST, record) <= -window;
    while (usual.count + huge.count > 0) {
      if (Number.isNaN(state[OLDEST])) trail.next(state, OLDEST);
      if (age(OLDEST + 1, record) < window && !hasRestarted) break;
      sumFor(state[OLDEST]).add(-state[OLDEST], -1);
      state[OLDEST] = NaN;
    }
    trail.entered?.(value, record);
    sumFor(value).add(value, 1);
    state[LATEST] = record.sec;
    state[LATEST + 1] = record.nsec;
    return (usual.total + huge.total) / (usual.count + huge.count);
  });
}

/** A second reader, which keeps memory and saved states small however long the window is. */
function trailInLog(log: Log, compile: Compile, history: History): Trail {
  const { state } = history;
  const series = compile(history);
  const NEXT = history.reserve(0);
  const cursor = log.cursor();
  return {
    next(into, at) {
      while (cursor.seek(state[NEXT]++)) {
        history.observe(cursor);
        into[at] = series.holds(cursor.id) ? series.number(cursor) : NaN;
        if (Number.isFinite(into[at])) break;
      }
      into[at + 1] = cursor.sec;
      into[at + 2] = cursor.nsec;
    },
  };
}

function trailInMemory(): Trail {
  let newer: Point[] = [];
  let older: Point[] = [];
  return {
    entered: (value, { sec, nsec }) => newer.push([value, sec, nsec]),
    next(into, at) {
      if (older.length === 0) [older, newer] = [newer.reverse(), []];
      older.pop()?.forEach((number, k) => (into[at + k] = number));
    },
  };
}

/** A sum that carries its rounding error along (Neumaier's way), in a history's state. */
class Sum {
  private readonly state: number[];
  private readonly at: number;

  constructor(history: History) {
    this.state = history.state;
    this.at = history.reserve(0, 0, 0);
  }

  get total(): number {
    return this.state[this.at] + this.state[this.at + 1];
  }

  get count(): number {
    return this.state[this.at + 2];
  }

  add(value: number, count: 1 | -1): void {
    const { state, at } = this;
    const before = state[at];
    const sum = (state[at] = before + value);
    state[at + 1] +=
      Math.abs(before) >= Math.abs(value) ? before - sum + value : value - sum + before;
    if ((state[at + 2] += count) === 0) state[at] = state[at + 1] = 0;
  }
}
