import type { Cursor } from '../binlog/cursor';
import { isTimed } from './functions';
import type { History } from './history';
import { isPresent } from './operand';
import type { Series } from './series';

/** Takes each finite point in turn, and gives the function's value there, or NaN for no point. */
type Step = (value: number, record: Cursor) => number;

interface Rule {
  usage: string;
  /** From this point's value, the previous point's, the seconds between them, and the last result. */
  next: (value: number, before: number, seconds: number, last: number) => number;
  /** Its value at the first point; by default it has none. */
  first?: (value: number) => number;
  /** What follows the unit. With none, the result is of the series' own sort. */
  per?: string;
}

const TURN = 2 * Math.PI;

export const RECURRENCES: ReadonlyMap<string, Rule> = new Map(
  Object.entries<Rule>({
    diff: { usage: 'diff(x)', next: (value, before) => value - before },
    deriv: {
      usage: 'deriv(x)',
      next: (value, before, seconds) => (seconds > 0 ? (value - before) / seconds : NaN),
      per: '/s',
    },
    integral: {
      usage: 'integral(x)',
      next: (value, before, seconds, last) => last + ((value + before) / 2) * Math.max(0, seconds),
      first: () => 0,
      per: '·s',
    },
    unwrap: {
      usage: 'unwrap(radians)',
      next: (value, _before, _seconds, last) => value + TURN * Math.round((last - value) / TURN),
      first: (value) => value,
    },
  }),
);

export function recurrence({ next, first, per }: Rule, series: Series, history: History): Series {
  const { state } = history;
  const BEFORE = history.reserve(NaN, 0, 0, 0);
  const [SEC, NSEC, LAST] = [BEFORE + 1, BEFORE + 2, BEFORE + 3];
  const result = along(series, history, (value, { sec, nsec }) => {
    const before = state[BEFORE];
    const seconds = ((sec - state[SEC]) * 1e9 + (nsec - state[NSEC])) / 1e9;
    state[BEFORE] = value;
    state[SEC] = sec;
    state[NSEC] = nsec;
    return (state[LAST] = Number.isNaN(before)
      ? (first?.(value) ?? NaN)
      : next(value, before, seconds, state[LAST]));
  });
  return per ? { ...result, kind: 'float64', unit: series.unit && series.unit + per } : result;
}

/** A point that is NaN or infinite gives NaN, and is kept out of what later points get. */
export function along(series: Series, history: History, step: Step): Series {
  const { holds, unit } = series;
  let current = NaN;
  let isUnfit = false;
  history.add({
    reads: holds,
    observe(record) {
      current = NaN;
      isUnfit = false;
      if (!holds(record.id)) return;
      const value = series.number(record);
      if (Number.isFinite(value)) current = step(value, record);
      else isUnfit = isPresent(series, record, value);
    },
  });
  const kind = isTimed(series) ? 'seconds' : 'float64';
  return { kind, unit, holds, number: () => current, hasNaN: () => isUnfit };
}
