import { MAX_NESTING } from '../../limits';
import { readConstant } from './c-constant';
import { cError, type CToken, CTokens } from './c-tokens';

const MAX_TOKENS = 2_000_000;
const LEXEME =
  /\/\*[^]*?(?:\*\/|$)|\/\/.*|\\\r?\n|\n|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|\d[\w.]*|(?:::)?[\p{L}_](?:[\p{L}\w]|::)*|<<|>>|&&|\|\||[=!<>]=|\S/gu;

/** Applies comments, object-like macros, conditionals and `#pragma pack`, as GCC does. */
export function preprocess(source: string): CToken[] {
  const preprocessor = new Preprocessor();
  for (const line of linesOf(source)) preprocessor.line(line);
  return preprocessor.output;
}

function* linesOf(source: string): Generator<CToken[]> {
  let tokens: CToken[] = [];
  let [line, lineStart] = [1, 0];
  for (const { 0: text, index } of source.matchAll(LEXEME)) {
    if (text === '\n') {
      yield tokens;
      tokens = [];
    } else if (!/^(\/[/*]|\\)/.test(text))
      tokens.push({ text, line, column: index - lineStart + 1 });
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      [line, lineStart] = [line + 1, index + at + 1];
    }
  }
  yield tokens;
}

class Preprocessor {
  readonly output: CToken[] = [];
  private readonly macros = new Map([['__GNUC__', ['12']]]);
  /** For each open `#if`: its lines count, or it still waits for a branch, or it has had one. */
  private readonly branches: ('on' | 'waiting' | 'done')[] = [];
  private readonly packs: (number | undefined)[] = [];
  private pack?: number;
  private expansions = 0;

  line(tokens: CToken[]): void {
    const [hash, directive, ...rest] = tokens;
    if (hash?.text !== '#') {
      if (this.isOn) for (const token of tokens) this.expand(token, this.output, []);
    } else if (/^(if|ifn?def|elif|else|endif)$/.test(directive?.text)) this.branch(directive, rest);
    else if (this.isOn && rest.length > 0) this.command(directive.text, rest);
  }

  private get isOn(): boolean {
    return (this.branches.at(-1) ?? 'on') === 'on';
  }

  private branch(directive: CToken, rest: CToken[]): void {
    const { text } = directive;
    const previous = text.startsWith('if') ? (this.isOn ? 'waiting' : 'done') : this.branches.pop();
    if (text === 'endif') return;
    if (!previous) throw cError(directive, `#${text} has no #if before it.`);
    if (previous !== 'waiting') this.branches.push('done');
    else this.branches.push(this.holds(directive, rest) ? 'on' : 'waiting');
  }

  private holds(directive: CToken, rest: CToken[]): boolean {
    if (directive.text === 'else') return true;
    const isDefined = (token?: CToken) => this.macros.has(token?.text ?? '');
    if (directive.text.endsWith('def')) return isDefined(rest[0]) === (directive.text === 'ifdef');
    const expanded = [directive];
    for (let i = 0; i < rest.length; i++) {
      if (rest[i].text !== 'defined') this.expand(rest[i], expanded, []);
      else {
        const bracketed = rest[i + 1]?.text === '(';
        expanded.push({ ...rest[i], text: isDefined(rest[i + (bracketed ? 2 : 1)]) ? '1' : '0' });
        i += bracketed ? 3 : 1;
      }
    }
    const tokens = new CTokens(expanded);
    tokens.take();
    return readConstant(tokens, () => 0n) !== 0n;
  }

  private command(directive: string, [name, ...rest]: CToken[]): void {
    const texts = rest.map(({ text }) => text);
    const takesArguments = texts[0] === '(' && rest[0].column === name.column + name.text.length;
    if (directive === 'define' && !takesArguments) this.macros.set(name.text, texts);
    if (directive === 'undef') this.macros.delete(name.text);
    if (directive !== 'pragma' || name.text !== 'pack') return;
    if (texts.includes('push')) this.packs.push(this.pack);
    const size = texts
      .map((text) => this.macros.get(text)?.[0] ?? text)
      .find((text) => /^\d/.test(text));
    if (size && !/^(1|2|4|8|16)$/.test(size)) throw cError(name, 'pack takes 1, 2, 4, 8 or 16.');
    if (texts.includes('pop')) this.pack = this.packs.pop();
    else if (size || !texts.includes('push')) this.pack = size ? Number(size) : undefined;
  }

  /** Puts what `text` stands for at the place of `token`. `within` has the macros that led to it. */
  private expand(token: CToken, into: CToken[], within: string[], text = token.text): void {
    if (++this.expansions > MAX_TOKENS || within.length > MAX_NESTING) {
      throw cError(token, 'Macros expand too far here.');
    }
    const body = this.macros.get(text);
    if (!body || within.includes(text)) {
      into.push({ text, line: token.line, column: token.column, pack: this.pack });
      return;
    }
    within.push(text);
    for (const inner of body) this.expand(token, into, within, inner);
    within.pop();
  }
}
