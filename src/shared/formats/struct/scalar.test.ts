import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scalarOf } from './scalar';

const scaled = (raw, scale, add = 0) =>
  scalarOf('f32le', { scale, add }).value(new Uint8Array(Float32Array.of(raw).buffer), 0, 4);

it.each([
  [21.3, 10, 0, 213],
  [0.1, 100, 0, 10],
  [294.45, 1, -273.15, 21.3],
  [Math.PI / 2, 180 / Math.PI, 0, 90],
  [0, 2, 0.25, 0.25],
  [Infinity, 2, 0, Infinity],
  [NaN, 2, 0, NaN],
])('gives a scaled 32-bit float no false digits: %d × %d + %d', (raw, scale, add, value) => {
  expect(scaled(raw, scale, add)).toBe(value);
});

it('loses nothing of a scaled 32-bit float', () => {
  const scale = fc.constantFrom(10, 0.001, -3.6, 180 / Math.PI, 1e-7);
  fc.assert(
    fc.property(fc.float({ noNaN: true, noDefaultInfinity: true }), scale, (raw, scale) => {
      expect(Math.fround(scaled(raw, scale) / scale) + 0).toBe(raw + 0);
    }),
    {
      numRuns: 5000,
      examples: [
        [2 ** 25, 10],
        [1024, 180 / Math.PI],
      ],
    },
  );
});
