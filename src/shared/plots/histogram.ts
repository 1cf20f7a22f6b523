const MOST_BINS = 80;
const STEPS = [1, 2, 5, 10];

/** Bin `k` counts the values from `start + k * width`, up to but without the next bin's first. */
export interface Histogram {
  start: number;
  width: number;
  counts: number[];
}

/** In bins of a round width, which is at least 1 for whole numbers. There must be a value. */
export function histogramOf(values: number[]): Histogram {
  const least = values.reduce((a, b) => Math.min(a, b));
  const greatest = values.reduce((a, b) => Math.max(a, b));
  const bins = Math.min(MOST_BINS, 2 * Math.ceil(Math.sqrt(values.length)) + 8);
  const finest = values.every(Number.isInteger) ? 1 : 1e-300;
  const rough = Math.max(greatest / bins - least / bins, finest, Math.abs(least) * 1e-12);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const width = decade * STEPS.find((step) => step * decade >= rough)!;
  // 0.3 / 0.1 is a little under 3.
  const binOf = (value: number): number => Math.floor(value / width + 1e-9);
  const first = binOf(least);
  const counts = new Array<number>(binOf(greatest) - first + 1).fill(0);
  for (const value of values) counts[binOf(value) - first]++;
  return { start: first * width, width, counts };
}
