import { noise } from '../../../shared/testing/damage';

export const MAX_INPUT_BYTES = 128 * 1024;

/** Where lengths, counts and ids go wrong. */
const EDGES = [0, 1, 2, 4, 8, 16, 127, 128, 130, 255, 256, 32_767, 65_535, 1e9 - 1, 1e9]
  .concat([2 ** 24, 2 ** 26, 2 ** 28, 2 ** 28 + 1, 2 ** 30, 2 ** 31 - 1, 2 ** 31])
  .flatMap((edge) => [edge, -edge]);

const ODD_WORDS = [
  ...EDGES.map(String),
  ...'__proto__ constructor toString NaN Infinity null 1e999 1e-999 0.5 0x 09 9007199254740993 18446744073709551616'.split(
    ' ',
  ),
  ...'\0 \n \r \t \\ " \' ` % é 𝒳 \ufeff \u2028 ( ) [ ] { } : , . - * & # /'.split(' '),
  ' ',
];
const TOKEN = /[\w\x80-\xff]+|[^]/g;

export const pick = (roll, list) => list[roll(list.length)];

/** Mostly short. */
const lengthUpTo = (roll, most) => 1 + roll(Math.min(most, pick(roll, [2, 8, 32, most])));

function stretchOf(roll, length) {
  const from = roll(length);
  return [from, from + lengthUpTo(roll, length - from)];
}

/** Now and then very many, which finds deep recursion and work that is not linear. */
const repeats = (roll, size) => (roll(40) ? 2 + roll(40) : Math.ceil(MAX_INPUT_BYTES / 3 / size));

function numberBytes(roll) {
  const bytes = Buffer.alloc(8);
  bytes.writeBigInt64LE(BigInt(pick(roll, EDGES)));
  const number = bytes.subarray(0, pick(roll, [1, 2, 4, 4, 8]));
  return roll(3) ? number : number.reverse();
}

/** Each is given a stretch of the input, and gives what to put in its place. */
const BYTE_CHANGES = [
  () => Buffer.alloc(0),
  (roll, old) => noise(roll, old.length),
  (roll, old) => Buffer.alloc(old.length, pick(roll, [0, 0xff])),
  (roll, old) => Buffer.concat([noise(roll, lengthUpTo(roll, 64)), old]),
  (roll, old) => Buffer.alloc(old.length * repeats(roll, old.length || 1), old),
  (roll, _, other) => other.subarray(...stretchOf(roll, other.length)),
];

/** Each changes bytes where they are, so that the lengths around them still hold. */
const OVERWRITES = [
  (roll, bytes, at) => (bytes[at] ^= 1 << roll(8)),
  (roll, bytes, at) => (bytes[at] += roll(17) - 8),
  (roll, bytes, at) => numberBytes(roll).copy(bytes, at),
  (roll, bytes, at) => numberBytes(roll).copy(bytes, at - (at % 4)),
];

export function mutateBytes(roll, input, other) {
  if (roll(30) === 0) return input.subarray(0, roll(input.length));
  if (roll(3) > 0) {
    const bytes = Buffer.from(input);
    pick(roll, OVERWRITES)(roll, bytes, roll(bytes.length));
    return bytes;
  }
  const [from, to] = stretchOf(roll, input.length);
  const put = pick(roll, BYTE_CHANGES)(roll, input.subarray(from, to), other);
  return Buffer.concat([input.subarray(0, from), put, input.subarray(to)]);
}

const latin1 = (word) => Buffer.from(word).toString('latin1');
const tokensOf = (bytes) => bytes.toString('latin1').match(TOKEN) ?? [''];
const kindOf = (token) => (/^\d/.test(token) ? 'number' : /^\w/.test(token) ? 'name' : 'mark');

/** Repeats with every number raised, which makes long lists of names, and chains of them. */
const countingOn = (text, count) =>
  Array.from({ length: count }, (_, k) => text.replace(/\d+/g, (n) => Number(n) + k)).join('');

/** Changes whole words and lines, so that much of the text still parses. */
export function mutateText(roll, input, other) {
  if (roll(10) === 0) return mutateBytes(roll, input, other);
  const byLine = roll(4) === 0 && input.includes('\n');
  const split = byLine ? (bytes) => bytes.toString('latin1').split(/^/m) : tokensOf;
  const [tokens, donor] = [split(input), split(other)];
  const [from, to] = stretchOf(roll, tokens.length);
  const old = tokens.slice(from, to).join('');
  const borrowed = () => donor.slice(...stretchOf(roll, donor.length)).join('');
  const swap = (kind, words) => {
    const places = [...tokens.keys()].filter((k) => kindOf(tokens[k]) === kind);
    if (places.length > 0 && words.length > 0) tokens[pick(roll, places)] = pick(roll, words);
  };
  const replace = (text) => tokens.splice(from, to - from, text);
  const names = () => donor.filter((token) => kindOf(token) === 'name');
  pick(roll, [
    () => swap('number', ODD_WORDS.map(latin1)),
    () => swap('name', ODD_WORDS.map(latin1)),
    () => swap('name', names()),
    () => swap('name', names()),
    () => replace(latin1(pick(roll, ODD_WORDS)) + old),
    () => replace(''),
    () => replace(borrowed()),
    () => replace(borrowed() + old),
    () => replace(old.repeat(repeats(roll, old.length || 1))),
    () => replace(countingOn(old, repeats(roll, old.length || 1))),
  ])();
  return Buffer.from(tokens.join(''), 'latin1');
}
