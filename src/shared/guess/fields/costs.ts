// What it costs to write down a column of values, in bits for each, if it is read in a certain way.
// The right reading is the cheapest: it alone has values that follow from those before them.

import { bitsOf, spread, tally } from '../evidence';

const MAX_EXPONENT = 140;
/** Without it, a few records of noise would seem to follow a rule. */
const NEW_VALUE_BITS = 7;
/** Fewer values are evenly spaced by luck. */
const LEAST_LEVELS = 6;

const scratch = new DataView(new ArrayBuffer(8));

/** `floor(log2(|x|))`. */
export function exponentOf(x: number): number {
  scratch.setFloat64(0, x);
  return ((scratch.getUint16(0) >> 4) & 0x7ff) - 1023;
}

export function median(values: ArrayLike<number>): number {
  const some = [...spread(Array.from(values), 31)].sort((a, b) => a - b);
  return some[some.length >> 1];
}

/**
 * The least cost among three forecasts: the usual value, the last plus the usual step, and the last
 * plus the last step. `grain` gives the exponent of a value's last digit, and `wrap` the range after
 * which a counter starts again.
 */
export function forecastCost(values: Float64Array, grain: (k: number) => number, wrap = 0): number {
  const wrapped = (x: number): number => (wrap ? x - wrap * Math.round(x / wrap) : x);
  const steps = values.map((value, k) => (k > 0 ? wrapped(value - values[k - 1]) : 0));
  const [centre, pace] = [median(values), median(steps)];
  const costOf = (miss: (k: number) => number): number => {
    // A miss is written as its sign and size, whose odds are learnt, and then its digits.
    const sizes = new Int32Array(4 * MAX_EXPONENT + 3);
    let digits = 0;
    for (let k = 2; k < values.length; k++) {
      const by = miss(k);
      const size = Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, exponentOf(by)));
      sizes[by === 0 ? sizes.length - 1 : 2 * (size + MAX_EXPONENT) + Number(by < 0)]++;
      if (by !== 0) digits += Math.max(0, size - grain(k));
    }
    return (
      (bitsOf(sizes) + NEW_VALUE_BITS * (sizes.filter(Boolean).length - 1) + digits) /
      (values.length - 2)
    );
  };
  return Math.min(
    costOf((k) => wrapped(values[k] - centre)),
    costOf((k) => wrapped(steps[k] - pace)),
    costOf((k) => wrapped(steps[k] - steps[k - 1])),
  );
}

/**
 * As whole numbers times a scale, such as tenths of a degree, if the values are that. `rounding` is
 * the worth of their last digit.
 */
export function scaledCost(values: Float64Array, rounding: number): number {
  const levels = [...new Set(values.toSorted())];
  const gaps = levels.slice(1).map((level, k) => level - levels[k]);
  const scale = Math.min(...gaps);
  if (levels.length < LEAST_LEVELS || scale < 16 * rounding) return Infinity;
  const wholes = new Map([[levels[0], 0]]);
  let whole = 0;
  for (const [k, gap] of gaps.entries()) {
    const steps = Math.round(gap / scale);
    if (Math.abs(gap / scale - steps) > 0.1) return Infinity;
    wholes.set(levels[k + 1], (whole += steps));
  }
  return forecastCost(
    values.map((value) => wholes.get(value) ?? 0),
    () => 0,
  );
}

/** As a state, which takes one of a few values and may keep it for a while. */
export function stateCost(values: ArrayLike<number>): number {
  const all = Array.from(values);
  const changes = all.filter((value, k) => k > 0 && value !== all[k - 1]);
  const costOf = (some: number[]) => {
    const counts = tally(some).map(([, count]) => count);
    return bitsOf(counts) + NEW_VALUE_BITS * (counts.length - 1);
  };
  const holding = bitsOf([changes.length, all.length - changes.length]) + costOf(changes);
  return Math.max(0, Math.min(costOf(all), holding)) / all.length;
}
