import { hasWord, isDigit } from '../json/scan-number';
import { SpellingCache } from '../json/spelling-cache';
import { type Tape, Type } from '../json/tape';
import * as C from './characters';
import { QuantityScanner } from './quantity';

const LONGEST_LABEL = 64;
const LOG_LEVEL = /^(TRACE|DEBUG|DBG|INFO|INF|NOTICE|WARN|WARNING|WRN|ERROR|ERR|FATAL)$/;
/** After `label: `, such a word is its value; any other may begin the next label. */
const STATE = /^([\p{Lu}_\d]{2,}|true|false|on|off|yes|no|ok)$/u;

/** Finds `label:value` and `label=value` anywhere in a line. */
export class LabelScanner {
  private readonly quantity: QuantityScanner;
  private readonly isLevel = new SpellingCache((word) => LOG_LEVEL.test(word));
  private readonly isState = new SpellingCache((word) => STATE.test(word));
  private end = 0;
  private keyStart = 0;
  private keyEnd = 0;

  constructor(private readonly tape: Tape) {
    this.quantity = new QuantityScanner(tape);
  }

  scan(start: number, end: number): void {
    const { bytes } = this.tape;
    this.end = end;
    for (let [floor, at] = [start, start]; at < end; at++) {
      if (!C.isAssigner(bytes[at])) continue;
      const isStamped = bytes[start] === C.GREATER;
      floor = this.findLabel(floor, at)
        ? this.value(isStamped ? this.pastStamp(at + 1) : at + 1)
        : at + 1;
      at = floor - 1;
    }
  }

  /** Teleplot's `>label:time:value`. */
  private pastStamp(from: number): number {
    const { bytes } = this.tape;
    let at = from;
    while (at < this.end && isDigit(bytes[at])) at++;
    return at > from && at < this.end && bytes[at] === C.COLON ? at + 1 : from;
  }

  /** A label may have several words, but in `word word=1` only the last is one. */
  private findLabel(from: number, mark: number): boolean {
    const { bytes } = this.tape;
    const floor = Math.max(from, mark - LONGEST_LABEL);
    let end = mark;
    while (end > floor && bytes[end - 1] === C.SPACE) end--;
    const takesWords = bytes[mark] === C.COLON || end < mark;
    if (end > floor && (bytes[end - 1] === C.QUOTE || bytes[end - 1] === C.APOSTROPHE)) end--;
    const last = this.beforeBrackets(floor, end);
    let start = this.wordStart(floor, last);
    if (start === last || this.isClockOrAddress(start, last, mark)) return false;
    while (
      start - 1 > floor &&
      bytes[start - 1] === C.SPACE &&
      (takesWords || isDigit(bytes[start]))
    ) {
      const before = this.wordStart(floor, start - 1);
      const isWord = before < start - 1 && C.isAlpha(bytes[before]) && bytes[start - 2] !== C.DOT;
      if (!isWord || this.isLevel.of(bytes, before, start - 1)) break;
      start = before;
    }
    while (start < last && (bytes[start] === C.MINUS || bytes[start] === C.DOT)) start++;
    [this.keyStart, this.keyEnd] = [start, end];
    for (let at = start; at < last; at++) if (C.isAlpha(bytes[at])) return true;
    return false;
  }

  /** `Temp (C)` and `a[0]` are labels with their brackets. */
  private beforeBrackets(floor: number, end: number): number {
    const { bytes } = this.tape;
    const closer = end > floor ? bytes[end - 1] : 0;
    if (closer !== C.CLOSE_ROUND && closer !== C.CLOSE_SQUARE) return end;
    let at = end - 1;
    while (at > floor && bytes[at] !== C.OPEN_ROUND && bytes[at] !== C.OPEN_SQUARE) at--;
    return at > floor && bytes[at - 1] === C.SPACE ? at - 1 : at;
  }

  private wordStart(floor: number, end: number): number {
    let at = end;
    while (at > floor && C.isInWord(this.tape.bytes[at - 1])) at--;
    return at;
  }

