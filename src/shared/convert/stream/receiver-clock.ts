// The clocks that frames carry. Each reading is a tick on a scale that wraps, such as the GPS week,
// and some also say which moment of UTC that tick is.

export interface ClockReading {
  /** Readings with the same name count on the same scale. */
  scale: string;
  /** In milliseconds, as is `period`, after which the count starts again. */
  tick: number;
  period: number;
  /** In milliseconds since 1970. */
  utc?: number;
  /** The receiver has no fix, so its date may be the one that it starts with. */
  isDoubtful?: boolean;
}

const [HOUR, DAY, WEEK] = [3_600_000, 86_400_000, 604_800_000];
const GPS_ZERO = Date.UTC(1980, 0, 6);
/** When GPS time got 14, 15, … seconds ahead of UTC. */
const LEAPS = ['2006-01', '2009-01', '2012-07', '2015-07', '2017-01'].map(Date.parse);
const BEIDOU_BEHIND = 14_000;
const MOSCOW_AHEAD = 3 * HOUR;

const ofWeek = (tick: number, utc?: number): ClockReading | undefined =>
  tick < WEEK ? { scale: 'GPS', tick, period: WEEK, utc } : undefined;

function utcOfGps(week: number, tick: number): number {
  const gps = GPS_ZERO + week * WEEK + tick;
  return gps - 1000 * (13 + LEAPS.filter((leap) => leap <= gps).length);
}

/** The column of the time of day, by sentence. */
const NMEA_TIMES = new Map(
  Object.entries({ GGA: 1, RMC: 1, GNS: 1, GST: 1, GBS: 1, GRS: 1, ZDA: 1, GLL: 5 }),
);
const LONGEST_SENTENCE = 256;

function nmeaClock(frame: Uint8Array): ClockReading | undefined {
  const at = frame.indexOf(0x24);
  const sentence = String.fromCharCode(frame[at + 3], frame[at + 4], frame[at + 5]);
  const column = NMEA_TIMES.get(sentence);
  if (at < 0 || column === undefined) return undefined;
  const cells = String.fromCharCode(...frame.subarray(at, at + LONGEST_SENTENCE)).split(/[,*]/);
  const time = /^([01]\d|2[0-3])([0-5]\d)([0-6]\d(?:\.\d*)?)$/.exec(cells[column] ?? '');
  if (!time) return undefined;
  const [, hours, minutes, seconds] = time.map(Number);
  const tick = hours * HOUR + minutes * 60_000 + Math.round(seconds * 1000);
  const written =
    sentence === 'RMC' ? cells[9] : sentence === 'ZDA' ? cells.slice(2, 5).join('') : '';
  const [, day, month, year] = /^(\d\d)(\d\d)(\d\d|\d{4})$/.exec(written ?? '')?.map(Number) ?? [];
  const century = year >= 100 ? 0 : year >= 80 ? 1900 : 2000;
  const utc = day > 0 && month > 0 ? Date.UTC(century + year, month - 1, day) + tick : undefined;
  return {
    scale: 'UTC',
    tick,
    period: DAY,
    utc,
    isDoubtful: sentence !== 'RMC' || cells[2] !== 'A',
  };
}

/** The ids of the NAV messages that have the time of week, by its offset. */
const UBX_TICK_AT_4 = [0x09, 0x13, 0x14, 0x3b, 0x3c];
const UBX_TICK_AT_0 = [
  0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x11, 0x12, 0x17, 0x20, 0x21, 0x22, 0x30, 0x32, 0x34,
  0x35, 0x36, 0x43, 0x61,
];

function ubxClock(frame: Uint8Array): ClockReading | undefined {
  const [, , group, id] = frame;
  if (frame.length < 12) return undefined;
  const body = new DataView(frame.buffer, frame.byteOffset + 6, frame.length - 8);
  const holds = (wanted: number, length: number) => id === wanted && body.byteLength >= length;
  const calendar = (at: number, tick: number, nanos: number): number => {
    const [month, ...rest] = frame.subarray(8 + at, 13 + at);
    const utc = Date.UTC(body.getUint16(at, true), month - 1, ...rest) + nanos / 1e6;
    // UTC and GPS time differ by whole seconds; the rest is the receiver's own error.
    return tick + 1000 * Math.round((utc - tick) / 1000);
  };
  if (group === 0x02 && (holds(0x15, 16) || holds(0x10, 8))) {
    const isExtended = id === 0x15;
    const tick = isExtended ? Math.round(1000 * body.getFloat64(0, true)) : body.getUint32(0, true);
    const week = body.getUint16(isExtended ? 8 : 4, true);
    return tick >= 0 ? ofWeek(tick, week > 0 ? utcOfGps(week, tick) : undefined) : undefined;
  }
  if (group !== 0x01) return undefined;
  if (UBX_TICK_AT_4.includes(id) && body.byteLength >= 8) return ofWeek(body.getUint32(4, true));
  if (!UBX_TICK_AT_0.includes(id)) return undefined;
  const tick = body.getUint32(0, true);
  const isValid = (at: number, mask: number) => (body.getUint8(at) & mask) === mask;
  if (holds(0x07, 20) && isValid(11, 3))
    return ofWeek(tick, calendar(4, tick, body.getInt32(16, true)));
  if (holds(0x21, 20) && isValid(19, 4))
    return ofWeek(tick, calendar(12, tick, body.getInt32(8, true)));
  const hasWeek = (holds(0x06, 12) && isValid(11, 12)) || (holds(0x20, 12) && isValid(11, 3));
  return ofWeek(tick, hasWeek ? utcOfGps(body.getUint16(8, true), tick) : undefined);
}

