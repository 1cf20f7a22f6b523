import { cError, type CToken, type CTokens, isName } from './c-tokens';

type Binary = (a: bigint, b: bigint) => bigint | boolean;

/** From loosest to tightest. */
const LEVELS: Record<string, Binary>[] = [
  { '||': (a, b) => a || b },
  { '&&': (a, b) => a && b },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a << (b & 63n), '>>': (a, b) => a >> (b & 63n) },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => a / b, '%': (a, b) => a % b },
];

const UNARY = new Map<string, (a: bigint) => bigint>([
  ['-', (a) => -a],
  ['+', (a) => a],
  ['~', (a) => ~a],
  ['!', (a) => BigInt(!a)],
]);

/** Enough for every signed and unsigned 64-bit value. */
const BITS = 65;

/** Reads an integer constant expression. */
export function readConstant(tokens: CTokens, valueOf: (name: CToken) => bigint): bigint {
  const binary = (level: number): bigint => {
    if (level === LEVELS.length) return unary();
    let value = binary(level + 1);
    while (Object.hasOwn(LEVELS[level], tokens.peek().text)) {
      const operator = tokens.take();
      const right = binary(level + 1);
      if (right === 0n && '/%'.includes(operator.text)) throw cError(operator, 'Division by zero.');
      value = BigInt.asIntN(BITS, BigInt(LEVELS[level][operator.text](value, right)));
    }
    return value;
  };
  const unary = (): bigint => {
    const token = tokens.take();
    const operator = UNARY.get(token.text);
    if (operator) return operator(tokens.nested(unary));
    if (token.text !== '(') return isName(token.text) ? valueOf(token) : literal(token);
    const value = tokens.nested(() => binary(0));
    tokens.expect(')');
    return value;
  };
  return binary(0);
}

function literal(token: CToken): bigint {
  if (/^'[ -~]'$/.test(token.text)) return BigInt(token.text.charCodeAt(1));
  const [, digits] =
    /^(0x[\da-f]{1,16}|0b[01]{1,64}|0[0-7]{0,22}|[1-9]\d{0,19})[ul]*$/i.exec(token.text) ?? [];
  if (!digits) throw cError(token, `Expected a whole number, but found ${token.text}.`);
  return BigInt(digits.replace(/^0(?=\d)/, '0o'));
}
