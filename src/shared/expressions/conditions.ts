import { byteSearch, payloadSearch } from '../binlog/byte-search';
import type { RecordTest } from '../binlog/cursor';
import { LogdeckError } from '../errors';
import { compare, sortOf } from './compare';
import { pinned } from './filter-error';
import { labelledValues, numberLiteral } from './literal';
import { type Operand, PAYLOAD } from './operand';
import type { Comparison, Expression } from './parse-filter';

/** `other` is what the value meets, which decides how a literal is read. */
type ValueOf = (node: Expression, other?: Operand) => Operand;
type Joiner = (a: RecordTest, b: RecordTest) => RecordTest;

export const both: Joiner = (a, b) => (r) => a(r) && b(r);
export const either: Joiner = (a, b) => (r) => a(r) || b(r);

export function payloadContains(pattern: Uint8Array): RecordTest {
  const search = payloadSearch(pattern);
  return (record) => search(record) >= 0;
}

/** A number holds if it is not 0; text and bytes hold if the record has them. */
export function truthOf(operand: Operand): RecordTest {
  if (sortOf(operand) === 'a number') return (record) => Math.abs(operand.number(record)) > 0;
  return (record) => operand.value?.(record) !== undefined;
}

const MIRRORED = { '==': '==', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

export const isLiteral = ({ kind }: Expression): boolean =>
  ['number', 'string', 'hex'].includes(kind);

export function comparing(
  how: Comparison,
  left: Expression,
  right: Expression,
  valueOf: ValueOf,
): RecordTest {
  if (isLiteral(left) && !isLiteral(right)) return comparing(MIRRORED[how], right, left, valueOf);
  const a = valueOf(left);
  const { labels } = a;
  if (labels && right.kind === 'string') {
    const { text } = right;
    const values = pinned(right, () => labelledValues(labels, text, (label) => label === text));
    return withValues(how, a, values);
  }
  const b = valueOf(right, a);
  return pinned(right, () => compare(how, a, b));
}

/** Several values of an enum may share a label. */
function withValues(how: Comparison, operand: Operand, values: string[]): RecordTest {
  const tests = values.map((value) => compare(how, operand, numberLiteral(value)));
  return how === '!='
    ? (record) => tests.every((test) => test(record))
    : (record) => tests.some((test) => test(record));
}

export function containing(left: Expression, right: Expression, valueOf: ValueOf): RecordTest {
  const whole = valueOf(left);
  return pinned(right, () => {
    if (right.kind === 'string' && whole.labels) {
      const passes = (label: string) => label.includes(right.text);
      return withValues('==', whole, labelledValues(whole.labels, right.text, passes));
    }
    if (right.kind === 'string' && whole.kind === 'text') {
      return (record) => {
        const text = whole.value?.(record);
        return typeof text === 'string' && text.includes(right.text);
      };
    }
    if (whole.kind !== 'bytes' || (right.kind !== 'string' && right.kind !== 'hex')) {
      const tip = 'Write data contains hex"DEAD", or Message.label contains "text".';
      throw new LogdeckError('usage', 'contains looks for text in text, or bytes in bytes.', tip);
    }
    const pattern = right.kind === 'hex' ? right.bytes : new TextEncoder().encode(right.text);
    if (whole === PAYLOAD) return payloadContains(pattern);
    const search = byteSearch(pattern);
    return (record) => {
      const bytes = whole.value?.(record);
      return bytes instanceof Uint8Array && search(bytes, 0, bytes.length) >= 0;
    };
  });
}
