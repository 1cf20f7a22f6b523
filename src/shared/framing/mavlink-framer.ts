import { createChecksum } from './checksums';
import { type Framer, NEED_MORE, type Protocol } from './framer';
import { MAVLINK_MESSAGES } from './mavlink-messages';
import type { StreamBuffer } from './stream-buffer';

const V1 = 0xfe;
const V2 = 0xfd;
const SIGNED = 1;
const CRC_BYTES = 2;
const SIGNATURE_BYTES = 13;
const CRC = createChecksum('crc16-mcrf4xx');

const headSize = (sync: number): number => (sync === V1 ? 6 : 10);

const messageId = (bytes: Uint8Array, start: number): number =>
  bytes[start] === V1
    ? bytes[start + 5]
    : bytes[start + 7] | (bytes[start + 8] << 8) | (bytes[start + 9] << 16);

/**
 * v1: `FE length sequence system component id payload crc`
 * v2: `FD length flags flags sequence system component id(3) payload crc [signature]`
 *
 * The CRC ends with a byte that is never sent, so a message that is not in the table is missed.
 */
export class MavlinkFramer implements Framer, Protocol {
  readonly headerSize = 1;
  readonly footerSize = 0;
  readonly slides = true;
  readonly protocol = this;
  private readonly crcExtras = new Map<number, number>();
  private readonly extra = new Uint8Array(1);

  constructor(moreCrcExtras: Record<string, number> = {}) {
    for (const [id, { crcExtra }] of MAVLINK_MESSAGES) this.crcExtras.set(id, crcExtra);
    for (const [id, extra] of Object.entries(moreCrcExtras)) this.crcExtras.set(Number(id), extra);
  }

  measure({ bytes, start, end }: StreamBuffer): number {
    let at = start;
    while (at < end && bytes[at] !== V1 && bytes[at] !== V2) at++;
    if (at > start) return start - at;

    const head = headSize(bytes[start]);
    if (end - start < head) return NEED_MORE;
    const flags = bytes[start] === V2 ? bytes[start + 2] : 0;
    if (flags > SIGNED || !this.crcExtras.has(messageId(bytes, start))) return -1;
    const size = head + bytes[start + 1] + CRC_BYTES + (flags === SIGNED ? SIGNATURE_BYTES : 0);
    return end - start < size ? NEED_MORE : size;
  }

  checksumHolds(bytes: Uint8Array, start: number): boolean {
    const crcAt = start + headSize(bytes[start]) + bytes[start + 1];
    this.extra[0] = this.crcExtras.get(messageId(bytes, start)) ?? 0;
    const state = CRC.update(CRC.update(CRC.initial, bytes, start + 1, crcAt), this.extra, 0, 1);
    return CRC.finish(state) === (bytes[crcAt] | (bytes[crcAt + 1] << 8));
  }

  id(bytes: Uint8Array, start: number): number {
    return messageId(bytes, start) + 1;
  }
}