  /** `at 12:30` and `to 192.0.2.1:80`, but not `Sensor 1:23`. */
  private isClockOrAddress(start: number, end: number, mark: number): boolean {
    const { bytes } = this.tape;
    if (bytes[mark] !== C.COLON || mark + 1 >= this.end || !isDigit(bytes[mark + 1])) return false;
    for (let at = start; at < end; at++)
      if (!isDigit(bytes[at]) && bytes[at] !== C.DOT) return false;
    return end - start > 1;
  }

  /** Gives where the next label may begin. */
  private value(from: number): number {
    const { tape, end, keyStart, keyEnd } = this;
    const { bytes } = tape;
    let at = from;
    while (at < end && (bytes[at] === C.SPACE || bytes[at] === C.TAB)) at++;
    if (at >= end) return end;
    if (bytes[at] === C.QUOTE || bytes[at] === C.APOSTROPHE) {
      const last = C.indexOf(bytes, bytes[at], at + 1, end);
      if (last < end) tape.add(Type.text, keyStart, keyEnd, at + 1, last);
      return Math.min(last + 1, end);
    }
    const isBracketed = bytes[at] === C.OPEN_ROUND || bytes[at] === C.OPEN_SQUARE;
    const first = isBracketed ? C.skipSpaces(bytes, at + 1, end) : at;
    if (this.quantity.scan(first, end)) return this.numbers(first);
    return isBracketed ? at : this.word(at, at > from);
  }

  /** One number, or several as an array: `acc:0.1,0.2,9.8`. */
  private numbers(first: number): number {
    const { tape, quantity, keyStart, keyEnd } = this;
    const before = tape.size;
    const unitLength = quantity.unitEnd - quantity.numberEnd;
    const unitLetter = unitLength > 0 ? tape.bytes[quantity.unitEnd - 1] : 0;
    let last = quantity.unitEnd;
    quantity.add(keyStart, keyEnd);
    if (!this.findsNext(last, unitLetter)) return last;
    tape.size = before;
    const array = tape.add(Type.array, keyStart, keyEnd, first, first);
    quantity.scan(first, this.end);
    do {
      quantity.add(0, 0);
      last = quantity.unitEnd;
    } while (this.findsNext(last, unitLetter));
    if (array >= 0) tape.close(array, last);
    return last;
  }

  /** `21.5°C 70.7°F` is no list, so where the first has a unit the others must end in its letter. */
  private findsNext(from: number, unitLetter: number): boolean {
    const { quantity, end } = this;
    const { bytes } = this.tape;
    let at = C.skipSpaces(bytes, from, end);
    if (at < end && (bytes[at] === C.COMMA || bytes[at] === C.TAB)) at++;
    while (at < end && (bytes[at] === C.SPACE || bytes[at] === C.TAB)) at++;
    if (at === from || at >= end || !quantity.scan(at, end)) return false;
    const { numberEnd, unitEnd } = quantity;
    // `1st:` is the next label.
    if (unitEnd < end && C.isAlpha(bytes[unitEnd])) return false;
    return unitLetter === 0 || (unitEnd > numberEnd && bytes[unitEnd - 1] === unitLetter);
  }

  /** A single word is a value. The start of a sentence or of another label is not. */
  private word(start: number, isSpaced: boolean): number {
    const { tape, end, keyStart, keyEnd } = this;
    const { bytes } = tape;
    const isCode = isDigit(bytes[start]);
    let last = start;
    while (last < end && !C.endsValue(bytes[last]) && (isCode || !C.isAssigner(bytes[last])))
      last++;
    const next = C.skipSpaces(bytes, last, end);
    if (last === start || bytes[start] === C.SLASH || (next < end && C.isAssigner(bytes[next]))) {
      // `MAC: A4:CF:12` holds no label.
      const isMac = last === start + 2 && last + 3 < end && bytes[last + 3] === C.COLON;
      if (!isMac) return start;
      while (last < end && !C.endsValue(bytes[last])) last++;
    } else if (
      isSpaced &&
      !isCode &&
      next === last + 1 &&
      next < end &&
      !C.endsValue(bytes[next])
    ) {
      if (!this.isState.of(bytes, start, last)) return start;
    }
    const type = hasWord(bytes, start, last, 'true')
      ? Type.true
      : hasWord(bytes, start, last, 'false')
        ? Type.false
        : Type.text;
    tape.add(type, keyStart, keyEnd, start, last);
    return last;
  }
}
