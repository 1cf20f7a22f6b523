import { isDigit, isLetter } from '../json/scan-number';

const codes = (text: string): number[] => [...text].map((letter) => letter.charCodeAt(0));

export const [TAB, ESCAPE, SPACE, QUOTE, APOSTROPHE] = codes('\t\x1b "\'');
export const [COMMA, MINUS, DOT, SLASH, COLON, SEMICOLON, GREATER] = codes(',-./:;>');
export const [OPEN_ROUND, CLOSE_ROUND, OPEN_SQUARE, CLOSE_SQUARE, OPEN_CURLY] = codes('()[]{');

function among(
  text: string,
  also: (byte: number) => boolean = () => false,
): (byte: number) => boolean {
  const table = Uint8Array.from({ length: 256 }, (_, byte) =>
    Number(also(byte) || codes(text).includes(byte)),
  );
  return (byte) => table[byte] === 1;
}

/** A letter of any script: outside ASCII, every byte counts as one. */
export const isAlpha = among('', (byte) => isLetter(byte) || byte >= 0x80);
export const isInWord = among('_.-/%#$', (byte) => isAlpha(byte) || isDigit(byte));
export const isInUnit = among('%/^*', isAlpha);
export const isEnding = among('\r\n');
export const isAssigner = among(':=');
/** Two of these in a row have an empty cell between them. */
export const isSeparator = among(',;|');
/** What a value cannot go on past. */
export const endsValue = among(',;|&)]}>', (byte) => byte <= SPACE);

export function skipSpaces(bytes: Uint8Array, from: number, end: number): number {
  let at = from;
  while (at < end && bytes[at] === SPACE) at++;
  return at;
}

/** The first place from `from` on that holds `byte`, or else `end`. */
export function indexOf(bytes: Uint8Array, byte: number, from: number, end: number): number {
  let at = from;
  while (at < end && bytes[at] !== byte) at++;
  return at;
}
