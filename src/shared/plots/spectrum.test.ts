import fc from 'fast-check';
import { expect, it } from 'vitest';
import { histogramOf } from './histogram';
import { spectrumOf } from './spectrum';

const sine = (hertz, time) => Math.sin(2 * Math.PI * hertz * time);

it.each([1000, 30_000])(
  'finds two known sines in %i points with jitter and an offset',
  (length) => {
    const times = Array.from({ length }, (_, k) => (k + 0.05 * Math.sin(k * k)) / 1000);
    const values = times.map((time) => 500 + 3 * sine(12.3, time) + 0.5 * sine(50, time));
    const { amplitudes, step, rate, uneven } = spectrumOf(times, values);
    const peakIn = (from, to) => {
      const part = amplitudes.map((amplitude, k) =>
        k * step >= from && k * step < to ? amplitude : 0,
      );
      const height = Math.max(...part);
      return { hertz: part.indexOf(height) * step, height };
    };
    for (const [from, to, hertz, height] of [
      [0, 30, 12.3, 3],
      [30, 500, 50, 0.5],
    ]) {
      expect(Math.abs(peakIn(from, to).hertz - hertz)).toBeLessThan(step);
      expect(Math.abs(peakIn(from, to).height / height - 1)).toBeLessThan(0.04);
    }
    expect(peakIn(70, 500).height).toBeLessThan(0.01);
    expect([Math.round(rate), uneven]).toEqual([1000, 0]);
  },
);

it('says how much of the time is guessed, and has no spectrum where time goes back or stands', () => {
  const counting = Array.from({ length: 100 }, (_, k) => k);
  const of = (timeOf) => spectrumOf(counting.map(timeOf), counting);
  expect(of((k) => (k < 50 ? k : k + 20)).uneven).toBeCloseTo(21 / 119);
  expect([of((k) => k % 60), of(() => 1)]).toEqual([undefined, undefined]);
});

it('counts each value in its bin, whatever their size', () => {
  expect(histogramOf([3, 5, 5, 4, 5])).toEqual({ start: 3, width: 1, counts: [1, 1, 3] });
  expect(histogramOf([0.1, 0.3, 0.3, 1]).counts.slice(0, 3)).toEqual([1, 0, 2]);
  const anyValues = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1 });
  fc.assert(
    fc.property(anyValues, (values) => {
      const { counts } = histogramOf(values);
      expect(counts.reduce((sum, count) => sum + count)).toBe(values.length);
      expect(counts.length).toBeLessThanOrEqual(82);
    }),
  );
});
