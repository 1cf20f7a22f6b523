import type { Cursor, RecordTest } from '../binlog/cursor';
import { LogdeckError } from '../errors';
import type { Operand } from './operand';
import type { Comparison } from './parse-filter';

type Read = (record: Cursor) => number;

/** Each is false for NaN, which stands for a value that the record lacks. */
const NUMBER_TESTS: Record<Comparison, (a: Read, b: Read) => RecordTest> = {
  '==': (a, b) => (r) => a(r) === b(r),
  '!=': (a, b) => (r) => Math.abs(a(r) - b(r)) > 0,
  '<': (a, b) => (r) => a(r) < b(r),
  '<=': (a, b) => (r) => a(r) <= b(r),
  '>': (a, b) => (r) => a(r) > b(r),
  '>=': (a, b) => (r) => a(r) >= b(r),
};

export const sortOf = ({ kind }: Operand): 'text' | 'bytes' | 'a number' =>
  kind === 'text' || kind === 'bytes' ? kind : 'a number';

const isWide = ({ kind }: Operand) => kind === 'int64' || kind === 'uint64';
export const isWhole = (operand: Operand): boolean => isWide(operand) || operand.kind === 'integer';

export function compare(comparison: Comparison, a: Operand, b: Operand): RecordTest {
  if (sortOf(a) !== sortOf(b)) {
    const tip = a.kind === 'bytes' ? 'Write data[0] for one byte, or hex"B5 62".' : undefined;
    throw new LogdeckError('usage', `Cannot compare ${sortOf(a)} with ${sortOf(b)}.`, tip);
  }
  const test = NUMBER_TESTS[comparison];
  if (sortOf(a) !== 'a number') return test(exactOrder(a, b), () => 0);
  const isRounded = (isWide(a) && isWide(b)) || (a.kind === 'time' && b.kind === 'time');
  if (!isRounded) return test(a.number, b.number);
  // Rounding keeps order, so only a tie needs the exact values.
  const settle = exactOrder(a, b);
  const order: Read = (record) => {
    const difference = a.number(record) - b.number(record);
    return difference === 0 ? settle(record) : difference;
  };
  return test(order, () => 0);
}

/** Below, at or above 0 as `a` is to `b`. */
function exactOrder(a: Operand, b: Operand): Read {
  return (record) => {
    const x = a.value?.(record);
    const y = x === undefined ? undefined : b.value?.(record);
    if (x === undefined || y === undefined) return NaN;
    if (x instanceof Uint8Array && y instanceof Uint8Array) return byteOrder(x, y);
    return x < y ? -1 : x > y ? 1 : 0;
  };
}

function byteOrder(x: Uint8Array, y: Uint8Array): number {
  const shared = Math.min(x.length, y.length);
  for (let i = 0; i < shared; i++) if (x[i] !== y[i]) return x[i] - y[i];
  return x.length - y.length;
}

export function bitwiseAnd(a: Operand, b: Operand): Operand {
  if (!isWhole(a) || !isWhole(b)) {
    throw new LogdeckError('usage', '& takes whole numbers.', 'Write && for "and".');
  }
  const exact = (operand: Operand, record: Cursor, number: number) => {
    const value = isWide(operand) ? operand.value?.(record) : undefined;
    return typeof value === 'bigint' ? value : BigInt(number);
  };
  const value = (record: Cursor) => {
    const [x, y] = [a.number(record), b.number(record)];
    return Number.isFinite(x + y) ? exact(a, record, x) & exact(b, record, y) : undefined;
  };
  const number: Read = (record) => {
    const x = a.number(record);
    const y = b.number(record);
    if (x >>> 0 === x && y >>> 0 === y) return (x & y) >>> 0;
    return Number.isNaN(x + y) ? NaN : Number(value(record));
  };
  return { kind: isWide(a) || isWide(b) ? 'int64' : 'integer', number, value };
}
