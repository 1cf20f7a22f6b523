// Seeded devices that nobody has documented, for scoring guesses.

import { NUMBER_READERS } from '../fields/number-readers';
import { CHECKSUM_NAMES, createChecksum } from '../framing/checksums';
import { guessFields } from '../guess/fields/guess-fields';
import { guessFraming } from '../guess/framing/guess-framing';
import { framesOf } from '../guess/framing/trial';

export function dice(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    const a = Math.imul(state ^ (state >>> 15), state | 1);
    const b = a ^ (a + Math.imul(a ^ (a >>> 7), a | 61));
    return ((b ^ (b >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (least, most) => least + Math.floor(next() * (most - least + 1));
  const pick = (...items) => items[int(0, items.length - 1)];
  const bytes = (count) => Array.from({ length: count }, () => int(0, 255));
  return { next, int, pick, bytes, bell: () => next() + next() + next() - 1.5 };
}

/** A value from -1 to 1 for each record: a wave, a wander, or noise about a level. */
function signal(d) {
  const [period, phase, noise] = [d.int(40, 900), d.next() * 7, d.pick(0, 0.002, 0.02, 0.1)];
  let wander = 0;
  return d.pick(
    (k) => 0.85 * Math.sin(phase + (2 * Math.PI * k) / period) + noise * d.bell(),
    (k) => 0.85 * Math.sin(phase + (2 * Math.PI * k) / period) + noise * d.bell(),
    () => (wander = Math.max(-1, Math.min(1, wander + 0.04 * d.bell()))),
    () => d.bell() / 1.5,
  );
}

function integer(d, size) {
  const [isSigned, half, wave] = [d.next() < 0.5, 2 ** (8 * size - 1), signal(d)];
  const swing = Math.floor(2 ** ((d.int(size === 1 ? 30 : 45, 90) / 100) * (8 * size - 1)));
  const level = isSigned
    ? d.int(-swing, swing) / 2
    : d.int(swing, Math.min(20 * swing, 2 * half - swing - 1));
  return {
    size,
    type: isSigned ? 'i' : 'u',
    at: (k) => Math.max(-half, Math.round(level + swing * wave(k))),
  };
}

function float(d, size) {
  const [swing, wave] = [10 ** (d.next() * 5 - 2), signal(d)];
  const level = swing * d.pick(0, 0, 2, -3, 20);
  return { size, type: 'f', at: (k) => level + swing * wave(k) };
}

function state(d, values, odds) {
  let value = d.pick(...values);
  return () => (d.next() < odds ? (value = d.pick(...values)) : value);
}

function member(d) {
  const counter = (size, start = d.int(0, 200)) => ({
    size,
    type: 'u',
    at: (k) => (start + k) % 2 ** (8 * size),
  });
  const clock = (size, start, step, jitter = d.pick(0, step / 5)) => ({
    size,
    type: 'u',
    at: (k) => Math.round(start + k * step + jitter * d.next()),
  });
  const constant = (size, value = d.int(1, 2 ** (8 * size) - 1)) => ({
    size,
    type: 'u',
    at: () => value,
    isConstant: true,
  });
  return d.pick(
    ...[1, 2, 2, 2, 4, 4].map((size) => () => integer(d, size)),
    ...[4, 4, 4, 4, 8].map((size) => () => float(d, size)),
    () => counter(d.pick(1, 2, 4)),
    () => d.pick(clock(4, d.int(0, 1e7), d.pick(10, 20, 100, 10_000)), clock(8, 1.7e15, 10_000)),
    () => ({
      size: 1,
      type: 'u',
      at: state(d, d.pick([0, 1], [0, 1, 2, 3], [1, 5, 0x81, 0x85]), d.pick(0.02, 0.2)),
    }),
    () => constant(d.pick(1, 2)),
    () => ({ size: 8, type: 'text', at: state(d, ['IDLE', 'RUNNING', 'FAULT', 'WARM UP'], 0.02) }),
  )();
}

function numberBytes(value, size, isBig, isFloat = false) {
  const view = new DataView(new ArrayBuffer(8));
  if (isFloat) view[`setFloat${8 * size}`](0, value, true);
  else view.setBigInt64(0, BigInt(value), true);
  const bytes = [...new Uint8Array(view.buffer, 0, size)];
  return isBig ? bytes.reverse() : bytes;
}

/** A struct, packed or padded, of either byte order. `payload(k)` must be called with rising k. */
function randomStruct(d) {
  const [isBig, isPadded] = [d.next() < 0.5, d.next() < 0.5];
  let size = 0;
  const fields = Array.from({ length: d.int(3, 12) }, () => member(d)).map((field) => {
    const align = isPadded && field.type !== 'text' ? field.size : 1;
    const offset = Math.ceil(size / align) * align;
    size = offset + field.size;
    return { ...field, offset, values: [] };
  });
  const payload = (k) => {
    const bytes = new Uint8Array(size);
    for (const { type, size, offset, at, values } of fields) {
      const value = type === 'f' && size === 4 ? Math.fround(at(k)) : at(k);
      const stored =
        type === 'text'
          ? new TextEncoder().encode(value)
          : numberBytes(value, size, isBig, type === 'f');
      bytes.set(stored, offset);
      values.push(type === 'i' ? Number(BigInt.asIntN(8 * size, BigInt(value))) : value);
    }
    return bytes;
  };
  return { fields, payload };
}

/** Of a struct's varying fields, those whose every value some guessed field gives exactly. */
export function scoreFields(seed, records = 1000) {
  const { fields, payload } = randomStruct(dice(seed));
  const payloads = Array.from({ length: records }, (_, k) => payload(k));
  const guesses = guessFields(payloads);
  const read = ({ type, offset, size }, bytes) =>
    type === 'text'
      ? new TextDecoder().decode(bytes.subarray(offset, offset + size)).split('\0')[0]
      : NUMBER_READERS[type](bytes, offset);
  const varying = fields.filter(({ values }) => new Set(values).size > 1);
  const missed = varying.filter(
    ({ values }) =>
      !guesses.some((guess) => payloads.every((bytes, k) => read(guess, bytes) === values[k])),
  );
  return { varying: varying.length, missed, guesses, fields };
}

function cobs(bytes) {
  const blocks = [[]];
  for (const byte of bytes) {
    if (byte !== 0) blocks.at(-1).push(byte);
    if (byte === 0) blocks.push([]);
  }
  return blocks.flatMap((block) => [block.length + 1, ...block]);
}

const STYLES = [
  'length',
  'length',
  'length',
  'length',
  'fixed',
  'fixed',
  'delimiter',
  'stuffed',
  'slip',
  'cobs',
];

/**
 * A stream that starts in mid-frame, with 2% noise between its frames, and the frames as they should
 * be stored.
 * @public for the benchmark
 */
export function randomStream(seed, size = 60_000) {
  const d = dice(seed);
  const style = d.pick(...STYLES);
  const isBig = d.next() < 0.5;
  const sync = d.bytes(d.int(1, 4));
  const algorithm = d.next() < 0.12 ? undefined : d.pick(...CHECKSUM_NAMES);
  const sum = algorithm && createChecksum(algorithm);
  const ids = d.bytes(d.int(1, 6));
  const structs = ids.map(() => ({ ...randomStruct(d), sent: 0 }));
  const fixedSize = d.int(8, 64);
  const [isRandom, hasCounter, isIdFirst, inTurn] = [0.25, 0.5, 0.5, 0.4].map(
    (odds) => d.next() < odds,
  );
  const [lengthSize, addend, from] = [
    d.pick(1, 2, 2, 4),
    d.pick(0, 0, 1, 2, 4),
    d.pick(0, sync.length),
  ];
  const delimiter = d.pick([0x0d, 0x0a], d.bytes(2));
  const [flag, escape, xor] = d.pick(
    [0x7e, 0x7d, 0x20],
    [0x7e, 0x7d, 0x20],
    [sync[0], sync[0] ^ 0x13, 0x40],
  );
  const sealed = (bytes, from = 0) =>
    sum
      ? [
          ...bytes,
          ...numberBytes(
            sum.finish(sum.update(sum.initial, Uint8Array.from(bytes), from, bytes.length)),
            sum.size,
            isBig,
          ),
        ]
      : bytes;

  const frameOf = (k) => {
    const kind = inTurn ? k % ids.length : d.int(0, ids.length - 1);
    const payload = isRandom
      ? d.bytes(d.int(4, 80))
      : [...structs[kind].payload(structs[kind].sent++)];
    const head = [ids[kind], ...(hasCounter ? [k & 0xff] : [])];
    if (style === 'fixed') {
      const filling = isRandom ? d.bytes(fixedSize) : Array(fixedSize).fill(0);
      return [sealed([...sync, ...head, ...[...payload, ...filling].slice(0, fixedSize)], from)];
    }
    if (style === 'length') {
      const length = numberBytes(payload.length + addend, lengthSize, isBig);
      return [
        sealed(
          [...sync, ...(isIdFirst ? [...head, ...length] : [...length, ...head]), ...payload],
          from,
        ),
      ];
    }
    const body = sealed([...head, ...payload]);
    if (style === 'delimiter') return [[...body, ...delimiter]];
    if (style === 'cobs') return [body, [0, ...cobs(body), 0]];
    const escaped =
      style === 'slip'
        ? { 0xc0: [0xdb, 0xdc], 0xdb: [0xdb, 0xdd] }
        : { [flag]: [escape, flag ^ xor], [escape]: [escape, escape ^ xor] };
    const edge = style === 'slip' ? 0xc0 : flag;
    return [body, [edge, ...body.flatMap((byte) => escaped[byte] ?? byte), edge]];
  };

  const [stream, frames] = [[], []];
  for (let k = 0, noise = 0; stream.length < size; k++) {
    const [stored, sent = stored] = frameOf(k);
    const isCut = k === 0;
    if (noise < 0.02 * stream.length && d.next() < 0.3) {
      const burst = d.bytes(d.int(1, 40));
      stream.push(...burst, ...(style === 'delimiter' ? delimiter : []));
      noise += burst.length;
    }
    stream.push(...sent.slice(isCut ? d.int(1, sent.length - 1) : 0));
    if (!isCut) frames.push(stored.join());
  }
  return {
    bytes: Uint8Array.from(stream),
    frames,
    about: `${style}, sync ${sync.length}, ${algorithm ?? 'no checksum'}, ${ids.length} ids`,
  };
}

/** The share of a random protocol's frames that the first guess gives exactly. */
export function scoreFraming(seed, size?) {
  const { bytes, frames, about } = randomStream(seed, size);
  const [guess] = guessFraming(bytes);
  const found = new Set(guess && framesOf(guess.framing, bytes).map((frame) => frame.join()));
  return { share: frames.filter((frame) => found.has(frame)).length / frames.length, about, guess };
}
