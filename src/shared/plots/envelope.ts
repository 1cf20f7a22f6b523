/**
 * Fills the dips that are at most `2 * reach` values wide, and moves no peak. A dense signal is known
 * only by its extremes over a few pixels, and would otherwise be drawn in stripes. NaN stays a gap.
 */
export function closeDips(values: Float64Array, reach: number): Float64Array {
  const over = (row: Float64Array, pick: (a: number, b: number) => number): Float64Array =>
    row.map((value, at) => {
      for (const step of [-1, 1]) {
        for (let k = 1; k <= reach && Number.isFinite(row[at + step * k]); k++)
          value = pick(value, row[at + step * k]);
      }
      return value;
    });
  return over(over(values, Math.max), Math.min);
}
