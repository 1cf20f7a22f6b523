import { MAX_NESTING } from '../../limits';
import { hasWord, NumberScanner } from './scan-number';
import { GIVEN, type Tape, Type } from './tape';

const [QUOTE, APOSTROPHE, COMMA, COLON, BACKSLASH] = [0x22, 0x27, 0x2c, 0x3a, 0x5c];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_GROUP, CLOSE_GROUP] = [0x5b, 0x5d, 0x7b, 0x7d];
const WORDS = Object.entries({
  true: Type.true,
  false: Type.false,
  null: Type.null,
  none: Type.null,
});

/** What a list of values with no name of its own is called. */
export const UNNAMED = ['values'];

/**
 * Reads JSON onto a tape: an object's members, or anything else as `values`. It also takes what
 * devices print for JSON: NaN and infinities, and Python's quotes and words.
 */
export class JsonScanner {
  private readonly numbers = new NumberScanner();
  private end = 0;
  private hasEscape = false;

  constructor(private readonly tape: Tape) {}

  scan(start: number, end: number): void {
    const { tape } = this;
    this.end = end;
    const first = this.skipSpace(start);
    if (first === end) return;
    tape.givenNames = UNNAMED;
    let at =
      tape.bytes[first] === OPEN_GROUP ? this.items(first, 1) : this.value(first, GIVEN, 0, 0);
    if (at < 0) return;
    at = this.skipSpace(at);
    // Objects that are printed as a list each have a comma after them.
    if (at < end && tape.bytes[at] === COMMA) at = this.skipSpace(at + 1);
    if (at < end) tape.fail('More follows the JSON', at);
  }

  /** A C string's closing zero counts as space too. */
  private skipSpace(from: number): number {
    const { bytes } = this.tape;
    let at = from;
    while (at < this.end && bytes[at] <= 0x20) at++;
    return at;
  }

  private expected(what: string, at: number): -1 {
    return at >= this.end
      ? this.tape.fail('The JSON is cut short', this.end)
      : this.tape.fail(`The JSON lacks ${what}`, at);
  }

  /** Each of these gives the end of what it has read, or -1. */
  private items(open: number, depth: number): number {
    const { tape, end } = this;
    const { bytes } = tape;
    if (depth > MAX_NESTING)
      return tape.fail(`The JSON is nested more than ${MAX_NESTING} deep`, open);
    const closer = bytes[open] === OPEN_GROUP ? CLOSE_GROUP : CLOSE_ARRAY;
    for (let at = this.skipSpace(open + 1); ; at = this.skipSpace(at + 1)) {
      if (at < end && bytes[at] === closer) return at + 1;
      const keyStart = at + 1;
      let keyEnd = keyStart;
      if (closer === CLOSE_GROUP) {
        if (at >= end || (bytes[at] !== QUOTE && bytes[at] !== APOSTROPHE))
          return this.expected('a name in quotes', at);
        keyEnd = this.closingQuote(at);
        if (keyEnd < 0) return -1;
        at = this.skipSpace(keyEnd + 1);
        if (at >= end || bytes[at] !== COLON) return this.expected('a colon', at);
        at = this.skipSpace(at + 1);
      }
      const entry = tape.size;
      at = this.value(at, keyStart, keyEnd, depth);
      if (at < 0) return -1;
      const isPlain = bytes[at - 1] !== CLOSE_GROUP && bytes[at - 1] !== CLOSE_ARRAY;
      at = this.skipSpace(at);
      if (at < end && bytes[at] === closer) return at + 1;
      if (at < end && bytes[at] === COMMA) continue;
      // The 21 of a line that was cut may have been 21.5.
      if (isPlain) tape.size = entry;
      return this.expected('a comma', at);
    }
  }

  private value(at: number, keyStart: number, keyEnd: number, depth: number): number {
    const { tape, end, numbers } = this;
    const { bytes } = tape;
    if (at >= end) return this.expected('a value', at);
    const byte = bytes[at];
    if (byte === OPEN_GROUP || byte === OPEN_ARRAY) {
      const entry = tape.add(
        byte === OPEN_GROUP ? Type.group : Type.array,
        keyStart,
        keyEnd,
        at,
        at,
      );
      if (entry < 0) return -1;
      const last = this.items(at, depth + 1);
      tape.close(entry, last < 0 ? end : last);
      return last;
    }
    if (byte === QUOTE || byte === APOSTROPHE) {
      const last = this.closingQuote(at);
      const type = this.hasEscape ? Type.escaped : Type.text;
      return last < 0 || tape.add(type, keyStart, keyEnd, at + 1, last) < 0 ? -1 : last + 1;
    }
    const last = numbers.scan(bytes, at, end);
    if (last > at) return tape.add(numbers.type, keyStart, keyEnd, at, last) < 0 ? -1 : last;
    for (const [word, type] of WORDS) {
      if (!hasWord(bytes, at, end, word)) continue;
      return tape.add(type, keyStart, keyEnd, at, at + word.length) < 0 ? -1 : at + word.length;
    }
    return this.expected('a value', at);
  }

  private closingQuote(open: number): number {
    const { end } = this;
    const { bytes } = this.tape;
    const quote = bytes[open];
    this.hasEscape = false;
    for (let at = open + 1; at < end; at++) {
      const byte = bytes[at];
      if (byte === quote) return at;
      if (byte !== BACKSLASH) continue;
      this.hasEscape = true;
      at++;
    }
    return this.expected('a quote', end);
  }
}
