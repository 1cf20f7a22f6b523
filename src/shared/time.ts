import { LogdeckError } from './errors';

/** A time or a duration in nanoseconds. Epoch times do not fit a double. */
export type Nanos = bigint;

export const SECOND: Nanos = 1_000_000_000n;
export const MILLISECOND: Nanos = 1_000_000n;

const UNITS = new Map<string, Nanos>([
  ['ns', 1n],
  ['us', 1000n],
  ['µs', 1000n],
  ['μs', 1000n],
  ['ms', MILLISECOND],
  ['', SECOND],
  ['s', SECOND],
  ['min', 60n * SECOND],
  ['h', 3600n * SECOND],
  ['d', 86_400n * SECOND],
]);

export function joinTime(sec: number, nsec: number): Nanos {
  return BigInt(sec) * SECOND + BigInt(nsec);
}

/** Whole seconds, rounded down, and nanoseconds from 0 to 999,999,999: how a record stores time. */
export function splitTime(time: Nanos): [sec: number, nsec: number] {
  const nsec = ((time % SECOND) + SECOND) % SECOND;
  return [Number((time - nsec) / SECOND), Number(nsec)];
}

/** Inexact for epoch times, but never out of order. */
export function toSeconds(time: Nanos): number {
  const [sec, nsec] = splitTime(time);
  return sec + nsec / 1e9;
}

export function fromSeconds(seconds: number): Nanos {
  const whole = Math.floor(seconds);
  return joinTime(whole, Math.round((seconds - whole) * 1e9));
}

/** Seconds with nine decimals, as in JSON output. Fewer decimals are cut, not rounded. */
export function formatTime(time: Nanos, decimals = 9): string {
  const size = time < 0n ? -time : time;
  const fraction = String(size % SECOND).padStart(9, '0');
  return `${time < 0n ? '-' : ''}${size / SECOND}${decimals ? '.' : ''}${fraction.slice(0, decimals)}`;
}

/** Reads seconds (`12.5`), `[h:]m:s` or a number with a unit (`250ms`), exactly. */
export function parseTime(text: string): Nanos {
  const match = /^([-+]?)(?:(?:(\d+):)?(\d+):)?(?=\.?\d)(\d*)(?:\.(\d*))?\s*(\p{L}*)$/u.exec(
    text.trim(),
  );
  const [, sign, hours = '0', minutes, whole, fraction = '', unitName = ''] = match ?? [];
  const unit = UNITS.get(unitName.toLowerCase());
  if (!match || unit === undefined || (minutes && unitName)) {
    throw new LogdeckError(
      'usage',
      `"${text}" is not a time.`,
      'Write seconds (12.5), [h:]m:s (1:30) or a number with a unit (250ms, 10min).',
    );
  }
  const clock = (BigInt(hours) * 60n + BigInt(minutes ?? 0)) * 60n * SECOND;
  const size = clock + (BigInt(whole + fraction) * unit) / 10n ** BigInt(fraction.length);
  return sign === '-' ? -size : size;
}

export const minTime = (a: Nanos, b: Nanos): Nanos => (a < b ? a : b);
export const maxTime = (a: Nanos, b: Nanos): Nanos => (a > b ? a : b);
