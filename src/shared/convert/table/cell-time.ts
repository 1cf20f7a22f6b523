import { MILLISECOND, SECOND, type Nanos } from '../../time';
import type { DateOrder } from '../import-choices';

export const DAY = 86_400n * SECOND;
/** A record's seconds have 32 bits. */
export const fitsRecord = (time: Nanos): boolean =>
  time < 2n ** 31n * SECOND && time >= -(2n ** 31n) * SECOND;

const DECIMAL = /^([-+]?)(?=\.?\d)(\d{0,30})(?:\.(\d{0,30}))?(?:e([-+]?\d{1,3}))?$/i;

/** A decimal number of `unit`s, exactly. */
export function decimalTime(text: string, unit = SECOND): Nanos | undefined {
  const decimal = DECIMAL.exec(text);
  if (!decimal) return undefined;
  const [, sign, whole, fraction = '', exponent = 0] = decimal;
  const digits = BigInt(sign + whole + fraction) * unit;
  const power = Number(exponent) - fraction.length;
  if (power >= 0) return power === 0 ? digits : digits * 10n ** BigInt(power);
  // Rounded, since a program that printed a double may have written 0.3 as 0.29999999999999999.
  const divisor = 10n ** BigInt(-power);
  return (digits + (sign === '-' ? -divisor : divisor) / 2n) / divisor;
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const DATES = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)/,
  /^(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4}|\d\d)/,
  /^(?<first>\d\d?)([-/])(?<second>\d\d?)\2(?<year>\d{4}|\d\d)/,
  /^(?:[a-z]{3},? )?(?<day>\d\d?)[- ](?<name>[a-z]{3})[a-z]*\.?[- ](?<year>\d{4}|\d\d)/i,
  /^(?:[a-z]{3},? )?(?<name>[a-z]{3})[a-z]*\.? +(?<day>\d\d?),? (?<year>\d{4})/i,
  /^(?<year>(?:19|20)\d\d)(?<month>\d\d)(?<day>\d\d)(?=[T ]\d)/,
];
const CLOCK =
  /^(\d{1,6}):([0-5]?\d)(?::([0-5]?\d|60))?(?:[.,](\d{1,12})|:(\d{3}))? ?(?:([ap])\.?m\.?)? ?(Z|UTC|GMT)? ?(?:([-+]\d\d):?(\d\d)?)?$/i;
const LONGEST = 80;

/** A date, a time of day, or both. */
export interface Moment {
  /** Since 1970, or without a date since midnight. */
  time: Nanos;
  hasDate: boolean;
  hasClock: boolean;
  hasZone: boolean;
  /** Whether the day and the month would also make sense the other way round. */
  goesByOrder: boolean;
}

export function cellMoment(cell: string, order: DateOrder = 'dmy'): Moment | undefined {
  if (cell.length > LONGEST) return undefined;
  const text = cell.replace(/\s+/g, ' ');
  let date: RegExpExecArray | null = null;
  for (const pattern of DATES) if ((date = pattern.exec(text))) break;
  const rest = date ? text.slice(date[0].length).replace(/^[T_, ]+/i, '') : text;
  const clock = CLOCK.exec(rest);
  const midnight = date?.groups ? midnightOf(date.groups, order) : 0n;
  if (midnight === undefined || (!clock && (rest || !date))) return undefined;
  const { first, second } = date?.groups ?? {};
  return {
    time: midnight + (clock ? clockTime(clock, date !== null) : 0n),
    hasDate: date !== null,
    hasClock: clock !== null,
    hasZone: Boolean(clock?.[7] ?? clock?.[8]),
    goesByOrder: Number(first) !== Number(second) && Number(first) <= 12 && Number(second) <= 12,
  };
}

function midnightOf(parts: Record<string, string>, order: DateOrder): Nanos | undefined {
  const { first, second, name, year } = parts;
  const [early, late] = order === 'dmy' ? [first, second] : [second, first];
  const day = Number(parts.day ?? early);
  const month = name ? MONTHS.indexOf(name.toLowerCase()) : Number(parts.month ?? late) - 1;
  const century = year.length > 2 ? 0 : Number(year) < 70 ? 2000 : 1900;
  const date = new Date(Date.UTC(century + Number(year), month, day));
  const isReal = date.getUTCMonth() === month && date.getUTCDate() === day;
  return isReal ? BigInt(date.getTime()) * MILLISECOND : undefined;
}

function clockTime(clock: RegExpExecArray, isDated: boolean): Nanos {
  const [, first, second, third, decimals, millis, half, , zoneHours = '0', zoneMinutes = 0] =
    clock;
  // Spreadsheets show a time with decimals as minutes and seconds.
  const isShort = third === undefined && decimals !== undefined && !isDated;
  const [hours, minutes, seconds] = (
    isShort ? [0, first, second] : [first, second, third ?? 0]
  ).map(Number);
  const hour = half ? (hours % 12) + (/p/i.test(half) ? 12 : 0) : hours;
  const zone = 60 * Number(zoneHours) + (zoneHours.startsWith('-') ? -1 : 1) * Number(zoneMinutes);
  const fraction = (decimals ?? millis ?? '').padEnd(9, '0').slice(0, 9);
  return BigInt((hour * 60 + minutes - zone) * 60 + seconds) * SECOND + BigInt(fraction);
}
