import { MAX_NESTING } from '../../../limits';
import { type Fault, fault, type Remark } from './remark';
import { type Doubt, isName, type Token } from './token';

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** What all cursors of one import share, so that templates too are held to its limits. */
export interface Effort {
  depth: number;
  /** Called for each token that is looked at. */
  spend(at: Token): void;
}

const NOWHERE: Token = { file: '', line: 1, column: 1, text: '' };

/** A place in a list of tokens. Past the last comes a token with no text, for ever. */
export class Tokens {
  index = 0;
  private readonly end: Token;

  constructor(
    private readonly list: Token[],
    private readonly effort: Effort,
    last = list.at(-1) ?? NOWHERE,
  ) {
    this.end = { ...last, text: '', gap: undefined };
  }

  /** A cursor of its own at the same place, to look ahead with. */
  fork(): Tokens {
    return Object.assign(new Tokens(this.list, this.effort, this.end), { index: this.index });
  }

  over(list: Token[]): Tokens {
    return new Tokens(list, this.effort);
  }

  since(start: number): Token[] {
    return this.list.slice(start, this.index);
  }

  peek(ahead = 0): Token {
    return this.list[this.index + ahead] ?? this.end;
  }

  take(): Token {
    const token = this.peek();
    if (!token.text) throw fault(token, 'The text ends too early.');
    this.effort.spend(token);
    this.index++;
    return token;
  }

  takeName(): Token {
    if (!isName(this.peek().text)) throw this.unexpected('a name');
    return this.take();
  }

  sees(...texts: string[]): boolean {
    return texts.includes(this.peek().text);
  }

  accept(...texts: string[]): boolean {
    const found = this.sees(...texts);
    if (found) this.take();
    return found;
  }

  /** Takes these tokens if all of them come next, in this order. */
  acceptAll(...texts: string[]): boolean {
    const found = texts.every((text, ahead) => this.peek(ahead).text === text);
    if (found) this.index += texts.length;
    return found;
  }

  expect(...texts: string[]): void {
    for (const text of texts) if (!this.accept(text)) throw this.unexpected(text);
  }

  unexpected(wanted: string): Fault {
    const { text } = this.peek();
    const found = text ? `found ${text}` : 'the text ends';
    return fault(this.peek(), `Expected ${wanted}, but ${found}.`);
  }

  /** Passes one token, or a whole bracketed stretch, and gives what is inside that. */
  skip(): Token[] {
    const opener = this.take().text;
    const closer = CLOSERS.get(opener);
    const start = this.index;
    for (let open = closer ? 1 : 0; open > 0;) {
      const { text } = this.take();
      open += Number(text === opener) - Number(text === closer);
    }
    return this.list.slice(start, this.index - 1);
  }

  /** Stops before one of `texts`, or before the brace that closes the enclosing block. */
  skipUntil(...texts: string[]): void {
    while (!this.sees(...texts) && !this.sees('}', '')) this.skip();
  }

  /** Passes `<…>`, and says whether it was that: a `<` may also compare. */
  skipAngles(): boolean {
    const start = this.index;
    for (let open = 0; !this.sees(';', '{', '}', ')', '');) {
      open += Number(this.sees('<')) - Number(this.sees('>'));
      this.skip();
      if (open === 0) return true;
    }
    this.index = start;
    return false;
  }

  nested<Result>(parse: () => Result): Result {
    if (this.effort.depth >= MAX_NESTING) {
      throw fault(this.peek(), `This is nested more than ${MAX_NESTING} deep.`);
    }
    this.effort.depth++;
    try {
      return parse();
    } finally {
      this.effort.depth--;
    }
  }
}

/**
 * Why the compiler may see other tokens than these. `around` is the `#if` that the whole
 * declaration stands in: without an alternative, the declaration is either this or absent.
 */
export function doubtIn(tokens: Token[], around: Doubt | undefined): Remark | undefined {
  for (const [k, { doubt, gap }] of tokens.entries()) {
    if (doubt && (doubt.hasAlternative || doubt !== around)) return doubt.remark;
    if (gap && k > 0) return gap.remark;
  }
  return undefined;
}
