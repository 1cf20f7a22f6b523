import { parseHex } from '../hex';
import { MAX_FILTER_LENGTH, MAX_NESTING } from '../limits';
import { formatCount } from '../units';
import { FilterError, pinned, type Stretch } from './filter-error';
import { type Token, tokenize } from './tokenize';

export const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='] as const;
export type Comparison = (typeof COMPARISONS)[number];

export type Expression = Stretch &
  (
    | { kind: 'number' | 'string' | 'path'; text: string }
    | { kind: 'hex'; bytes: Uint8Array }
    | { kind: '!'; operand: Expression }
    | { kind: '||' | '&&' | '&' | 'contains' | Comparison; left: Expression; right: Expression }
    | { kind: 'in'; left: Expression; choices: { low: Expression; high?: Expression }[] }
  );

const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', 0: '\0' };

/** From loosest to tightest: `||`, `&&`, `!`, a comparison, `&`. */
export function parseFilter(filter: string): Expression {
  if (filter.length > MAX_FILTER_LENGTH) {
    const fault = `A filter has at most ${formatCount(MAX_FILTER_LENGTH)} characters.`;
    throw new FilterError(fault, { start: MAX_FILTER_LENGTH, end: filter.length });
  }
  return new Parser(tokenize(filter)).whole();
}

class Parser {
  private index = 0;
  private depth = 0;

  constructor(private readonly tokens: Token[]) {}

  whole(): Expression {
    const expression = this.either();
    if (this.next.kind !== 'end') throw this.expected('an operator such as ==, && or ||');
    return expression;
  }

  private either(): Expression {
    return this.chain('||', () => this.chain('&&', () => this.negation()));
  }

  private negation(): Expression {
    const { start } = this.next;
    if (!this.accept('!')) return this.comparison();
    const operand = this.nested(() => this.negation());
    return { kind: '!', operand, start, end: operand.end };
  }

  private comparison(): Expression {
    const masked = () => this.chain('&', () => this.value());
    const left = masked();
    if (this.accept('in')) return this.membership(left);
    const kind = [...COMPARISONS, 'contains' as const].find((symbol) => this.accept(symbol));
    if (!kind) return left;
    const right = masked();
    return { kind, left, right, start: left.start, end: right.end };
  }

  private membership(left: Expression): Expression {
    if (!this.accept('(')) throw this.expected('a list in brackets, such as (1, 3..5)');
    const choices = [];
    do choices.push({ low: this.value(), high: this.accept('..') ? this.value() : undefined });
    while (this.accept(','));
    const { end } = this.next;
    if (!this.accept(')')) throw this.expected('a comma or a closing bracket');
    return { kind: 'in', left, choices, start: left.start, end };
  }

  private value(): Expression {
    if (this.accept('(')) {
      const inner = this.nested(() => this.either());
      if (!this.accept(')')) throw this.expected('a closing bracket');
      return inner;
    }
    const { kind, text, ...at } = this.next;
    if (kind === 'symbol' || kind === 'end') throw this.expected('a field or a value');
    this.index++;
    if (kind === 'hex')
      return { kind, bytes: pinned(at, () => parseHex(text.slice(4, -1))), ...at };
    return { kind, text: kind === 'string' ? unquote(text) : text, ...at };
  }

  private chain(kind: '||' | '&&' | '&', operand: () => Expression): Expression {
    let left = operand();
    while (this.accept(kind)) {
      const right = operand();
      left = { kind, left, right, start: left.start, end: right.end };
    }
    return left;
  }

  private nested(parse: () => Expression): Expression {
    if (++this.depth > MAX_NESTING) {
      throw new FilterError(`A filter nests at most ${MAX_NESTING} deep.`, this.next);
    }
    const expression = parse();
    this.depth--;
    return expression;
  }

  private get next(): Token {
    return this.tokens[this.index];
  }

  private accept(symbol: string): boolean {
    const found = this.next.kind === 'symbol' && this.next.text === symbol;
    if (found) this.index++;
    return found;
  }

  private expected(what: string): FilterError {
    const { kind, text } = this.next;
    const found = kind === 'end' ? 'the filter ends' : `found ${text}`;
    return new FilterError(`Expected ${what}, but ${found}.`, this.next);
  }
}

function unquote(text: string): string {
  return text
    .slice(1, -1)
    .replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (_, code: string | undefined, letter: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
    );
}
