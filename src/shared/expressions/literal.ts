import { suggest } from '../fields/suggest';
import { LogdeckError } from '../errors';
import { fromSeconds, parseTime, toSeconds } from '../time';
import type { Operand } from './operand';

const INTEGER = /^[-+]?(0x[\da-f]+|0b[01]+|\d+)$/i;
const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** A number as typed, read in the way that suits what it is compared with. */
export function numberLiteral(text: string, other?: Operand): Operand {
  const whole = INTEGER.test(text) ? wholeOf(text) : undefined;
  const plain = whole !== undefined ? Number(whole) : DECIMAL.test(text) ? Number(text) : undefined;
  if (other?.kind === 'time' && Math.abs(plain ?? 0) < Number.MAX_SAFE_INTEGER) {
    const time = plain !== undefined && /[xbe]/i.test(text) ? fromSeconds(plain) : parseTime(text);
    return constant('time', toSeconds(time), time);
  }
  if (other?.kind === 'seconds') return constant('seconds', plain ?? Number(parseTime(text)) / 1e9);
  if (plain === undefined) {
    const tip = 'Write 12, 1.5e3 or 0x1F. Only a time takes a unit, and text goes in quotes.';
    throw new LogdeckError('usage', `${text} is not a number.`, tip);
  }
  // No 32-bit float equals 0.1, but one of them is shown as that.
  const rounded = Math.fround(plain);
  if (other?.kind === 'float32' && Number.isFinite(rounded)) return constant('float32', rounded);
  if (whole === undefined) return constant('float64', plain);
  return Number.isSafeInteger(plain) ? constant('integer', plain) : constant('int64', plain, whole);
}

/** In arithmetic, where a time such as `250ms` is its seconds. */
export function quantityLiteral(text: string): Operand {
  const isTime = !INTEGER.test(text) && /:|[sndh]$/i.test(text);
  return numberLiteral(text, isTime ? constant('seconds', 0) : undefined);
}

export function textLiteral(text: string, other?: Operand): Operand {
  return other?.kind === 'bytes'
    ? constant('bytes', NaN, new TextEncoder().encode(text))
    : constant('text', NaN, text);
}

/** The values of an enum whose label passes. Throws if there are none, as that is a slip. */
export function labelledValues(
  labels: Record<string, string>,
  text: string,
  passes: (label: string) => boolean,
): string[] {
  const values = Object.keys(labels).filter((value) => passes(labels[value]));
  if (values.length > 0) return values;
  const known = Object.values(labels).map((label) => JSON.stringify(label));
  const quoted = JSON.stringify(text);
  throw new LogdeckError('usage', `This enum has no label ${quoted}.`, suggest(quoted, known));
}

export function constant(
  kind: Operand['kind'],
  number: number,
  value: bigint | string | Uint8Array | number = number,
): Operand {
  return { kind, number: () => number, value: () => value };
}

function wholeOf(text: string): bigint {
  const size = BigInt(text.replace(/^[-+]/, ''));
  return text.startsWith('-') ? -size : size;
}
