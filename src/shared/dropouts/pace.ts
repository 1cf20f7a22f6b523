// A histogram of the intervals between records: for each half octave, their count and their sum.

const BINS = 100;
/** The bin, by a float's leading bits, of about a microsecond. */
const FIRST_BIN = 2 * (127 - 20);
/** With fewer intervals than this, nothing is usual yet. */
const LEAST_INTERVALS = 10;
/** A busy machine delays a read by this much, so a shorter silence is never a dropout. */
export const SHORTEST_DROPOUT_SECONDS = 0.01;
/** An id is steady if it spends this share of its time in intervals near the usual one. */
const STEADY_SHARE = 0.7;
const STEADY_FACTOR = 5;
const UNSTEADY_FACTOR = 20;

const float = new Float32Array(1);
const floatBits = new Uint32Array(float.buffer);

export const emptyIntervals = (): Float64Array => new Float64Array(2 * BINS);

/** Records that share a time, or go back in it, say nothing of a pace. */
export function countInterval(intervals: Float64Array, seconds: number): void {
  if (!(seconds > 0)) return;
  float[0] = seconds;
  const at = 2 * Math.max(0, Math.min((floatBits[0] >>> 22) - FIRST_BIN, BINS - 1));
  intervals[at]++;
  intervals[at + 1] += seconds;
}

export interface Pace {
  /** Seconds between records, or between bursts of them. */
  usual: number;
  /** A silence longer than this is a dropout. */
  limit: number;
}

/**
 * The usual interval is the median by time spent, not by count, so that for records that come in
 * bursts it is the pause between them. The few longest are left out: they may be the dropouts.
 */
export function paceOf(intervals: Float64Array): Pace {
  const counts = intervals.filter((_, at) => at % 2 === 0);
  const total = counts.reduce((sum, count) => sum + count, 0);
  if (total < LEAST_INTERVALS) return { usual: Infinity, limit: Infinity };

  const meanOf = (bin: number): number => intervals[2 * bin + 1] / counts[bin];
  const spent = new Float64Array(BINS);
  let toLeaveOut = Math.floor(Math.min(total / 10, 3 + total / 200));
  for (let bin = BINS - 1; bin >= 0; bin--) {
    if (counts[bin] > toLeaveOut) spent[bin] = (counts[bin] - toLeaveOut) * meanOf(bin);
    toLeaveOut = Math.max(0, toLeaveOut - counts[bin]);
  }
  const spentIn = (from: number, to: number): number =>
    spent.subarray(Math.max(0, from), to).reduce((sum, seconds) => sum + seconds, 0);
  const whole = spentIn(0, BINS);
  const median = spent.findIndex((_, bin) => spentIn(0, bin + 1) >= whole / 2);

  const usual = meanOf(median);
  const isSteady = spentIn(median - 1, median + 2) >= STEADY_SHARE * whole;
  const factor = isSteady ? STEADY_FACTOR : UNSTEADY_FACTOR;
  return { usual, limit: Math.max(factor * usual, SHORTEST_DROPOUT_SECONDS) };
}
