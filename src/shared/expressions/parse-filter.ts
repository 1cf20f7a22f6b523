import { parseHex } from '../hex';
import { MAX_FILTER_LENGTH, MAX_NESTING } from '../limits';
import { formatCount } from '../units';
import { FilterError, pinned, type Stretch } from './filter-error';
import { type Token, tokenize } from './tokenize';

const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='] as const;
export type Comparison = (typeof COMPARISONS)[number];

export type Arithmetic = '+' | '-' | '*' | '/' | '%';
type Joining = '||' | '&&' | '&' | 'where' | Arithmetic;

export type Expression = Stretch &
  (
    | { kind: 'number' | 'string' | 'path'; text: string }
    | { kind: 'hex'; bytes: Uint8Array }
    | { kind: '!' | 'minus'; operand: Expression }
    | { kind: Joining | 'contains'; left: Expression; right: Expression }
    | { kind: Comparison; left: Expression; right: Expression }
    | { kind: 'in'; left: Expression; choices: { low: Expression; high?: Expression }[] }
    | { kind: 'call'; name: string; operands: Expression[] }
  );

export const isLogical = ({ kind }: Expression): boolean => ['&&', '||', '!'].includes(kind);

export const isComparison = (node: Expression): node is Extract<Expression, { kind: Comparison }> =>
  COMPARISONS.some((kind) => kind === node.kind);

/** In the order in which they are written. */
export function partsOf(node: Expression): Expression[] {
  if (node.kind === 'call') return node.operands;
  if (node.kind === 'in') {
    return [node.left, ...node.choices.flatMap(({ low, high }) => (high ? [low, high] : [low]))];
  }
  if ('operand' in node) return [node.operand];
  return 'right' in node ? [node.left, node.right] : [];
}

const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', 0: '\0' };

/** What a name stands for, if it is that of a formula or a constant. */
export type Expansion = (name: string) => string | undefined;

/** With the named formulas written out, which could otherwise double at each level. */
const MAX_TOKENS = MAX_FILTER_LENGTH;

/** From loosest to tightest: `where`, `||`, `&&`, `!`, a comparison, `&`, a sum, a product, a sign. */
export function parseFilter(filter: string, expand?: Expansion): Expression {
  if (filter.length > MAX_FILTER_LENGTH) {
    const fault = `A filter has at most ${formatCount(MAX_FILTER_LENGTH)} characters.`;
    throw new FilterError(fault, { start: MAX_FILTER_LENGTH, end: filter.length });
  }
  return new Parser(tokenize(filter), expand).whole();
}

class Parser {
  private index = 0;
  private depth = 0;

  constructor(
    private readonly tokens: Token[],
    private readonly expand?: Expansion,
  ) {}

  whole(): Expression {
    const expression = this.narrowed();
    if (this.next.kind !== 'end') throw this.expected('an operator such as ==, && or ||');
    return expression;
  }

  private narrowed(): Expression {
    const either = () => this.chain(['||'], () => this.chain(['&&'], () => this.negation()));
    return this.chain(['where'], either);
  }

  private negation(): Expression {
    const { start } = this.next;
    if (!this.accept('!')) return this.comparison();
    const operand = this.nested(() => this.negation());
    return { kind: '!', operand, start, end: operand.end };
  }

  private comparison(): Expression {
    const masked = () => this.chain(['&'], () => this.sum());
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
    do choices.push({ low: this.sum(), high: this.accept('..') ? this.sum() : undefined });
    while (this.accept(','));
    const { end } = this.next;
    if (!this.accept(')')) throw this.expected('a comma or a closing bracket');
    return { kind: 'in', left, choices, start: left.start, end };
  }

  private sum(): Expression {
    return this.chain(['+', '-'], () => this.chain(['*', '/', '%'], () => this.signed()));
  }

  private signed(): Expression {
    const { start, text: sign } = this.next;
    if (!this.accept('-') && !this.accept('+')) return this.value();
    const operand = this.next.kind === 'number' ? this.value() : this.nested(() => this.signed());
    // A literal keeps its sign, so that it is still read exactly.
    if (operand.kind === 'number' && !/^[-+]/.test(operand.text)) {
      return { ...operand, text: sign + operand.text, start };
    }
    return sign === '+' ? operand : { kind: 'minus', operand, start, end: operand.end };
  }

  private value(): Expression {
    if (this.accept('(')) {
      const inner = this.nested(() => this.narrowed());
      if (!this.accept(')')) throw this.expected('a closing bracket');
      return inner;
    }
    const { kind, text, start, end, within = [] } = this.next;
    const at = { start, end };
    if (kind === 'symbol' || kind === 'end') throw this.expected('a field or a value');
    this.index++;
    if (kind === 'hex')
      return { kind, bytes: pinned(at, () => parseHex(text.slice(4, -1))), ...at };
    if (kind === 'path' && /^\w+$/.test(text) && this.accept('(')) return this.call(text, start);
    const formula = kind === 'path' ? this.expand?.(text) : undefined;
    if (formula !== undefined) return this.writtenOut(text, formula, at, within);
    return { kind, text: kind === 'string' ? unquote(text) : text, ...at };
  }

  private call(name: string, start: number): Expression {
    const operands = [];
    do operands.push(this.nested(() => this.narrowed()));
    while (this.accept(','));
    const { end } = this.next;
    if (!this.accept(')')) throw this.expected('a comma or a closing bracket');
    return { kind: 'call', name, operands, start, end };
  }

  /** Reads a named formula in the place of its name, to which its mistakes then point. */
  private writtenOut(name: string, formula: string, at: Stretch, outer: string[]): Expression {
    if (outer.includes(name))
      throw new FilterError(`The formula ${name} is defined by itself.`, at);
    // Alone first, so that its brackets cannot pair with those around it.
    pinned(at, () => parseFilter(formula), `In the formula ${name}: `);
    const tokens = tokenize(`(${formula})`).slice(0, -1);
    if (this.tokens.length + tokens.length > MAX_TOKENS) {
      throw new FilterError('With its formulas written out, this is too long.', at);
    }
    const within = [...outer, name];
    this.tokens.splice(this.index, 0, ...tokens.map((token) => ({ ...token, ...at, within })));
    return this.value();
  }

  private chain(kinds: Joining[], operand: () => Expression): Expression {
    for (let left = operand(); ;) {
      const kind = kinds.find((symbol) => this.accept(symbol));
      if (!kind) return left;
      const right = operand();
      left = { kind, left, right, start: left.start, end: right.end };
    }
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
    const { kind, text } = this.next;
    // A message may be named `where`, so that is an operator only where one is due.
    const found =
      symbol === 'where'
        ? kind === 'path' && text.toLowerCase() === symbol
        : kind === 'symbol' && text === symbol;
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
