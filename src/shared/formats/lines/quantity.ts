import { isDigit, isHexDigit, NumberScanner } from '../json/scan-number';
import { SpellingCache } from '../json/spelling-cache';
import { type Tape, UNIT_END } from '../json/tape';
import { DOT, endsValue, isAssigner, isInUnit, OPEN_ROUND, skipSpaces, TAB } from './characters';

/** After a space, only these are units: any other word may begin the next label. */
const UNIT =
  /^(?:[%°º*℃℉§].*|(?:[pnuµμmcdhkKMG]?(?:m|g|s|A|V|W|Wh|Ah|Hz|Pa|bar|N|Nm|J|T|l|L|B|b|Ω|Ω|[oO]hms?|F|H|S)|[CK]|KiB|MiB|min|h|sec|deg[CF]?|rad|dps|rpm|RPM|pp[mb]|psi|atm|inHg|mmHg|lx|[lL]ux|dB[mA]?|bpm|BPM|bps|fps|mph|kph|kn|knots|in|ft|lbs?|RH|pH|[gG]auss|bytes|[vV]olts?|[aA]mps?|degrees|meters|metres|seconds|Celsius|Fahrenheit|percent)(?:\^?[23²³])?(?:\/.+)?)$/;
const LONGEST_UNIT = 16;

/** Finds a number with the unit that may follow it: `21.5`, `-67dBm`, `9.81 m/s^2`. */
export class QuantityScanner {
  /** Of the last one found: where its digits end, and where its unit does. */
  numberEnd = 0;
  unitEnd = 0;
  private start = 0;
  private readonly numbers = new NumberScanner();
  private readonly isUnit = new SpellingCache((text) => UNIT.test(text));

  constructor(private readonly tape: Tape) {}

  /** False also for what only begins like a number, such as a date, an address or `1F3A`. */
  scan(from: number, end: number, hasDecimalComma = false): boolean {
    const { bytes } = this.tape;
    const last = this.numbers.scan(bytes, from, end, hasDecimalComma);
    if (last === from) return false;
    this.start = from;
    this.numberEnd = this.unitEnd = last;
    const first = skipSpaces(bytes, last, end);
    const after = this.unitAt(first, end);
    if (after === first) return first > last || this.endsAt(last, end);
    const next = skipSpaces(bytes, after, end);
    // In `21.temp:`, a restart has cut the number short.
    if (next < end && isAssigner(bytes[next]))
      return first > last || !(this.isHex(last, after) || bytes[last - 1] === DOT);
    const isKnown = after - first <= LONGEST_UNIT && this.isUnit.of(bytes, first, after);
    const isUnit =
      this.endsAt(after, end) && (isKnown || (first === last && !this.isHex(last, after)));
    if (isUnit) this.unitEnd = after;
    return isUnit || first > last;
  }

  /** Puts the last one found on the tape. */
  add(keyStart: number, keyEnd: number): void {
    const { tape } = this;
    const entry = tape.add(this.numbers.type, keyStart, keyEnd, this.start, this.numberEnd);
    if (entry >= 0) tape.entries[entry + UNIT_END] = this.unitEnd;
  }

  /** A unit may end in a power, as `ug/m3` does. */
  private unitAt(first: number, end: number): number {
    const { bytes } = this.tape;
    let at = first;
    while (at < end && isInUnit(bytes[at])) at++;
    const isRatio = at === first + 1 && at < end && isDigit(bytes[at]) && bytes[first] < 0x41;
    if (isRatio) return first;
    return at > first && at < end && (bytes[at] === 0x32 || bytes[at] === 0x33) ? at + 1 : at;
  }

  private endsAt(at: number, end: number): boolean {
    const { bytes } = this.tape;
    // Noise within a number does not end it.
    const goesOn = at + 1 < end && (isDigit(bytes[at + 1]) || bytes[at + 1] === DOT);
    if (goesOn && bytes[at] < TAB) return false;
    if (at >= end || endsValue(bytes[at]) || bytes[at] === OPEN_ROUND) return true;
    // A full stop may end the sentence.
    return (bytes[at] === DOT || bytes[at] === 0x21) && !(at + 1 < end && isDigit(bytes[at + 1]));
  }

  private isHex(from: number, to: number): boolean {
    for (let at = from; at < to; at++) if (!isHexDigit(this.tape.bytes[at])) return false;
    return true;
  }
}
