import { Type } from './tape';

export const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;
export const isLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
export const isHexDigit = (byte: number): boolean =>
  isDigit(byte) || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x66);

const [PLUS, COMMA, MINUS, DOT, ZERO] = [0x2b, 0x2c, 0x2d, 0x2e, 0x30];
const [LETTER_E, LETTER_X] = [0x65, 0x78];

/** Whether the lower-case `word`, in any case and with no letter after it, is at `at`. */
export function hasWord(bytes: Uint8Array, at: number, end: number, word: string): boolean {
  const after = at + word.length;
  if (after > end) return false;
  for (let k = 0; k < word.length; k++)
    if ((bytes[at + k] | 0x20) !== word.charCodeAt(k)) return false;
  return after === end || !(isLetter(bytes[after]) || isDigit(bytes[after]));
}

/** Finds where a number ends, as C, Python and JSON print one. */
export class NumberScanner {
  /** Of the last number that was found. */
  type: number = Type.whole;

  /** `from` if no number starts there. */
  scan(bytes: Uint8Array, from: number, end: number, hasDecimalComma = false): number {
    const first = bytes[from] === MINUS || bytes[from] === PLUS ? from + 1 : from;
    let at = first;
    while (at < end && isDigit(bytes[at])) at++;
    let digits = at - first;
    this.type = Type.whole;
    if (at >= end) return digits > 0 ? at : from;
    if (bytes[at] === DOT || (hasDecimalComma && bytes[at] === COMMA)) {
      this.type = bytes[at++] === DOT ? Type.decimal : Type.odd;
      for (; at < end && isDigit(bytes[at]); at++) digits++;
    } else if (digits === 0) return this.scanWord(bytes, from, first, end);
    else if ((bytes[at] | 0x20) === LETTER_X && digits === 1 && bytes[first] === ZERO) {
      let last = at + 1;
      while (last < end && isHexDigit(bytes[last])) last++;
      if (last > at + 1) this.type = Type.odd;
      return last > at + 1 ? last : at;
    }
    if (digits === 0) return from;
    if (at + 1 >= end || (bytes[at] | 0x20) !== LETTER_E) return at;
    let last = bytes[at + 1] === MINUS || bytes[at + 1] === PLUS ? at + 2 : at + 1;
    if (last >= end || !isDigit(bytes[last])) return at;
    while (last < end && isDigit(bytes[last])) last++;
    if (this.type === Type.whole) this.type = Type.decimal;
    return last;
  }

  private scanWord(bytes: Uint8Array, from: number, at: number, end: number): number {
    this.type = Type.odd;
    if (hasWord(bytes, at, end, 'nan') || hasWord(bytes, at, end, 'inf')) return at + 3;
    return hasWord(bytes, at, end, 'infinity') ? at + 8 : from;
  }
}
