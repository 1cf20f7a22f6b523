import type { FieldType } from '../../fields/field-types';
import type { Line } from '../struct/layout';
import { numeric, type Scalar } from '../struct/scalar';

const [LF, CR, SPACE, PLUS, MINUS, DOT, ZERO] = [0x0a, 0x0d, 0x20, 0x2b, 0x2d, 0x2e, 0x30];
/** As many digits as a double always holds. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const LONGEST_NUMBER = 64;

const NUMBERS: Partial<Record<FieldType, Scalar>> = {
  integer: numeric('integer', (bytes, start, end) => {
    const value = readDecimal(bytes, start, end);
    return Number.isSafeInteger(value) ? value : NaN;
  }),
  decimal: numeric('float64', readDecimal),
  degmin: numeric('float64', readDegreesMinutes),
};

/** Columns with one character between them, as in an NMEA sentence. */
export class TextLine implements Line {
  count = 0;
  /** Column i is the bytes after `edges[i]`, up to `edges[i + 1]`. */
  private readonly edges: number[] = [];
  private readonly separator: number;
  private readonly terminator: number;

  constructor(separator: string, terminator = '\n') {
    this.separator = separator.charCodeAt(0);
    this.terminator = terminator.charCodeAt(0);
  }

  split(bytes: Uint8Array, start: number, end: number): void {
    const { edges, separator, terminator } = this;
    let count = 0;
    let at = start;
    edges[count++] = start - 1;
    for (; at < end; at++) {
      const byte = bytes[at];
      if (byte === terminator || byte === CR || byte === LF) break;
      if (byte !== separator) continue;
      // Spaces pad columns, so a run of them is one separator.
      if (byte === SPACE && edges[count - 1] === at - 1) edges[count - 1] = at;
      else edges[count++] = at;
    }
    edges[count] = at;
    this.count = count;
  }

  startOf(column: number): number {
    return this.edges[column] + 1;
  }

  endBefore(column: number): number {
    return this.edges[column];
  }

  typeOf(type: FieldType): { scalar?: Scalar; width: number } {
    return { scalar: NUMBERS[type], width: type === 'degmin' ? 2 : 1 };
  }
}

/** NaN unless the bytes spell a decimal number. The usual spellings allocate nothing. */
export function readDecimal(bytes: Uint8Array, start: number, end: number): number {
  let mantissa = 0;
  let digits = 0;
  let point = -1;
  let at = bytes[start] === MINUS || bytes[start] === PLUS ? start + 1 : start;
  for (; at < end && digits < EXACT_DIGITS; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) {
      mantissa = mantissa * 10 + digit;
      digits++;
    } else if (bytes[at] === DOT && point < 0) point = digits;
    else break;
  }
  if (at < end) return readUnusualDecimal(bytes.subarray(start, end));
  if (digits === 0) return NaN;
  const size = point < 0 ? mantissa : mantissa / POWERS_OF_TEN[digits - point];
  return bytes[start] === MINUS ? -size : size;
}

function readUnusualDecimal(bytes: Uint8Array): number {
  if (bytes.length > LONGEST_NUMBER) return NaN;
  const text = String.fromCharCode(...bytes);
  return /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(text) ? Number(text) : NaN;
}

const HEMISPHERES = new Map(
  Object.entries({ N: 1, E: 1, S: -1, W: -1 }).map(([name, sign]) => [name.charCodeAt(0), sign]),
);

/** Degrees from NMEA's two columns `dddmm.mmmm,H`, to ten decimals (a hundredth of a millimetre). */
function readDegreesMinutes(bytes: Uint8Array, start: number, end: number): number {
  const sign = HEMISPHERES.get(bytes[end - 1]) ?? NaN;
  const packed = readDecimal(bytes, start, end - 2);
  const degrees = Math.floor(packed / 100);
  return (sign * Math.round((degrees + (packed - degrees * 100) / 60) * 1e10)) / 1e10;
}
