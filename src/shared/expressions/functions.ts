import type { Cursor } from '../binlog/cursor';
import { LogdeckError } from '../errors';
import { isWhole, sortOf } from './compare';
import { isPresent, type Operand } from './operand';
import type { Arithmetic } from './parse-filter';

type Read = (record: Cursor) => number;

interface Rule {
  /** How it is written, for completion and errors. */
  usage: string;
  /** Takes as many numbers as it declares. */
  apply: (x: number, y: number) => number;
  /** Takes any more too, two at a time. */
  folds?: boolean;
  /** `same`: whole numbers, times and a unit that all share stay what they are. */
  gives?: 'same' | 'integer';
  unit?: string;
}

export const FUNCTIONS: ReadonlyMap<string, Rule> = new Map(
  Object.entries<Rule>({
    abs: { usage: 'abs(x)', apply: Math.abs, gives: 'same' },
    sqrt: { usage: 'sqrt(x)', apply: Math.sqrt },
    pow: { usage: 'pow(x, exponent)', apply: Math.pow },
    exp: { usage: 'exp(x)', apply: Math.exp },
    log: { usage: 'log(x)', apply: Math.log },
    min: { usage: 'min(x, y, …)', apply: Math.min, folds: true, gives: 'same' },
    max: { usage: 'max(x, y, …)', apply: Math.max, folds: true, gives: 'same' },
    floor: { usage: 'floor(x)', apply: Math.floor, gives: 'integer' },
    round: {
      usage: 'round(x)',
      apply: (x) => Math.sign(x) * Math.round(Math.abs(x)),
      gives: 'integer',
    },
    sin: { usage: 'sin(radians)', apply: Math.sin },
    cos: { usage: 'cos(radians)', apply: Math.cos },
    atan2: { usage: 'atan2(y, x)', apply: Math.atan2, unit: 'rad' },
    hypot: { usage: 'hypot(x, y, …)', apply: Math.hypot, folds: true },
    deg: { usage: 'deg(radians)', apply: (x) => (x * 180) / Math.PI, unit: '°' },
    rad: { usage: 'rad(degrees)', apply: (x) => (x * Math.PI) / 180, unit: 'rad' },
  }),
);

// A closure of its own for each, which V8 can then inline.
const OPERATORS: Record<Arithmetic, (a: Read, b: Read) => Read> = {
  '+': (a, b) => (r) => a(r) + b(r),
  '-': (a, b) => (r) => a(r) - b(r),
  '*': (a, b) => (r) => a(r) * b(r),
  '/': (a, b) => (r) => a(r) / b(r),
  '%': (a, b) => (r) => a(r) % b(r),
};

export const isTimed = ({ kind }: Operand): boolean => kind === 'time' || kind === 'seconds';

export function requireNumbers(what: string, operands: Operand[]): void {
  const other = operands.map(sortOf).find((sort) => sort !== 'a number');
  if (other) throw new LogdeckError('usage', `${what} takes numbers, not ${other}.`);
}

export function calculate(operator: Arithmetic, a: Operand, b: Operand): Operand {
  requireNumbers(operator, [a, b]);
  const result = madeOf([a, b], OPERATORS[operator](a.number, b.number));
  const { kind, unit } = sharedBy([a, b]);
  if (operator === '/') return { ...result, kind: kind === 'seconds' ? kind : 'float64' };
  return { ...result, kind, unit: operator === '*' ? undefined : unit };
}

export function negate(operand: Operand): Operand {
  requireNumbers('-', [operand]);
  const { number } = operand;
  return { ...madeOf([operand], (r) => -number(r)), ...sharedBy([operand]) };
}

export function applyFunction(name: string, rule: Rule, operands: Operand[]): Operand {
  const { usage, apply, folds, gives, unit } = rule;
  if (folds ? operands.length < 2 : operands.length !== apply.length) {
    throw new LogdeckError('usage', `${name} is written ${usage}.`);
  }
  requireNumbers(name, operands);
  const reads = operands.map(({ number }) => number);
  const [only] = reads;
  const pair =
    (a: Read, b: Read): Read =>
    (record) => {
      const x = a(record);
      const y = b(record);
      // JavaScript has pow(NaN, 0) be 1, but a value that is lacking gives none.
      return Number.isNaN(x) || Number.isNaN(y) ? NaN : apply(x, y);
    };
  const result = madeOf(operands, reads.length > 1 ? reads.reduce(pair) : (r) => apply(only(r), 0));
  if (gives === 'same') return { ...result, ...sharedBy(operands) };
  return gives ? { ...result, kind: gives, unit: operands[0].unit } : { ...result, unit };
}

function madeOf(operands: Operand[], number: Read): Operand {
  const hasNaN = (record: Cursor) => operands.every((operand) => isPresent(operand, record));
  return { kind: 'float64', number, hasNaN };
}

function sharedBy(operands: Operand[]): Pick<Operand, 'kind' | 'unit'> {
  const units = new Set(operands.flatMap(({ unit }) => unit ?? []));
  const kind = operands.every(isWhole) ? 'integer' : operands.some(isTimed) ? 'seconds' : 'float64';
  return { kind, unit: units.size === 1 ? [...units][0] : undefined };
}
