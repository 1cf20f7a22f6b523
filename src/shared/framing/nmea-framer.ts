import { createChecksum } from './checksums';
import { type Framer, NEED_MORE, type Protocol } from './framer';
import { nmeaId } from './nmea-id';
import type { StreamBuffer } from './stream-buffer';

const [DOLLAR, BANG, TAG, COLON, STAR, COMMA, CR, LF] = new TextEncoder().encode('$!\\:*,\r\n');
const MAX_ADDRESS_LENGTH = 16;
/** Each pass through a port in text mode adds one. */
const MAX_RETURNS = 3;
const XOR = createChecksum('xor8');
const DIGITS = Array.from({ length: 256 }, (_, byte) => parseInt(String.fromCharCode(byte), 16));

const isDollar = (byte: number): boolean => byte === DOLLAR || byte === BANG;

export const startsSentence = (byte: number): boolean => isDollar(byte) || byte === TAG;

/**
 * `[\tag block\] $ text * two hex digits`, with `!` for `$` in AIS, then whatever ends the line: CR
 * LF, LF, CR, CR CR LF or LF CR. A new `$` starts afresh.
 */
export class NmeaFramer implements Framer, Protocol {
  readonly headerSize = 1;
  readonly footerSize = 0;
  readonly slides = true;
  readonly protocol = this;
  /** The stream positions up to which the tag block and the sentence in hand are known to be text. */
  private readonly scanned = { tag: 0, sentence: 0 };
  /** The offsets of the `$` and the `*` of the sentence last measured. */
  private dollar = 0;
  private star = 0;
  /** The stream position after the last sentence that ended in a bare LF. */
  private afterLineFeed = -1;
  private endsInLfCr = false;

  constructor(private readonly maxSize: number) {}

  measure(buffer: StreamBuffer, closed: boolean): number {
    const { bytes, start, end } = buffer;
    this.noticeEnding(buffer);
    let at = start;
    while (at < end && !startsSentence(bytes[at])) at++;
    if (at > start) return start - at;

    const limit = Math.min(end, start + this.maxSize);
    const mayGrow = !closed && limit - start < this.maxSize;
    if (bytes[start] === TAG) {
      at = this.endOfText(buffer, 'tag', start, limit);
      if (at === limit) return mayGrow ? NEED_MORE : -1;
      const isBlock = at - start > 3 && bytes[start + 2] === COLON && bytes[at - 1] === TAG;
      if (!isBlock || !isDollar(bytes[at])) return -1;
    }
    this.dollar = at;
    at = this.endOfText(buffer, 'sentence', at, limit);
    if (at === limit && mayGrow) return NEED_MORE;
    this.star = at - 3;
    // Without its tag block a bad sentence is tried again, and counted then.
    const miss = Math.min(-1, start - this.dollar);
    if (this.star - this.dollar < 2 || bytes[this.star] !== STAR) return miss;
    if (this.dollar > start && !this.checksumHolds(bytes)) return miss;

    const textEnd = at;
    while (at < limit && at - textEnd < MAX_RETURNS && bytes[at] === CR) at++;
    if (at === limit && mayGrow) return NEED_MORE;
    if (at === limit || bytes[at] !== LF) return at > textEnd ? at - start : miss;
    if (at++ > textEnd) return at - start;
    this.afterLineFeed = buffer.base + at;
    if (this.endsInLfCr && at === limit && mayGrow) return NEED_MORE;
    return at - start + (this.endsInLfCr && at < limit && bytes[at] === CR ? 1 : 0);
  }

  /** A sentence does not wait after its LF, until a device has shown that it sends CR next. */
  noticeEnding({ bytes, start, base }: StreamBuffer): void {
    if (base + start === this.afterLineFeed) this.endsInLfCr = bytes[start] === CR;
  }

  checksumHolds(bytes: Uint8Array): boolean {
    const { dollar, star } = this;
    const stated = DIGITS[bytes[star + 1]] * 16 + DIGITS[bytes[star + 2]];
    return XOR.update(0, bytes, dollar + 1, star) === stated;
  }

  id(bytes: Uint8Array): number {
    let address = '';
    for (let at = this.dollar + 1; bytes[at] !== COMMA && bytes[at] !== STAR; at++) {
      if (address.length === MAX_ADDRESS_LENGTH) break;
      address += String.fromCharCode(bytes[at]);
    }
    return nmeaId(address);
  }

  private endOfText(buffer: StreamBuffer, part: 'tag' | 'sentence', from: number, limit: number) {
    const { bytes, base } = buffer;
    let at = Math.max(from + 1, this.scanned[part] - base);
    for (; at < limit; at++) {
      const byte = bytes[at];
      if (byte < 0x20 || byte > 0x7e || isDollar(byte)) break;
    }
    this.scanned[part] = base + at;
    return at;
  }
}
