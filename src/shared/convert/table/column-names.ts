import type { TimeUnit } from '../import-choices';

const words = (list: string): Set<string> => new Set(list.split(' '));

const TIME_WORDS = words(
  'time timestamp datetime date stamp elapsed epoch utc millis micros uptime unixtime created ' +
    'zeit uhrzeit datum zeitstempel temps heure tiempo fecha hora tempo tijd czas tid ' +
    'время дата 时间 日期 時間 時刻 日時 시간',
);
/** These may as well name a temperature or a distance. */
const DOUBTFUL_WORDS = words('t ts s ms us ns sec secs second seconds clock');
const FURTHER_WORDS = words(
  'at in of and day since start boot unix local rel relative abs absolute system sys gps log ' +
    'sample header iso pc host rtc 8601',
);

const UNITS: [RegExp, TimeUnit][] = [
  [/^(ns|nsecs?|nanos|nanoseconds?)$/, 'ns'],
  [/^([uµμ]s|usecs?|micros|microseconds?)$/, 'us'],
  [/^(ms|msecs?|millis|milliseconds?|мс)$/, 'ms'],
  [/^(s|secs?|seconds?|с|сек)$/, 's'],
  [/^(mins?|minutes?)$/, 'min'],
  [/^(h|hrs?|hours?)$/, 'h'],
  [/^(d|days)$/, 'd'],
];

const unitNamed = (word: string): TimeUnit | undefined =>
  UNITS.find(([pattern]) => pattern.test(word))?.[1];

/** `TimeUS`, `time_boot_ms` and `Time (ms)` as words. */
const wordsOf = (name: string): string[] =>
  name
    .replace(/(\p{Ll})(\p{Lu}\p{L})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);

/** The unit in `temp (°C)` or `speed [m/s]`. */
export const unitIn = (name: string): string | undefined =>
  /[([]\s*([^()[\]\d\s][^()[\]]{0,15})[)\]]$/.exec(name)?.[1].trim();

/** The unit of time that a column's name, or the cell under it, states. */
export function timeUnitIn(text: string): TimeUnit | undefined {
  return wordsOf(text).map(unitNamed).findLast(Boolean);
}

/** 2 for a name that says "time", 1 for one that may, and 0 for any other. */
export function timeLikeness(name: string): number {
  const all = wordsOf(name.replace(/[([][hmsdy:./\- f]{5,}[)\]]/i, ''));
  const isKnown = (word: string) =>
    TIME_WORDS.has(word) || DOUBTFUL_WORDS.has(word) || FURTHER_WORDS.has(word) || unitNamed(word);
  if (!all.every(isKnown)) return Number(all.some((word) => TIME_WORDS.has(word)));
  if (all.some((word) => TIME_WORDS.has(word))) return 2;
  return Number(all.some((word) => DOUBTFUL_WORDS.has(word)));
}

export const namesDate = (name: string): boolean =>
  wordsOf(name).some((word) => /^(date|datetime|datum|fecha|дата|日期)$/.test(word));
