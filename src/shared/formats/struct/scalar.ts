import { readInt32 } from '../../read-int32';
import { type FieldType, isOneOf, NUMBER_TYPES, type NumberType } from '../../fields/field-types';
import type { Value, ValueKind } from '../../fields/value';
import type { Field } from './field';
import { joinTime } from '../../time';
import { NUMBER_READERS, readBigUint64 } from '../../fields/number-readers';

type Read<Result> = (bytes: Uint8Array, start: number, end: number) => Result;

/** Reads one value from bytes that are known to be there. */
export interface Scalar {
  kind: ValueKind;
  value: Read<Value>;
  /** The value as a double (a time in seconds), without allocating. NaN for text and bytes. */
  number: Read<number>;
}

const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });
const UTF16 = new TextDecoder('utf-16le', { ignoreBOM: true });

export const numeric = (kind: ValueKind, read: Read<number>): Scalar => ({
  kind,
  value: read,
  number: read,
});
const opaque = (kind: ValueKind, value: Read<Value>): Scalar => ({
  kind,
  value,
  number: () => NaN,
});

const BYTES = opaque('bytes', (bytes, start, end) => bytes.subarray(start, end));

const SCALARS: Partial<Record<FieldType, Scalar>> = {
  bytes: BYTES,
  pibytes: BYTES,
  text: opaque('text', (bytes, start, end) => {
    const text = bytes.subarray(start, end);
    const zero = text.indexOf(0);
    return UTF8.decode(zero < 0 ? text : text.subarray(0, zero));
  }),
  pistring: opaque('text', (bytes, start, end) => UTF16.decode(bytes.subarray(start, end))),
  pitime: {
    kind: 'time',
    value: (bytes, at) => joinTime(readInt32(bytes, at), readInt32(bytes, at + 4)),
    // Carries first, so as to round exactly as `toSeconds` does whatever the nanoseconds are.
    number(bytes, at) {
      const nsec = readInt32(bytes, at + 4);
      const carry = Math.floor(nsec / 1e9);
      return readInt32(bytes, at) + carry + (nsec - carry * 1e9) / 1e9;
    },
  },
};

/** `plain` reads the type where that is not done from binary, as in a line of text. */
export function scalarOf(
  type: FieldType,
  { bits, scale = 1, add = 0 }: Partial<Field>,
  plain = SCALARS[type],
): Scalar {
  if (type === 'bool') return boolScalar(bits);
  const raw = isOneOf(NUMBER_TYPES, type) ? numberScalar(type, bits) : (plain ?? BYTES);
  if (scale === 1 && add === 0) return raw;
  return (raw.kind === 'float32' ? scaledFloat32 : scaled)(raw, scale, add);
}

function boolScalar(bits: Field['bits']): Scalar {
  const { number } = numberScalar('u8', bits);
  return {
    kind: 'bool',
    value: (bytes, start, end) => number(bytes, start, end) !== 0,
    number: (bytes, start, end) => Math.sign(number(bytes, start, end)),
  };
}

function numberScalar(type: NumberType, bits: Field['bits']): Scalar {
  const read = NUMBER_READERS[type];
  const signed = type.startsWith('i');
  if (type.startsWith('f')) return numeric(type.startsWith('f32') ? 'float32' : 'float64', read);
  if (type.includes('64')) {
    const [first, width] = bits ?? [0, 64];
    const [shift, littleEndian] = [BigInt(first), type.endsWith('le')];
    const cut = signed ? BigInt.asIntN : BigInt.asUintN;
    const value: Read<bigint> = (bytes, at) =>
      cut(width, readBigUint64(bytes, at, littleEndian) >> shift);
    const number: Read<number> = bits ? (bytes, at) => Number(value(bytes, at, at + 8)) : read;
    if (width <= 32) return numeric('integer', number);
    return { kind: signed ? 'int64' : 'uint64', value, number };
  }
  if (!bits) return numeric('integer', read);
  const [up, down] = [32 - bits[0] - bits[1], 32 - bits[1]];
  return numeric(
    'integer',
    signed
      ? (bytes, at) => (read(bytes, at) << up) >> down
      : (bytes, at) => (read(bytes, at) << up) >>> down,
  );
}

/**
 * Works in whole numbers and divides last, so that 501350851 × 1e-7 is 50.1350851 and not
 * 50.135085099999996.
 */
function scaled({ number }: Scalar, scale: number, add: number): Scalar {
  const decimals = Math.max(decimalsOf(scale), decimalsOf(add));
  const divisor = decimals <= 15 ? Number(`1e${decimals}`) : 1;
  const whole = (value: number) => (divisor === 1 ? value : Math.round(value * divisor));
  const [factor, term] = [whole(scale), whole(add)];
  return numeric(
    'float64',
    (bytes, start, end) => (number(bytes, start, end) * factor + term) / divisor,
  );
}

/**
 * A 32-bit float stands for all numbers that round to it. Of those, scaled, this gives the one with
 * the fewest digits, so that 21.3 × 10 is 213 and not 212.99999237060547.
 */
function scaledFloat32({ number }: Scalar, scale: number, add: number): Scalar {
  const exact = scaled(numeric('float64', number), scale, add).number;
  return numeric('float64', (bytes, start, end) => {
    const raw = number(bytes, start, end);
    const value = exact(bytes, start, end);
    // Just under half the way to the nearer of its neighbours.
    const margin = 0.999 * 2 ** (Math.ceil(Math.log2(Math.abs(raw))) - 25) * Math.abs(scale);
    const place = Math.ceil(Math.log10(2 * margin));
    if (!(Math.abs(place) < MAX_EXACT_POWER)) return value;
    const coarse = roundAt(value, place);
    return Math.abs(coarse - value) < margin ? coarse : roundAt(value, place - 1);
  });
}

/** Greater powers of ten are not exact in a double. */
const MAX_EXACT_POWER = 22;
const POWERS = Array.from({ length: MAX_EXACT_POWER + 1 }, (_, k) => Number(`1e${k}`));

function roundAt(value: number, place: number): number {
  const power = POWERS[Math.abs(place)];
  return place < 0 ? Math.round(value * power) / power : Math.round(value / power) * power;
}

function decimalsOf(value: number): number {
  const [digits, exponent] = Math.abs(value).toExponential().replace('.', '').split('e');
  return Math.max(0, digits.length - 1 - Number(exponent));
}
