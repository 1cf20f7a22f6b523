import type { Log } from '../binlog/log';
import type { Decoder } from '../profiles/decoder';
import { LogdeckError } from '../errors';
import { byteSearch, payloadSearch } from '../binlog/byte-search';
import { bitwiseAnd, compare, sortOf } from './compare';
import { FilterError, pinned } from './filter-error';
import { Intervals } from './intervals';
import { constant, labelledValues, numberLiteral, textLiteral } from './literal';
import { type Operand, operandOf, PAYLOAD, type Scope } from './operand';
import { type Comparison, type Expression, parseFilter } from './parse-filter';
import type { RecordTest } from '../binlog/cursor';

/**
 * Turns a filter into closures, or throws a `FilterError`. Call the test on records in order.
 * With `log`, `dt` also knows the records before the first one tested.
 */
export function compileFilter(filter: string, decoder?: Decoder, log?: Log): RecordTest {
  return compileCondition(parseFilter(filter), decoder, log);
}

export function compileCondition(node: Expression, decoder?: Decoder, log?: Log): RecordTest {
  let intervals: Intervals | undefined;
  const scope: Scope = { decoder, intervals: () => (intervals ??= new Intervals(log)) };
  const test = testOf(node, scope);
  const observer = intervals;
  if (!observer) return test;
  return (record) => {
    observer.observe(record);
    return test(record);
  };
}

/** The filter's first mistake, if it has one. */
export function checkFilter(filter: string, decoder?: Decoder): FilterError | undefined {
  try {
    if (filter.trim()) compileFilter(filter, decoder);
    return undefined;
  } catch (error) {
    if (error instanceof FilterError) return error;
    throw error;
  }
}

export function payloadContains(pattern: Uint8Array): RecordTest {
  const search = payloadSearch(pattern);
  return (record) => search(record) >= 0;
}

const both: (a: RecordTest, b: RecordTest) => RecordTest = (a, b) => (r) => a(r) && b(r);
const either: (a: RecordTest, b: RecordTest) => RecordTest = (a, b) => (r) => a(r) || b(r);

function testOf(node: Expression, scope: Scope): RecordTest {
  switch (node.kind) {
    case '&&':
    case '||':
      return (node.kind === '&&' ? both : either)(
        testOf(node.left, scope),
        testOf(node.right, scope),
      );
    case '!': {
      const test = testOf(node.operand, scope);
      return (record) => !test(record);
    }
    case 'in':
      return node.choices
        .map(({ low, high }) =>
          high
            ? both(comparing('>=', node.left, low, scope), comparing('<=', node.left, high, scope))
            : comparing('==', node.left, low, scope),
        )
        .reduce(either);
    case 'contains':
      return containing(node.left, node.right, scope);
    case 'path':
    case '&':
      return truthOf(valueOf(node, scope));
    case 'number':
    case 'string':
    case 'hex':
      throw new FilterError(
        'A value alone is no condition.',
        node,
        'Compare it with something, as in id == 7 or data contains "text".',
      );
    default:
      return comparing(node.kind, node.left, node.right, scope);
  }
}

/** A number holds if it is not 0; text and bytes hold if the record has them. */
function truthOf(operand: Operand): RecordTest {
  if (sortOf(operand) === 'a number') return (record) => Math.abs(operand.number(record)) > 0;
  return (record) => operand.value?.(record) !== undefined;
}

/** `other` is what the value meets, which decides how a literal is read. */
function valueOf(node: Expression, scope: Scope, other?: Operand): Operand {
  switch (node.kind) {
    case 'path':
      return pinned(node, () => operandOf(node.text, scope));
    case 'number':
      return pinned(node, () => numberLiteral(node.text, other));
    case 'string':
      return textLiteral(node.text, other);
    case 'hex':
      return constant('bytes', NaN, node.bytes);
    case '&': {
      const [left, right] = [valueOf(node.left, scope), valueOf(node.right, scope)];
      return pinned(node, () => bitwiseAnd(left, right));
    }
    default: {
      const test = testOf(node, scope);
      return { kind: 'bool', number: (record) => (test(record) ? 1 : 0) };
    }
  }
}

const MIRRORED = { '==': '==', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

const isLiteral = ({ kind }: Expression) => ['number', 'string', 'hex'].includes(kind);

function comparing(how: Comparison, left: Expression, right: Expression, scope: Scope): RecordTest {
  if (isLiteral(left) && !isLiteral(right)) return comparing(MIRRORED[how], right, left, scope);
  const a = valueOf(left, scope);
  const { labels } = a;
  if (labels && right.kind === 'string') {
    const { text } = right;
    const values = pinned(right, () => labelledValues(labels, text, (label) => label === text));
    return withValues(how, a, values);
  }
  const b = valueOf(right, scope, a);
  return pinned(right, () => compare(how, a, b));
}

/** Several values of an enum may share a label. */
function withValues(how: Comparison, operand: Operand, values: string[]): RecordTest {
  const tests = values.map((value) => compare(how, operand, numberLiteral(value)));
  return how === '!='
    ? (record) => tests.every((test) => test(record))
    : (record) => tests.some((test) => test(record));
}

function containing(left: Expression, right: Expression, scope: Scope): RecordTest {
  const whole = valueOf(left, scope);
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
