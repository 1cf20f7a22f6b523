import { NameTaker, spellableName } from '../../fields/distinct-names';
import { readDecimal } from '../text/text-line';
import { SpellingCache } from './spelling-cache';

/** `odd` is a number that `readDecimal` does not read: hex, NaN, an infinity, or with a decimal comma. */
export const Type = {
  whole: 0,
  decimal: 1,
  odd: 2,
  true: 3,
  false: 4,
  text: 5,
  escaped: 6,
  null: 7,
  group: 8,
  array: 9,
} as const;
export const isNumber = (type: number): boolean => type <= Type.odd;

/** Where an entry's numbers are. Its unit lies from its end to `UNIT_END`, and what it holds before `NEXT`. */
export const [TYPE, KEY_START, KEY_END, START, END, UNIT_END, NEXT] = [0, 1, 2, 3, 4, 5, 6];
export const STRIDE = 7;
/** As a key's start: the key's end is then an index into `givenNames`. */
export const GIVEN = -1;
const MAX_ENTRIES = 1_000_000;
/** As many digits as a double always holds. */
const EXACT_DIGITS = 15;

const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

const unescape = (text: string): string =>
  text.replace(/\\(?:u([\da-fA-F]{4})|([^]))/g, (_, code, letter) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
  );

/**
 * Where the values of one payload lie, as a scanner found them: numbers in one array, which serves
 * payload after payload. Trees, readers and learning all read it, and so agree.
 */
export class Tape {
  bytes: Uint8Array = new Uint8Array();
  entries = new Int32Array(64 * STRIDE);
  /** The end of the entries in use. */
  size = 0;
  givenNames: readonly string[] = [];
  /** What was wrong, and where in `bytes`. The entries before it hold. */
  fault?: string;
  faultAt = 0;
  private readonly names = new SpellingCache((text) => spellableName(unescape(text)));
  private readonly units = new SpellingCache((text) =>
    text.trim().replace(/^[*º]/, '°').replace('§', ''),
  );

  /** `reserved` is a name at the top that the format gives to something else. */
  constructor(readonly reserved?: string) {}

  clear(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.size = 0;
    this.fault = undefined;
  }

  /** Gives the new entry, or -1 if there is no room. */
  add(type: number, keyStart: number, keyEnd: number, start: number, end: number): number {
    const entry = this.size;
    if (entry === this.entries.length && !this.grow()) {
      return this.fail('There are more than 1,000,000 values', start);
    }
    const { entries } = this;
    entries[entry + TYPE] = type;
    entries[entry + KEY_START] = keyStart;
    entries[entry + KEY_END] = keyEnd;
    entries[entry + START] = start;
    entries[entry + END] = entries[entry + UNIT_END] = end;
    entries[entry + NEXT] = this.size = entry + STRIDE;
    return entry;
  }

  /** Ends a group or an array after the last entry. */
  close(entry: number, end: number): void {
    this.entries[entry + END] = this.entries[entry + UNIT_END] = end;
    this.entries[entry + NEXT] = this.size;
  }

  fail(fault: string, at: number): -1 {
    if (this.fault === undefined) [this.fault, this.faultAt] = [fault, at];
    return -1;
  }

  /** As it is written. `namesIn` tells those apart that are written alike. */
  keyOf(entry: number): string {
    const [start, end] = [this.entries[entry + KEY_START], this.entries[entry + KEY_END]];
    return start === GIVEN ? this.givenNames[end] : this.names.of(this.bytes, start, end);
  }

  /** Gives the members of a group their names, one after another. */
  namesIn(isTop: boolean): NameTaker {
    const names = new NameTaker();
    if (isTop && this.reserved) names.take(this.reserved);
    return names;
  }

  unitOf(entry: number): string | undefined {
    const [start, end] = [this.entries[entry + END], this.entries[entry + UNIT_END]];
    return end > start ? this.units.of(this.bytes, start, end) : undefined;
  }

  /** A bool is 0 or 1, and whatever else is no number is NaN. */
  numberOf(entry: number): number {
    const { entries, bytes } = this;
    const type = entries[entry + TYPE];
    if (type > Type.odd) return type === Type.true ? 1 : type === Type.false ? 0 : NaN;
    const value =
      type === Type.odd ? NaN : readDecimal(bytes, entries[entry + START], entries[entry + END]);
    if (!Number.isNaN(value)) return value;
    const text = this.textOf(entry).replace(',', '.');
    const size = /inf/i.test(text) ? Infinity : Number(text.replace(/^[-+]/, ''));
    return text.startsWith('-') ? -size : size;
  }

  /** A whole number that a double does not hold, and 64 bits do. */
  hugeOf(entry: number): bigint | undefined {
    const { entries } = this;
    const length = entries[entry + END] - entries[entry + START];
    if (length <= EXACT_DIGITS || length > 21 || !isNumber(entries[entry + TYPE])) return undefined;
    const text = this.textOf(entry);
    if (!/^(-?\d+|0x[\da-f]+)$/i.test(text) || Number.isSafeInteger(Number(text))) return undefined;
    const value = BigInt(text);
    return value >= -(2n ** 63n) && value < 2n ** 64n ? value : undefined;
  }

  textOf(entry: number): string {
    const { entries, bytes } = this;
    const text = UTF8.decode(bytes.subarray(entries[entry + START], entries[entry + END]));
    return entries[entry + TYPE] === Type.escaped ? unescape(text) : text;
  }

  private grow(): boolean {
    if (this.size >= MAX_ENTRIES * STRIDE) return false;
    const larger = new Int32Array(Math.min(2 * this.size, MAX_ENTRIES * STRIDE));
    larger.set(this.entries);
    this.entries = larger;
    return true;
  }
}
