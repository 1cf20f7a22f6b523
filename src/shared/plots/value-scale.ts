/**
 * A value axis. Charts are given shares of its length rather than the values, so that no range is
 * too flat or too vast for them.
 */
export interface ValueScale {
  /** From 0 at its low end to 1 at its high end. */
  shareOf(value: number): number;
  ticks: { share: number; label: string }[];
}

/** Keeps the extremes off the edges. */
const PADDING = 0.08;
/** Within less than this share of its size, a range has too few doubles to tell ticks apart. */
const FLATTEST = 1e-14;
const STEPS = [1, 2, 5, 10];
const MOST_DIGITS = 16;

/** A scale that holds `least` to `greatest`, with about `tickCount` round values on it. */
export function valueScale(least: number, greatest: number, tickCount: number): ValueScale {
  // In halves, since the difference of two doubles can be too large for one.
  const middle = least / 2 + greatest / 2;
  const size = Math.abs(middle);
  const half = greatest / 2 - least / 2;
  const wanted = (1 + 2 * PADDING) * (half > 0 ? half : size > 0 && size < 1 ? size / 2 : 1);
  const reach = Math.min(Math.max(wanted, size * FLATTEST, 1e-300), Number.MAX_VALUE);
  const shareOf = (value: number): number => (value / 2 - middle / 2) / reach + 0.5;

  const rough = (reach / Math.max(2, tickCount)) * 1.5;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const steps = STEPS.map((step) => step * decade).filter((step) => step <= reach);
  const step = steps.find((step) => step >= rough) ?? steps[steps.length - 1];
  const first = Math.ceil(middle / step - reach / step);
  const values = Array.from(
    { length: Math.floor(2 * (reach / step)) + 1 },
    (_, k) => (first + k) * step,
  );
  const ticks = values
    .map((value) => ({ share: shareOf(value), label: formatTick(value, step) }))
    .filter(({ share }) => share >= 0 && share <= 1);
  return { shareOf, ticks };
}

function formatTick(value: number, step: number): string {
  if (value === 0 || !Number.isFinite(value)) return '0';
  const [size, fineness] = [value, step].map((number) =>
    Math.floor(Math.log10(Math.abs(number)) + 1e-9),
  );
  const isPlain = fineness > -10 && fineness < 6 && size < MOST_DIGITS;
  if (isPlain) return value.toFixed(Math.max(0, -fineness));
  return value.toExponential(Math.max(0, Math.min(size - fineness, MOST_DIGITS))).replace('+', '');
}

/** Enough digits to tell apart values that vary by `spread`, and no fewer than five. */
export function formatNumber(value: number, spread = 0): string {
  if (Number.isSafeInteger(value)) return String(value);
  const needed = spread > 0 ? Math.ceil(Math.log10(Math.abs(value) / spread)) + 3 : 0;
  return String(Number(value.toPrecision(Math.max(5, Math.min(needed, MOST_DIGITS)))));
}
