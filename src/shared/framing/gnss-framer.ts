import { FrameChecksum } from './frame-checksum';
import { type Framer, NEED_MORE, type Protocol } from './framer';
import { gnssIdOfRtcm } from './gnss-id';
import { NmeaFramer, startsSentence } from './nmea-framer';
import type { StreamBuffer } from './stream-buffer';

const [UBX, UBX_SECOND, RTCM] = [0xb5, 0x62, 0xd3];
/** Enough to know the size of either binary frame, and no more than the smallest has. */
const HEAD_BYTES = 6;
const MAX_RTCM_BYTES = 1029;

const starts = (byte: number): boolean => byte === UBX || byte === RTCM || startsSentence(byte);

/**
 * What a GNSS receiver sends on one port, in any order:
 *
 * NMEA:   see `NmeaFramer`
 * UBX:    `B5 62 class id length(2) payload fletcher(2)`
 * RTCM 3: `D3 length(2) payload crc(3)`, whose payload begins with a number of 12 bits
 */
export class GnssFramer implements Framer, Protocol {
  readonly headerSize = 1;
  readonly footerSize = 0;
  readonly slides = true;
  readonly protocol = this;
  private readonly nmea: NmeaFramer;
  private readonly ubxChecksum: FrameChecksum;
  private readonly rtcmChecksum = new FrameChecksum({ algorithm: 'crc24q' }, MAX_RTCM_BYTES);
  /** That of the buffer last measured. */
  private base = 0;

  constructor(private readonly maxSize: number) {
    this.nmea = new NmeaFramer(maxSize);
    this.ubxChecksum = new FrameChecksum({ algorithm: 'fletcher8', from: 2 }, maxSize);
  }

  measure(buffer: StreamBuffer, closed: boolean): number {
    const { bytes, start, end } = buffer;
    this.base = buffer.base;
    this.nmea.noticeEnding(buffer);
    let at = start;
    while (at < end && !starts(bytes[at])) at++;
    if (at > start) return start - at;
    if (startsSentence(bytes[start])) return this.nmea.measure(buffer, closed);

    if (end - start < HEAD_BYTES) return NEED_MORE;
    const isUbx = bytes[start] === UBX;
    const size = isUbx
      ? 8 + bytes[start + 4] + 256 * bytes[start + 5]
      : 6 + bytes[start + 2] + 256 * bytes[start + 1];
    const isPossible = isUbx ? bytes[start + 1] === UBX_SECOND : size <= MAX_RTCM_BYTES;
    if (!isPossible || size > this.maxSize) return -1;
    return end - start < size ? NEED_MORE : size;
  }

  checksumHolds(bytes: Uint8Array, start: number, end: number): boolean {
    if (startsSentence(bytes[start])) return this.nmea.checksumHolds(bytes);
    const checksum = bytes[start] === UBX ? this.ubxChecksum : this.rtcmChecksum;
    return checksum.holds(bytes, start, end, this.base);
  }

  id(bytes: Uint8Array, start: number, end: number): number {
    if (startsSentence(bytes[start])) return this.nmea.id(bytes);
    if (bytes[start] === UBX) return (bytes[start + 2] << 8) | bytes[start + 3];
    const isFiller = end - start < HEAD_BYTES + 2;
    return isFiller ? 0 : gnssIdOfRtcm((bytes[start + 3] << 4) | (bytes[start + 4] >> 4));
  }
}
