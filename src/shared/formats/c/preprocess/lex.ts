import { isName, type Token } from '../model/token';

const LEXEME = new RegExp(
  [
    String.raw`\/\*[^]*?(?:\*\/|$)`,
    String.raw`\/\/.*`,
    String.raw`\n`,
    String.raw`(?:u8|[uUL])?R"([^\s()\\]{0,16})\([^]*?(?:\)\1"|$)`,
    String.raw`"(?:[^"\\\n]|\\.)*"?`,
    String.raw`'(?:[^'\\\n]|\\.){0,16}'`,
    String.raw`\.?\d(?:[eEpP][+-]|'?\w|\.)*`,
    String.raw`[\p{L}_$][\p{L}\p{M}\w$]*`,
    // `>>` stays two tokens, since it may close two templates.
    String.raw`\.\.\.|::|##|->|<<|&&|\|\||\+\+|--|[=!<>]=|\S`,
  ].join('|'),
  'gu',
);

/** The tokens of each line that has any, with continued lines joined. */
export function lex(source: string, file: string): Token[][] {
  const { text, starts } = joinLines(source);
  const lines: Token[][] = [];
  let tokens: Token[] = [];
  let [line, end] = [0, -1];
  let leading: string | undefined;
  let above: string | undefined;
  /** How many of the line's tokens come before its last comment. */
  let commented = 0;
  /** Where the last comment that followed code began: one right below it carries it on. */
  let trailingColumn = -1;
  const endLine = () => {
    const comment = commented > 0 ? undefined : (leading ?? above);
    if (comment !== undefined) for (const token of tokens) token.comment = comment;
    if (tokens.length > 0) lines.push(tokens);
    if (tokens.length > 0 && commented === 0) trailingColumn = -1;
    above = tokens.length > 0 ? undefined : leading;
    [tokens, leading, commented] = [[], undefined, 0];
  };
  for (const { 0: lexeme, index } of text.matchAll(LEXEME)) {
    while (starts[line + 1] <= index) line++;
    const column = index - starts[line] + 1;
    if (lexeme === '\n') endLine();
    else if (!/^\/[/*]/.test(lexeme)) {
      tokens.push({ text: lexeme, file, line: line + 1, column, isSpaced: index !== end });
      end = index + lexeme.length;
    } else if (tokens.length > 0) {
      for (const token of lastDeclaration(tokens.slice(commented))) token.comment = lexeme;
      [commented, trailingColumn] = [tokens.length, column];
    } else if (column !== trailingColumn && !/^\/..</.test(lexeme)) leading = lexeme;
  }
  endLine();
  return lines;
}

function lastDeclaration(tokens: Token[]): Token[] {
  const name = tokens.findLastIndex(({ text }) => isName(text));
  return tokens.slice(tokens.findLastIndex(({ text }, k) => k < name && text === ';') + 1);
}

/** Takes out each backslash that ends a line, and says where the lines as written now start. */
function joinLines(source: string): { text: string; starts: number[] } {
  const starts: number[] = [];
  let length = 0;
  const lines = source.split(/\r\n?|\n/).map((line) => {
    const trimmed = line.trimEnd();
    const joined = trimmed.endsWith('\\') ? trimmed.slice(0, -1) : `${line}\n`;
    starts.push(length);
    length += joined.length;
    return joined;
  });
  // DOS editors end a file with Ctrl+Z.
  return { text: lines.join('').replaceAll('\x1a', ' '), starts };
}
