import { expect, test } from 'vitest';
import { LatenessHistogram } from './lateness';

test('gives quantiles to within 2%, and the greatest exactly', () => {
  const histogram = new LatenessHistogram();
  expect(histogram.summary).toBeUndefined();
  for (let ms = 1000; ms >= 0; ms--) histogram.add(ms);
  const { median, p99, max, latest } = histogram.summary;
  expect(Math.abs(median / 500 - 1)).toBeLessThan(0.02);
  expect(Math.abs(p99 / 990 - 1)).toBeLessThan(0.02);
  expect([max, latest]).toEqual([1000, 0]);
});