/** Observations have a 12-bit type, a 12-bit station, and then their epoch. */
function rtcmClock(frame: Uint8Array): ClockReading | undefined {
  if (frame.length < 13) return undefined;
  const view = new DataView(frame.buffer, frame.byteOffset);
  const [type, word] = [view.getUint16(3) >> 4, view.getUint32(6)];
  const system = type % 10 >= 1 && type % 10 <= 7 ? Math.floor(type / 10) : 0;
  if ((type >= 1001 && type <= 1004) || [107, 109, 110, 111].includes(system))
    return ofWeek(word >>> 2);
  if (system === 112) return ofWeek(((word >>> 2) + BEIDOU_BEHIND) % WEEK);
  if (system !== 108 && (type < 1009 || type > 1012)) return undefined;
  const ofDay = system === 108 ? (word << 3) >>> 5 : word >>> 5;
  return { scale: 'GLONASS', tick: (ofDay + DAY - MOSCOW_AHEAD) % DAY, period: DAY };
}

const SYSTEM_TIME = 2;
/** Messages that begin with the milliseconds since the sender started. */
const MAVLINK_TICK_AT_0 = [26, 29, 30, 31, 32, 33, 65];
const AUTOPILOT = 1;

function mavlinkClock(frame: Uint8Array): ClockReading | undefined {
  const isFirstVersion = frame[0] === 0xfe;
  const [system, component, id] = frame.subarray(isFirstVersion ? 3 : 5);
  if (component !== AUTOPILOT || (!isFirstVersion && frame[8] + frame[9] > 0)) return undefined;
  if (id !== SYSTEM_TIME && !MAVLINK_TICK_AT_0.includes(id)) return undefined;
  const start = isFirstVersion ? 6 : 10;
  // The sender leaves out zeros at the end.
  const head = new Uint8Array(12);
  head.set(frame.subarray(start, start + Math.min(frame[1], head.length)));
  const body = new DataView(head.buffer);
  const tick = body.getUint32(id === SYSTEM_TIME ? 8 : 0, true);
  const utc = id === SYSTEM_TIME ? Number(body.getBigUint64(0, true) / 1000n) : undefined;
  return { scale: `system ${system}`, tick, period: 2 ** 32, utc };
}

/** By a frame's first byte. An NMEA sentence may follow a tag block. */
const CLOCKS = new Map([
  [0x24, nmeaClock],
  [0x5c, nmeaClock],
  [0xb5, (frame: Uint8Array) => (frame[1] === 0x62 ? ubxClock(frame) : undefined)],
  [
    0xd3,
    (frame: Uint8Array) =>
      frame[2] + 256 * frame[1] + 6 === frame.length ? rtcmClock(frame) : undefined,
  ],
  [
    0xfd,
    (frame: Uint8Array) =>
      [12, 25].includes(frame.length - frame[1]) ? mavlinkClock(frame) : undefined,
  ],
  [0xfe, (frame: Uint8Array) => (frame.length - frame[1] === 8 ? mavlinkClock(frame) : undefined)],
]);

/** `12:34:56.789 -> `, `[12:34:56.789]` or `[2026-03-04 12:34:56.789]`, as terminals stamp lines. */
const STAMP =
  /^\[?(\d{4}-\d\d-\d\d[T ])?([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:[.:](\d{3}))?\d*(?:\]| -> | > |Z? )/;

function stampClock(frame: Uint8Array): ClockReading | undefined {
  const found = STAMP.exec(String.fromCharCode(...frame.subarray(0, 40)));
  if (!found) return undefined;
  const [, date, hours, minutes, seconds, millis = 0] = found;
  const tick =
    Number(hours) * HOUR + Number(minutes) * 60_000 + Number(seconds) * 1000 + Number(millis);
  const utc = date ? Date.parse(date.slice(0, 10)) + tick : undefined;
  return { scale: 'terminal', tick, period: DAY, utc };
}

/** Dates outside these are a receiver's default, or do not fit a record. */
const [FIRST_DATE, LAST_DATE] = [Date.UTC(1990, 0), 2 ** 31 * 1000];

/** What an NMEA, UBX, RTCM 3 or MAVLink frame, or a stamped line, says of the time. */
export function readClock(frame: Uint8Array): ClockReading | undefined {
  const [first] = frame;
  const mayBeStamp = first === 0x5b || (first >= 0x30 && first <= 0x32);
  const reading = (mayBeStamp ? stampClock : CLOCKS.get(first))?.(frame);
  const { utc = NaN } = reading ?? {};
  return (
    reading && (utc >= FIRST_DATE && utc < LAST_DATE ? reading : { ...reading, utc: undefined })
  );
}
