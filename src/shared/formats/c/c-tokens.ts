import { LogdeckError } from '../../errors';
import { MAX_NESTING } from '../../limits';
import { formatProblem } from '../../fields/problem';

export interface CToken {
  text: string;
  line: number;
  column: number;
  /** The limit of `#pragma pack` in force here. */
  pack?: number;
}

export const isName = (text: string): boolean => /^[\p{L}_]/u.test(text);

export function cError({ line, column }: CToken, message: string, tip?: string): LogdeckError {
  return new LogdeckError('c', `C declarations, ${formatProblem({ line, column, message })}`, tip);
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** A place in a list of tokens. Past the last comes a token with no text, for ever. */
export class CTokens {
  private index = 0;
  private depth = 0;

  constructor(private readonly tokens: CToken[]) {}

  peek(ahead = 0): CToken {
    return (
      this.tokens[this.index + ahead] ?? { line: 1, column: 1, ...this.tokens.at(-1), text: '' }
    );
  }

  take(): CToken {
    const token = this.peek();
    if (!token.text) throw cError(token, 'The text ends too early.');
    this.index++;
    return token;
  }

  sees(...texts: string[]): boolean {
    return texts.includes(this.peek().text);
  }

  accept(...texts: string[]): boolean {
    const found = this.sees(...texts);
    if (found) this.index++;
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(text);
  }

  unexpected(wanted: string): LogdeckError {
    const { text } = this.peek();
    return cError(
      this.peek(),
      `Expected ${wanted}, but ${text ? `found ${text}` : 'the text ends'}.`,
    );
  }

  /** Passes one token, or a whole bracketed stretch. */
  skip(): void {
    const opener = this.take().text;
    if (!Object.hasOwn(CLOSERS, opener)) return;
    for (let open = 1; open > 0;) {
      const { text } = this.take();
      open += Number(text === opener) - Number(text === CLOSERS[opener]);
    }
  }

  skipUntil(...texts: string[]): void {
    while (!this.sees(...texts)) this.skip();
  }

  /** Passes a declaration that ends with `;` or with a function's body. */
  skipDeclaration(): void {
    do {
      this.skipUntil(';', '{');
      this.skip();
    } while (this.sees(',', '{'));
  }

  /** Whether the declaration that starts here is of a function, and not of a pointer to one. */
  seesFunction(): boolean {
    for (let ahead = 0; ; ahead++) {
      const { text } = this.peek(ahead);
      if (text === 'operator') return true;
      if (text === '(') return this.peek(ahead + 1).text !== '*';
      if (/^([;{=[:]|__attribute__|alignas|_Alignas|)$/.test(text)) return false;
    }
  }

  /** Runs `parse`. If that meets a fault, passes over the whole declaration and gives the fault. */
  attempt(parse: () => void): LogdeckError | undefined {
    const { index, depth } = this;
    try {
      parse();
      return undefined;
    } catch (fault) {
      if (!(fault instanceof LogdeckError)) throw fault;
      [this.index, this.depth] = [index, depth];
      try {
        this.skipDeclaration();
      } catch {
        this.index = this.tokens.length;
      }
      return fault;
    }
  }

  nested<Result>(parse: () => Result): Result {
    if (++this.depth > MAX_NESTING) {
      throw cError(this.peek(), `This is nested more than ${MAX_NESTING} deep.`);
    }
    const result = parse();
    this.depth--;
    return result;
  }
}
