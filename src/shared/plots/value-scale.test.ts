import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatNumber, valueScale } from './value-scale';

const labelsOf = (...args) => valueScale(...args).ticks.map(({ label }) => label);

it('has round ticks, with the digits that tell them apart', () => {
  expect(labelsOf(0, 41.7, 3)).toEqual(['0', '20', '40']);
  expect(labelsOf(47.37671, 47.37709, 3)).toEqual(['47.3768', '47.3770']);
  expect(labelsOf(-3e9, 3e9, 3)).toEqual(['-2e9', '0', '2e9']);
});

it('centres a flat series, also near 1e14', () => {
  expect(valueScale(1e14, 1e14, 4).shareOf(1e14)).toBe(0.5);
  expect(labelsOf(1e14, 1e14, 2)).toEqual(['99999999999999', '100000000000000', '100000000000001']);
  expect(labelsOf(0, 0, 2)).toEqual(['-1', '0', '1']);
});

it('holds any two doubles, with a few ticks that all differ', () => {
  const anyValue = fc.double({ noNaN: true, noDefaultInfinity: true });
  const anyPair = fc.oneof(
    fc.tuple(anyValue, anyValue),
    anyValue.map((value) => [value, value * (1 - 2e-16)]),
  );
  fc.assert(
    fc.property(anyPair, fc.nat(30), ([a, b], count) => {
      const { shareOf, ticks } = valueScale(Math.min(a, b), Math.max(a, b), count);
      for (const value of [a, b]) expect(Math.abs(shareOf(value) - 0.5)).toBeLessThanOrEqual(0.5);
      expect(ticks.length).toBeLessThan(50);
      expect(new Set(ticks.map(({ label }) => label)).size).toBe(ticks.length);
    }),
    { numRuns: 2000 },
  );
});

it('writes a number with the digits that its spread needs', () => {
  expect([
    formatNumber(1 / 3),
    formatNumber(47.37688123, 0.0004),
    formatNumber(123_456_789),
  ]).toEqual(['0.33333', '47.3768812', '123456789']);
});
