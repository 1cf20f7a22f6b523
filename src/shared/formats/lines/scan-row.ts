import { UNNAMED } from '../json/scan-json';
import {
  END,
  GIVEN,
  isNumber,
  KEY_END,
  KEY_START,
  NEXT,
  START,
  STRIDE,
  type Tape,
  Type,
  TYPE,
} from '../json/tape';
import * as C from './characters';
import { QuantityScanner } from './quantity';

/** Finds a row of bare numbers: `1 2 3`, `1,2,3`, `21,5;40`, `(1, 2, 3)`, `IMU,1,2,3`. */
export class RowScanner {
  /** Of the last line, if it was a row: its cells, and whether only spaces parted them. */
  width = 0;
  isSpaced = false;
  private readonly quantity: QuantityScanner;
  private numbers = 0;

  /** `headers` has the names for rows of each width. */
  constructor(
    private readonly tape: Tape,
    private readonly headers: ReadonlyMap<number, readonly string[]>,
  ) {
    this.quantity = new QuantityScanner(tape);
  }

  /** The tape must be empty, and stays so unless the line is a row. */
  scan(from: number, to: number): boolean {
    const { tape } = this;
    const { bytes } = tape;
    const closer = bytes[to - 1];
    const opener =
      closer === C.CLOSE_ROUND
        ? C.OPEN_ROUND
        : closer === C.GREATER
          ? 0x3c
          : closer === C.CLOSE_SQUARE
            ? C.OPEN_SQUARE
            : -1;
    const start = bytes[from] === opener ? from + 1 : from;
    let end = bytes[from] === opener ? to - 1 : to;
    if (end > start && C.isSeparator(bytes[end - 1])) end--;
    const hasDecimalComma =
      C.indexOf(bytes, C.SEMICOLON, start, end) < end &&
      C.indexOf(bytes, C.DOT, start, end) === end;
    const isRow =
      this.cells(start, end, hasDecimalComma) || (hasDecimalComma && this.cells(start, end, false));
    if (isRow && this.name(end)) return true;
    tape.size = this.width = 0;
    return false;
  }

  private cells(start: number, end: number, hasDecimalComma: boolean): boolean {
    const { tape, quantity } = this;
    const { bytes } = tape;
    tape.size = this.width = this.numbers = 0;
    this.isSpaced = true;
    tape.add(Type.array, GIVEN, 0, start, end);
    let hasLooseUnit = false;
    for (let at = C.skipSpaces(bytes, start, end); at < end && !tape.fault; this.width++) {
      if (C.isSeparator(bytes[at])) tape.add(Type.null, 0, 0, at, at);
      else if (quantity.scan(at, end, hasDecimalComma) && this.endsCell(quantity.unitEnd, end)) {
        quantity.add(0, 0);
        at = quantity.unitEnd;
        this.numbers++;
        hasLooseUnit ||= at > quantity.numberEnd && bytes[quantity.numberEnd] === C.SPACE;
      } else if ((at = this.text(at, end)) < 0) return false;
      for (; at < end && bytes[at] <= C.SPACE; at++) if (bytes[at] === C.TAB) this.isSpaced = false;
      if (at === end || !C.isSeparator(bytes[at])) continue;
      if (hasDecimalComma && bytes[at] === C.COMMA) return false;
      this.isSpaced = false;
      for (at++; at < end && bytes[at] <= C.SPACE;) at++;
    }
    // In `T 21.5 H 40`, the H is no unit.
    const hasLabels =
      hasLooseUnit &&
      this.isSpaced &&
      tape.entries[STRIDE + TYPE] === Type.text &&
      quantity.unitEnd === quantity.numberEnd;
    return this.numbers > 0 && !hasLabels;
  }

  private endsCell(at: number, end: number): boolean {
    return at >= end || this.tape.bytes[at] <= C.SPACE || C.isSeparator(this.tape.bytes[at]);
  }

  /** A cell of text runs up to a separator; the first may be one word before spaced numbers. -1 at a label. */
  private text(start: number, end: number): number {
    const { tape } = this;
    const { bytes } = tape;
    let [at, hasLetter, firstSpace] = [start, false, -1];
    for (; at < end && bytes[at] >= C.SPACE && !C.isSeparator(bytes[at]); at++) {
      if (C.isAssigner(bytes[at]) && hasLetter) return -1;
      if (bytes[at] === C.SPACE && firstSpace < 0) firstSpace = at;
      // The T of a date and time is no label.
      hasLetter ||= C.isAlpha(bytes[at]) && at - start !== 10;
    }
    if (at === end && this.isSpaced) {
      if (this.width > 0 || firstSpace < 0) return -1;
      at = firstSpace;
    }
    if (at === start) return -1;
    let last = at;
    while (bytes[last - 1] === C.SPACE) last--;
    tape.add(Type.text, 0, 0, start, last);
    return at;
  }

  /** Names the cells by their header, by a word before them, or as `values`. False for a line of prose. */
  private name(end: number): boolean {
    const { tape, width, numbers } = this;
    const { entries, bytes } = tape;
    const header = this.headers.get(width);
    let texts = 0;
    for (let at = STRIDE; at < tape.size; at += STRIDE)
      texts += Number(entries[at + TYPE] === Type.text);
    if (tape.fault || numbers < texts) return false;
    if (header && (texts === 0 || !this.isSpaced)) {
      this.dropEntry(0);
      tape.givenNames = header;
      for (let k = 0; k < width; k++)
        [entries[k * STRIDE + KEY_START], entries[k * STRIDE + KEY_END]] = [GIVEN, k];
      return true;
    }
    tape.givenNames = UNNAMED;
    const [start, last] = [entries[STRIDE + START], entries[STRIDE + END]];
    if (
      entries[STRIDE + TYPE] === Type.text &&
      (C.isAlpha(bytes[start]) || bytes[start] === 0x24)
    ) {
      if (texts > 1) return this.keepsNone();
      this.dropEntry(STRIDE);
      if (width === 2) this.dropEntry(0);
      else entries[START] = entries[STRIDE + START];
      [entries[KEY_START], entries[KEY_END]] = [start, last];
      if (width === 2) return true;
    } else if (texts > 0 && this.isSpaced) return false;
    for (let at = STRIDE; at < tape.size; at += STRIDE)
      if (!isNumber(entries[at + TYPE])) entries[at + TYPE] = Type.null;
    tape.close(0, end);
    return true;
  }

  /** A row that only a header could make sense of. */
  private keepsNone(): true {
    this.tape.size = 0;
    return true;
  }

  private dropEntry(entry: number): void {
    const { tape } = this;
    tape.entries.copyWithin(entry, entry + STRIDE, tape.size);
    tape.size -= STRIDE;
    for (let at = entry; at < tape.size; at += STRIDE) tape.entries[at + NEXT] = at + STRIDE;
  }
}
