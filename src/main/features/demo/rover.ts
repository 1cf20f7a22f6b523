/** A made-up rover on a figure of eight, as a list of messages and their rates. */

export const ROVER_SECONDS = 180;
/** The receiver is silent between these times. */
const DROPOUT = [71, 78.5];
/** One sample of the left motor's current is wild. */
const SPIKE_AT = 127.34;
const HOME = { lat: 47.3769, lon: 8.5417 };
const METRES_PER_DEGREE = 111_320;

type Value = ['Uint8' | 'Int16' | 'Uint16' | 'Int32' | 'Float32', number];

type Noise = () => number;
/** Undefined where none is sent. */
type Payload = Uint8Array | undefined;

interface Message {
  id: number;
  hertz: number;
  /** The payload at `t` seconds. */
  at(t: number, noise: Noise): Payload;
}

/** Floats are rounded to what a sensor would resolve. */
function pack(...values: Value[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 * values.length));
  let length = 0;
  for (const [type, value] of values) {
    view[`set${type}`](length, type === 'Float32' ? Number(value.toFixed(2)) : value, true);
    length += Number(/\d+/.exec(type)) / 8;
  }
  return new Uint8Array(view.buffer, 0, length);
}

const smoothStep = (x: number): number => (x <= 0 ? 0 : x >= 1 ? 1 : x * x * (3 - 2 * x));
/** From 0 to 1: it starts at 6 s, halts around 100 s and parks at the end. */
const throttle = (t: number): number =>
  smoothStep((t - 6) / 5) -
  smoothStep((t - 94) / 4) +
  smoothStep((t - 106) / 5) -
  smoothStep((t - 170) / 5);

function lapAngle(t: number): number {
  let driven = 0;
  for (let s = 0; s < t; s += 0.5) driven += throttle(s) * Math.min(0.5, t - s);
  return driven * 0.0415;
}

function pose(t: number): {
  east: number;
  north: number;
  speed: number;
  heading: number;
  turn: number;
} {
  const angle = lapAngle(t);
  const [eastward, northward] = [36 * Math.cos(2 * angle), 40 * Math.cos(angle)];
  return {
    east: 18 * Math.sin(2 * angle),
    north: 40 * Math.sin(angle),
    speed: Math.hypot(eastward, northward) * 0.0415 * throttle(t),
    heading: ((Math.atan2(eastward, northward) * 180) / Math.PI + 360) % 360,
    turn: Math.sin(angle) * throttle(t),
  };
}

const isDropped = (t: number): boolean => t > DROPOUT[0] && t < DROPOUT[1];
const modeAt = (t: number): number => (t < 6 || t > 175 ? 0 : t > 96 && t < 107 ? 2 : 1);

const EVENTS = new Map([
  [1, 'self test passed'],
  [6, 'mission started: 12 waypoints'],
  [72, 'gnss: no data, dead reckoning'],
  [79, 'gnss: fix regained'],
  [96, 'obstacle ahead, holding'],
  [107, 'path clear, resuming'],
  [128, 'motor driver: overcurrent fault latched'],
  [175, 'mission complete'],
]);

export const ROVER_MESSAGES: Message[] = [
  {
    id: 1,
    hertz: 100,
    at(t: number, noise: Noise): Payload {
      const { speed, turn } = pose(t);
      const shake = (): number => noise() * (0.03 + 0.12 * speed);
      const accel = [shake(), 0.3 * turn * speed + shake(), 9.81 + shake()];
      const gyro = [noise(), noise(), 6 * turn + 0.4 * noise()];
      return pack(...[...accel, ...gyro].map((value): Value => ['Float32', value]));
    },
  },
  {
    id: 2,
    hertz: 50,
    at(t: number, noise: Noise): Payload {
      const { speed, turn } = pose(t);
      const amps = (side: number): number =>
        0.4 + speed * (2.2 + side * 0.5 * turn) + 0.12 * noise();
      const left = Math.abs(t - SPIKE_AT) < 0.01 ? 14.2 : amps(1);
      const rpm = (side: number): Value => ['Int16', speed * (310 + side * 30 * turn)];
      return pack(['Float32', left], ['Float32', amps(-1)], rpm(1), rpm(-1));
    },
  },
  {
    id: 3,
    hertz: 5,
    at(t: number, noise: Noise): Payload {
      if (isDropped(t)) return undefined;
      const { east, north, speed, heading } = pose(t);
      const lat = HOME.lat + (north + 0.05 * noise()) / METRES_PER_DEGREE;
      const lon = HOME.lon + (east + 0.05 * noise()) / (METRES_PER_DEGREE * 0.677);
      const satellites = Math.round(
        13 + 2 * Math.sin(t / 17) - 8 * Math.exp(-(((t - 75) / 7) ** 2)),
      );
      return pack(
        ['Int32', lat * 1e7],
        ['Int32', lon * 1e7],
        ['Float32', Math.max(0, speed + 0.02 * noise())],
        ['Uint16', heading * 100],
        ['Uint8', satellites],
      );
    },
  },
  {
    id: 4,
    hertz: 2,
    at: (t, noise) =>
      pack(
        ['Uint16', 25_100 - 4.5 * t - 260 * pose(t).speed + 12 * noise()],
        ['Int16', 10 * (24 + t / 22) + noise()],
        ['Uint8', 93 - t / 16],
      ),
  },
  {
    id: 5,
    hertz: 1,
    at: (t) => pack(['Uint8', modeAt(t)], ['Uint8', lapAngle(t) * 1.9], ['Int32', t]),
  },
  {
    id: 6,
    hertz: 1,
    at(t: number): Payload {
      const text = EVENTS.get(Math.floor(t));
      return text === undefined ? undefined : new TextEncoder().encode(text);
    },
  },
];
