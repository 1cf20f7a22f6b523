import { fault } from './remark';
import { isName, type Token } from './token';
import type { Tokens } from './tokens';

/** An integer constant with its type, which decides what `~0u` and `1 << 31` are. */
export interface Integer {
  value: bigint;
  bits: number;
  signed: boolean;
}

export interface Arithmetic {
  intBits: number;
  longBits: number;
  /** Reads a name, or a cast that begins with `(`. `operand` reads what a cast applies to. */
  named(operand: () => Integer): Integer | undefined;
}

type Operation = (a: bigint, b: bigint) => bigint | boolean;

/** From loosest to tightest. */
const LEVELS: Record<string, Operation>[] = [
  { '||': (a, b) => Boolean(a || b) },
  { '&&': (a, b) => Boolean(a && b) },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a << (b & 63n), '>>': (a, b) => a >> (b & 63n) },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => b && a / b, '%': (a, b) => b && a % b },
];

const ESCAPES: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

export function integer(value: bigint, bits: number, signed: boolean): Integer {
  return { value: (signed ? BigInt.asIntN : BigInt.asUintN)(bits, value), bits, signed };
}

/** The first of the types of these widths that holds the value, signed before unsigned. */
export function fitting(value: bigint, widths: number[], signs = [true, false]): Integer {
  const typed = widths.flatMap((bits) => signs.map((signed) => integer(value, bits, signed)));
  return typed.find((one) => one.value === value) ?? integer(value, 64, false);
}

/** Reads an integer constant expression. In a template's arguments, `>` ends it. */
export function readExpression(tokens: Tokens, rules: Arithmetic, inAngles = false): Integer {
  const int = (value: boolean) => integer(BigInt(value), rules.intBits, true);
  const promoted = (a: Integer) =>
    a.bits < rules.intBits ? integer(a.value, rules.intBits, true) : a;
  const common = (a: Integer, b: Integer, value: bigint) => {
    const bits = Math.max(a.bits, b.bits);
    const isUnsigned = [a, b].some((one) => one.bits === bits && !one.signed);
    return integer(value, bits, !isUnsigned);
  };
  /** `isLive` is false in an operand whose value does not count. */
  const conditional = (isLive: boolean, stopsAtAngle: boolean): Integer => {
    const test = binary(0, isLive, stopsAtAngle);
    if (!tokens.accept('?')) return test;
    const holds = test.value !== 0n;
    const yes = tokens.nested(() => conditional(isLive && holds, false));
    tokens.expect(':');
    const no = tokens.nested(() => conditional(isLive && !holds, stopsAtAngle));
    return common(yes, no, (holds ? yes : no).value);
  };
  const binary = (level: number, isLive: boolean, stopsAtAngle: boolean): Integer => {
    if (level === LEVELS.length) return unary(isLive);
    let left = binary(level + 1, isLive, stopsAtAngle);
    for (;;) {
      const at = tokens.peek();
      const isShift = at.text === '>' && tokens.peek(1).text === '>';
      const operator = isShift ? '>>' : at.text;
      if (!Object.hasOwn(LEVELS[level], operator) || (stopsAtAngle && at.text === '>')) return left;
      tokens.index += isShift ? 2 : 1;
      const isDecided = operator === (left.value ? '||' : '&&');
      const right = binary(level + 1, isLive && !isDecided, stopsAtAngle);
      if (isLive && !right.value && '/%'.includes(operator)) throw fault(at, 'Division by zero.');
      const shifts = isShift || operator === '<<';
      if (isLive && shifts && (right.value < 0 || right.value >= left.bits))
        throw fault(at, `A ${left.bits}-bit number cannot be shifted by ${right.value}.`);
      const type = shifts ? left : right;
      const [a, b] = [left, right].map(({ value }) => common(left, type, value).value);
      const result = LEVELS[level][operator](a, b);
      left = typeof result === 'boolean' ? int(result) : common(left, type, result);
    }
  };
  const unary = (isLive: boolean): Integer => {
    const operand = () => tokens.nested(() => unary(isLive));
    const { text } = tokens.peek();
    if (tokens.accept('!')) return int(!operand().value);
    if (tokens.accept('-', '+', '~')) {
      const { value, bits, signed } = operand();
      return integer(text === '-' ? -value : text === '~' ? ~value : value, bits, signed);
    }
    if (tokens.accept('true', 'false')) return int(text === 'true');
    const named = (isName(text) || tokens.sees('(', '::')) && rules.named(operand);
    if (named) return promoted(named);
    if (!tokens.accept('(')) return literal(tokens.take(), rules);
    const inner = tokens.nested(() => conditional(isLive, false));
    tokens.expect(')');
    return inner;
  };
  return conditional(true, inAngles);
}

function literal(token: Token, { intBits, longBits }: Arithmetic): Integer {
  const character = /^'((?:[ -[\]-~]|\\[^x\d]|\\x[0-7]?[\da-f]|\\[01]?[0-7]{1,2}){1,4})'$/i;
  const [, characters] = character.exec(token.text) ?? [];
  if (characters) {
    const codes = characters.match(/\\x[\da-f]{1,2}|\\[0-7]{1,3}|\\?./gi)?.map(codeOf) ?? [];
    return integer(BigInt(codes.reduce((all, code) => all * 256 + code, 0)), intBits, true);
  }
  const number = /^(0x[\da-f]{1,32}|0b[01]{1,64}|0[0-7]{0,22}|[1-9]\d{0,19})([ul]{0,3})$/;
  const [, digits, suffix] = number.exec(token.text.toLowerCase().replaceAll("'", '')) ?? [];
  if (!digits) throw fault(token, `Expected a whole number, but found ${token.text}.`);
  const widths = [intBits, longBits, 64].slice(suffix.split('l').length - 1);
  const signs = suffix.includes('u') ? [false] : digits[0] === '0' ? [true, false] : [true];
  return fitting(BigInt(digits.replace(/^0(?=\d)/, '0o')), widths, signs);
}

function codeOf(character: string): number {
  if (character.length === 1) return character.charCodeAt(0);
  if (character[1] === 'x') return parseInt(character.slice(2), 16);
  if (/[0-7]/.test(character[1])) return parseInt(character.slice(1), 8);
  return ESCAPES[character[1]] ?? character.charCodeAt(1);
}
