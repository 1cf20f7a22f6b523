import type { SeriesPoints } from './series-points';

/** Of the points that are finite numbers. With none, all but `count` are null. */
export interface SeriesStatistics {
  count: number;
  min: number | null;
  max: number | null;
  mean: number | null;
  /** Of the points themselves: it divides by their count. */
  std: number | null;
}

export function seriesStatistics(points: SeriesPoints): SeriesStatistics[] {
  const { formulas, hasPoint } = points;
  const totals = formulas.map(() => ({
    count: 0,
    min: Infinity,
    max: -Infinity,
    mean: 0,
    spread: 0,
  }));
  while (points.next()) {
    for (let k = 0; k < formulas.length; k++) {
      const [{ number }, total] = [formulas[k], totals[k]];
      if (!hasPoint[k] || !Number.isFinite(number)) continue;
      const offset = number - total.mean;
      total.mean += offset / ++total.count;
      total.spread += offset * (number - total.mean);
      total.min = Math.min(total.min, number);
      total.max = Math.max(total.max, number);
    }
  }
  return totals.map(({ spread, ...total }) =>
    total.count > 0
      ? { ...total, std: Math.sqrt(spread / total.count) }
      : { count: 0, min: null, max: null, mean: null, std: null },
  );
}
