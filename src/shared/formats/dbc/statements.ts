export interface Statement {
  keyword: string;
  /** From 1. */
  line: number;
  /** Of a statement that is one line: all after its keyword. */
  text: string;
  /** Of one that ends in a semicolon: its words, and its strings with their opening quote. */
  tokens: string[];
}

export type Warn = (line: number, message: string) => void;

/** These end with their line. Each list may go on with lines of names. */
const [LINES, LISTS] = [new Set(['BO_', 'SG_', 'VERSION', 'BS_']), new Set(['NS_', 'BU_'])];
const KEYWORD =
  /^(?:BO_|SG_|VERSION|BS_|NS_|BU_|CM_|EV_|FILTER|(?:BA|VAL|SIG|SGTYPE|ENVVAR|EV|CAT|BU|NS)_[A-Z_]*|BO_TX_BU_|SG_MUL_VAL_)$/;
const WORD = /\w+/y;
const SPACE = /\s*/y;
const REST = /[^\n]*/y;
const NAMES_ONLY = /[A-Z_ \t]*(?:\n|$)/y;
const WORDS_ONLY = /[\w \t]*(?:\n|$)/y;
const ESCAPED_STRING = /"([^"\\]*(?:\\[^][^"\\]*)*)"/y;
const PLAIN_STRING = /"([^"\n]*)"?/y;
const TOKEN = /[^\s";:,\\]+|\\.|[^]/y;
const END = /\s*;/y;

/** Cuts a DBC into statements. A lost semicolon or quote costs no more than its own statement. */
export function* statementsOf(text: string, warn: Warn): Generator<Statement> {
  let [at, line] = [0, 1];
  const peek = (pattern: RegExp, from = at): RegExpExecArray | null => {
    pattern.lastIndex = from;
    return pattern.exec(text);
  };
  const pass = (piece = ''): string => {
    for (let k = piece.indexOf('\n'); k >= 0; k = piece.indexOf('\n', k + 1)) line++;
    at += piece.length;
    return piece;
  };
  const take = (pattern: RegExp): string => pass(peek(pattern)?.[0]);

  function takeString(): string {
    const whole = peek(ESCAPED_STRING);
    if (whole && (!whole[0].includes('\n') || peek(END, at + whole[0].length))) {
      pass(whole[0]);
      return `"${whole[1].replaceAll('\\"', '"')}`;
    }
    const [piece, inside] = peek(PLAIN_STRING) ?? ['"', ''];
    if (piece.length < inside.length + 2) warn(line, 'This text has no closing quote.');
    pass(piece);
    return `"${inside}`;
  }

  function takeTokens(): string[] {
    const tokens: string[] = [];
    for (;;) {
      const isNewLine = take(SPACE).includes('\n');
      if (at >= text.length || (isNewLine && KEYWORD.test(peek(WORD)?.[0] ?? ''))) return tokens;
      if (text.startsWith('//', at)) take(REST);
      else if (text[at] === '"') tokens.push(takeString());
      else if (text[at] === ';') return (pass(';'), tokens);
      else if (text[at] === ':' || text[at] === ',') at++;
      else tokens.push(take(TOKEN));
    }
  }

  let list: string | undefined;
  for (take(SPACE); at < text.length; take(SPACE)) {
    const first = line;
    const keyword = take(WORD);
    const isKnown = KEYWORD.test(keyword);
    const isListed = list === 'NS_' ? peek(NAMES_ONLY) : list && !isKnown && peek(WORDS_ONLY);
    if (keyword && isListed) {
      take(REST);
    } else if (!isKnown) {
      const rest = keyword + take(REST);
      if (!/^(\/\/|;\s*$|\W?$)/.test(rest)) yield { keyword: '', line, text: rest, tokens: [] };
    } else {
      list = LISTS.has(keyword) ? keyword : undefined;
      const isLine = LINES.has(keyword) || LISTS.has(keyword);
      const [rest, tokens] = isLine ? [take(REST), []] : ['', takeTokens()];
      yield { keyword, line: first, text: rest, tokens };
    }
  }
}
