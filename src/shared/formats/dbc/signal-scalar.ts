import { numeric, type Scalar, scalarOf } from '../struct/scalar';
import { bytesOf, firstBit, type Signal } from './signal';

type ReadBits = (bytes: Uint8Array, data: number) => number;

/** With up to seven bits before them, these fit the 32 of JavaScript's shifts. */
const WORD_BITS = 25;
const EXACT_BITS = 53;
const FLOAT = new DataView(new ArrayBuffer(8));

/** Reads `width` of a signal's bits, from its bit `lowest` up. Exact up to 53. */
function bitsReader(signal: Signal, lowest: number, width: number, isSigned = false): ReadBits {
  if (width > WORD_BITS) {
    const low = bitsReader(signal, lowest, WORD_BITS);
    const high = bitsReader(signal, lowest + WORD_BITS, width - WORD_BITS, isSigned);
    return (bytes, data) => high(bytes, data) * 2 ** WORD_BITS + low(bytes, data);
  }
  const { bigEndian } = signal;
  const from = firstBit(signal) + (bigEndian ? signal.width - lowest - width : lowest);
  const [first, last] = [from >> 3, (from + width - 1) >> 3];
  const below = bigEndian ? 8 * (last + 1) - from - width : from & 7;
  const [up, down] = [32 - below - width, 32 - width];
  const [top, end, step] = bigEndian ? [first, last + 1, 1] : [last, first - 1, -1];
  return (bytes, data) => {
    let word = 0;
    for (let at = top; at !== end; at += step) word = (word << 8) | bytes[data + at];
    return isSigned ? (word << up) >> down : (word << up) >>> down;
  };
}

/** Reads a signal, before scaling, from data that starts at the given place and is long enough. */
export function rawScalar(signal: Signal): Scalar {
  const { width, type } = signal;
  const isSigned = type === 'signed';
  if (type !== 'float' && width <= EXACT_BITS) {
    return numeric('integer', bitsReader(signal, 0, width, isSigned));
  }
  const low = bitsReader(signal, 0, 32);
  if (width === 32) {
    return numeric('float32', (bytes, data) => {
      FLOAT.setUint32(0, low(bytes, data));
      return FLOAT.getFloat32(0);
    });
  }
  const high = bitsReader(signal, 32, width - 32, isSigned);
  if (type === 'float') {
    return numeric('float64', (bytes, data) => {
      FLOAT.setUint32(0, high(bytes, data));
      FLOAT.setUint32(4, low(bytes, data));
      return FLOAT.getFloat64(0);
    });
  }
  return {
    kind: isSigned ? 'int64' : 'uint64',
    value: (bytes, data) => (BigInt(high(bytes, data)) << 32n) + BigInt(low(bytes, data)),
    number: (bytes, data) => high(bytes, data) * 2 ** 32 + low(bytes, data),
  };
}

/** A 32-bit float is scaled by its exact value, as other readers of DBCs do, not by its decimal. */
function scaled({ scale = 1, add = 0 }: Signal, raw: Scalar): Scalar {
  if (scale === 1 && add === 0) return raw;
  return scalarOf('decimal', { scale, add }, numeric('float64', raw.number));
}

export interface SignalScalar extends Scalar {
  /** By the scaled value, as everything above a format looks them up. */
  labels?: Record<string, string>;
  /** The data bytes that hold it. */
  start: number;
  end: number;
}

export function signalScalar(signal: Signal): SignalScalar {
  const [raw, [start, end]] = [rawScalar(signal), bytesOf(signal)];
  const scalar = scaled(signal, raw);
  let key = '';
  const ofKey = scaled(
    signal,
    numeric('integer', () => Number(key)),
  );
  const entries = Object.entries(signal.enum ?? {}).map(([value, label]) => {
    key = value;
    return [scalar === raw ? value : String(ofKey.number(NO_BYTES, 0, 0)), label];
  });
  const hasLabels = entries.length > 0 && signal.scale !== 0;
  return { ...scalar, start, end, labels: hasLabels ? Object.fromEntries(entries) : undefined };
}

const NO_BYTES = new Uint8Array();
