import { JsonScanner } from '../json/scan-json';
import { isDigit, isLetter } from '../json/scan-number';
import { Tape } from '../json/tape';
import type { Scanner } from '../json/tape-codec';
import * as C from './characters';
import { LabelScanner } from './scan-labels';
import { RowScanner } from './scan-row';

/** The field that holds the line itself. */
export const TEXT = 'text';
/** A longer payload is searched for values only if it is JSON. */
const LONGEST_LINE = 1024 * 1024;
/** JSON may follow a topic or a label of this length. */
const LONGEST_LEAD = 128;

/** Finds the values in a line that a device prints: JSON, a row of numbers, or labelled ones. */
export class LineScanner implements Scanner {
  readonly tape = new Tape(TEXT);
  readonly rows: RowScanner;
  shift = 0;
  /** Where the last line lies on the tape, without what a logger put before it. */
  start = 0;
  end = 0;
  private readonly json = new JsonScanner(this.tape);
  private readonly labels = new LabelScanner(this.tape);
  private plain = new Uint8Array(0);

  constructor(headers: ReadonlyMap<number, readonly string[]>) {
    this.rows = new RowScanner(this.tape, headers);
  }

  scan(source: Uint8Array, from: number, to: number): void {
    this.rows.width = 0;
    // An escape is no part of JSON, so the usual line of it is read in one pass.
    if (this.isJsonAt(source, from, to)) {
      this.open(source, from, to, 0);
      this.json.scan(from, to);
      if (!this.tape.fault) return;
    }
    if (C.indexOf(source, C.ESCAPE, from, to) === to || to - from > LONGEST_LINE)
      this.open(source, from, to, 0);
    else this.open(this.withoutColours(source, from, to), 0, to - from, from);
    const { tape, end } = this;
    const { bytes } = tape;
    const start = (this.start = this.pastPrefixes(bytes, this.start, end));
    const lead = Math.min(end, start + LONGEST_LEAD);
    const brace = C.indexOf(bytes, C.OPEN_CURLY, start, lead);
    if (brace < lead && this.isJsonAt(bytes, brace, end)) {
      return this.json.scan(
        brace === start + 1 && bytes[start] === C.OPEN_SQUARE ? start : brace,
        end,
      );
    }
    if (end - start > LONGEST_LINE)
      return void tape.fail('A line over 1 MiB is not searched for values', start);
    if (start < end && !this.rows.scan(start, end)) this.labels.scan(start, end);
  }

  private open(bytes: Uint8Array, from: number, to: number, shift: number): void {
    let [start, end] = [from, to];
    if (end - start >= 3 && bytes[start] === 0xef && bytes[start + 1] === 0xbb) start += 3;
    while (start < end && bytes[start] <= C.SPACE) start++;
    while (end > start && bytes[end - 1] <= C.SPACE) end--;
    this.tape.clear(bytes);
    this.start = start;
    this.end = end;
    this.shift = shift;
  }

  private isJsonAt(bytes: Uint8Array, brace: number, end: number): boolean {
    if (brace >= end || bytes[brace] !== C.OPEN_CURLY) return false;
    let at = brace + 1;
    while (at < end && bytes[at] <= C.SPACE) at++;
    return at < end && (bytes[at] === C.QUOTE || bytes[at] === C.APOSTROPHE);
  }

  /** A copy with spaces in the place of each `ESC [ … letter`, so that every value keeps its offset. */
  private withoutColours(source: Uint8Array, from: number, to: number): Uint8Array {
    const length = to - from;
    if (this.plain.length < length) this.plain = new Uint8Array(2 * length);
    const { plain } = this;
    for (let at = 0, isInCode = false; at < length; at++) {
      const byte = source[from + at];
      isInCode ||= byte === C.ESCAPE;
      plain[at] = isInCode ? C.SPACE : byte;
      if (isLetter(byte)) isInCode = false;
    }
    return plain;
  }

  /** Passes `12:00:01.5 -> `, `[  1234][I][main.cpp:42]` and ESP-IDF's `I (1234) tag: `. */
  private pastPrefixes(bytes: Uint8Array, from: number, end: number): number {
    for (let at = from; ;) {
      const next = C.skipSpaces(bytes, this.pastPrefix(bytes, at, end), end);
      if (next === at || next >= end) return at;
      at = next;
    }
  }

  private pastPrefix(bytes: Uint8Array, at: number, end: number): number {
    if (at + 4 > end) return at;
    if (bytes[at] === C.OPEN_SQUARE && bytes[at + 1] !== C.OPEN_CURLY) {
      const close = C.indexOf(bytes, C.CLOSE_SQUARE, at, end);
      return close + 1 < end && bytes[close + 1] === C.COLON ? close + 2 : Math.min(close + 1, end);
    }
    if (
      isLetter(bytes[at]) &&
      bytes[at + 1] === C.SPACE &&
      bytes[at + 2] === C.OPEN_ROUND &&
      isDigit(bytes[at + 3])
    ) {
      const colon = C.indexOf(bytes, C.COLON, C.indexOf(bytes, C.CLOSE_ROUND, at, end), end);
      return colon + 1 < end && bytes[colon + 1] === C.SPACE ? colon + 1 : at;
    }
    if (bytes[at] === C.MINUS && bytes[at + 1] === C.GREATER) return at + 2;
    if (bytes[at] === C.GREATER && bytes[at + 1] === C.SPACE) return at + 1;
    const isClock =
      at + 8 < end && isDigit(bytes[at]) && bytes[at + 2] === C.COLON && bytes[at + 5] === C.COLON;
    const isDate =
      at + 10 < end && isDigit(bytes[at]) && bytes[at + 4] === C.MINUS && bytes[at + 7] === C.MINUS;
    if (!isClock && !isDate) return at;
    const last = this.pastStamp(bytes, at, end);
    // Before a separator, it is the first cell of a row.
    const after =
      isDate && bytes[last] === C.SPACE && last + 3 < end && bytes[last + 3] === C.COLON
        ? this.pastStamp(bytes, last + 1, end)
        : last;
    return after < end && bytes[after] === C.SPACE ? after : at;
  }

  private pastStamp(bytes: Uint8Array, from: number, end: number): number {
    let at = from;
    while (at < end && !C.endsValue(bytes[at])) at++;
    return at;
  }
}
