/** Longer series are cut into stretches of this many points, whose powers are averaged (Welch's way). */
const LONGEST_STRETCH = 8192;
const FEWEST_POINTS = 8;
/** An interval is usual within this factor of the mean one. */
const USUAL_FACTOR = 1.5;

export interface Spectrum {
  /** Points per second. */
  rate: number;
  /** The hertz from one amplitude to the next. The first is at 0. */
  step: number;
  /** A sine whose frequency is one of these has its own amplitude there. */
  amplitudes: Float64Array;
  /** The share of the time that passes in intervals far from the mean one, and so is guessed. */
  uneven: number;
}

/** In place, for a length that is a power of two. */
function transform(real: Float64Array, imaginary: Float64Array): void {
  const { length } = real;
  for (let k = 1, mirror = 0; k < length; k++) {
    let bit = length >> 1;
    for (; mirror & bit; bit >>= 1) mirror ^= bit;
    mirror ^= bit;
    if (k < mirror)
      for (const row of [real, imaginary]) [row[k], row[mirror]] = [row[mirror], row[k]];
  }
  for (let half = 1; half < length; half *= 2) {
    for (let k = 0; k < half; k++) {
      const cos = Math.cos((Math.PI * k) / half);
      const sin = -Math.sin((Math.PI * k) / half);
      for (let a = k, b = k + half; b < length; a += 2 * half, b += 2 * half) {
        const x = real[b] * cos - imaginary[b] * sin;
        const y = real[b] * sin + imaginary[b] * cos;
        real[b] = real[a] - x;
        imaginary[b] = imaginary[a] - y;
        real[a] += x;
        imaginary[a] += y;
      }
    }
  }
}

/** As many values at even steps of time, each on the line between the points around it. */
function evenly(times: number[], values: number[], interval: number): Float64Array {
  let next = 1;
  return Float64Array.from(times, (_, k) => {
    const time = times[0] + k * interval;
    while (next < times.length - 1 && times[next] < time) next++;
    const share = (time - times[next - 1]) / (times[next] - times[next - 1]);
    return (
      values[next - 1] + (Number.isFinite(share) ? share : 1) * (values[next] - values[next - 1])
    );
  });
}

/** With a Hann window, and without the mean. None for too few points, or times that stand or go back. */
export function spectrumOf(times: number[], values: number[]): Spectrum | undefined {
  const count = times.length;
  const span = times[count - 1] - times[0];
  if (count < FEWEST_POINTS || !(span > 0)) return undefined;
  const interval = span / (count - 1);
  let unusual = 0;
  for (let k = 1; k < count; k++) {
    const gap = times[k] - times[k - 1];
    if (gap < -interval) return undefined;
    if (gap > interval * USUAL_FACTOR || gap < interval / USUAL_FACTOR) unusual += Math.abs(gap);
  }
  const even = evenly(times, values, interval);

  const length = Math.min(count, LONGEST_STRETCH);
  // Zeros after a stretch put the frequencies closer, so that a peak between two loses under 4%.
  const size = 2 ** Math.ceil(Math.log2(2 * length));
  const window = Float64Array.from({ length }, (_, k) => 1 - Math.cos((2 * Math.PI * k) / length));
  const stretches = Math.ceil((2 * (count - length)) / length) + 1;
  const powers = new Float64Array(size / 2 + 1);
  for (let k = 0; k < stretches; k++) {
    const from = Math.round((k * (count - length)) / Math.max(1, stretches - 1));
    const stretch = even.subarray(from, from + length);
    const mean = stretch.reduce((sum, value, at) => sum + value * window[at], 0) / length;
    const [real, imaginary] = [new Float64Array(size), new Float64Array(size)];
    stretch.forEach((value, at) => (real[at] = (value - mean) * window[at]));
    transform(real, imaginary);
    powers.forEach((_, at) => (powers[at] += real[at] ** 2 + imaginary[at] ** 2));
  }
  return {
    rate: 1 / interval,
    step: 1 / (interval * size),
    amplitudes: powers.map(
      (power, at) => ((at === size / 2 ? 1 : 2) * Math.sqrt(power / stretches)) / length,
    ),
    uneven: unusual / span,
  };
}
