import { createChecksum } from './checksums';
import { type Framer, NEED_MORE, type Protocol } from './framer';
import { nmeaId } from './nmea-id';
import type { StreamBuffer } from './stream-buffer';

const [DOLLAR, BANG, STAR, COMMA, CR, LF] = new TextEncoder().encode('$!*,\r\n');
const MAX_ADDRESS_LENGTH = 16;
const XOR = createChecksum('xor8');
const DIGITS = Array.from({ length: 256 }, (_, byte) => parseInt(String.fromCharCode(byte), 16));

const starts = (byte: number): boolean => byte === DOLLAR || byte === BANG;

const NMEA: Protocol = {
  checksumHolds(bytes, start, end) {
    const star = end - (bytes[end - 2] === CR ? 5 : 4);
    return (
      XOR.update(0, bytes, start + 1, star) ===
      DIGITS[bytes[star + 1]] * 16 + DIGITS[bytes[star + 2]]
    );
  },
  id(bytes, start) {
    let address = '';
    for (let at = start + 1; bytes[at] !== COMMA && bytes[at] !== STAR; at++) {
      if (address.length === MAX_ADDRESS_LENGTH) break;
      address += String.fromCharCode(bytes[at]);
    }
    return nmeaId(address);
  },
};

/** `$` or `!`, printable text, `*`, two hex digits, then CR LF or LF. A new `$` starts afresh. */
export class NmeaFramer implements Framer {
  readonly headerSize = 1;
  readonly footerSize = 0;
  readonly slides = true;
  readonly protocol = NMEA;
  /** The stream position up to which the sentence in hand is known to be text. */
  private scanned = 0;

  constructor(private readonly maxSize: number) {}

  measure({ bytes, start, end, base }: StreamBuffer): number {
    let at = start;
    while (at < end && !starts(bytes[at])) at++;
    if (at > start) return start - at;

    const limit = Math.min(end, start + this.maxSize);
    for (at = Math.max(start + 1, this.scanned - base); at < limit; at++) {
      const byte = bytes[at];
      if (byte < 0x20 || byte > 0x7e || starts(byte)) break;
    }
    this.scanned = base + at;

    const lineFeed = at < limit && bytes[at] === CR ? at + 1 : at;
    if (lineFeed >= limit) return limit - start < this.maxSize ? NEED_MORE : start - at;
    const whole = bytes[lineFeed] === LF && at - start > 4 && bytes[at - 3] === STAR;
    return whole ? lineFeed + 1 - start : start - at;
  }
}
