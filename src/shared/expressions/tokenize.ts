import { PATH_PATTERN } from '../fields/field-path';
import { FilterError, type Stretch } from './filter-error';

export interface Token extends Stretch {
  kind: 'hex' | 'string' | 'number' | 'path' | 'symbol' | 'end';
  text: string;
  /** The named formulas that it was written out from. */
  within?: string[];
}

const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“[^”]*”`;

const PATTERNS = Object.entries({
  hex: `hex(?:${STRING})`,
  string: STRING,
  // Takes all that could belong to a number or a time, and leaves the judging to the parser.
  number: String.raw`\.?\d(?:(?<=\d)[eE][-+]\d|[\p{L}\d:]|\.(?!\.))*`,
  path: PATH_PATTERN,
  symbol: String.raw`&&|\|\||[=!<>]=|\.\.|[-+*/%<>!&(),]`,
}).map(([kind, source]) => [kind as Token['kind'], new RegExp(source, 'uy')] as const);

const WORDS = new Map(
  Object.entries({ and: '&&', or: '||', not: '!', in: 'in', contains: 'contains' }),
);

const STRAY_TIPS: Record<string, string> = {
  '=': 'Compare with ==.',
  '|': 'Write || for "or".',
  '^': 'Write pow(x, 2) for a power.',
  '"': 'Close the text with a second quote.',
  "'": 'Close the text with a second quote.',
  '`': 'Close the name with a second backtick.',
  '[': 'An index is a whole number in brackets, such as data[2].',
  '.': 'The name of a field comes after the dot.',
};

export function tokenize(filter: string): Token[] {
  const tokens: Token[] = [];
  let start = 0;
  while (start < filter.length) {
    if (/\s/.test(filter[start])) start++;
    else {
      const token = tokenAt(filter, start);
      tokens.push(token);
      start = token.end;
    }
  }
  return [...tokens, { kind: 'end', text: '', start, end: start }];
}

function tokenAt(filter: string, start: number): Token {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    const text = pattern.exec(filter)?.[0];
    if (text === undefined) continue;
    const word = WORDS.get(text.toLowerCase());
    return { kind: word ? 'symbol' : kind, text: word ?? text, start, end: start + text.length };
  }
  const [stray] = filter.slice(start, start + 2);
  const at = { start, end: start + stray.length };
  throw new FilterError(`${stray} does not belong here.`, at, STRAY_TIPS[stray]);
}
