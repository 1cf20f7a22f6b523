import { type Framer, NEED_MORE, type Protocol } from './framer';
import { crcHolds, frameSize, headSize, messageId, V1, V2 } from './mavlink-frame';
import { mavlinkMessages } from './mavlink-messages';
import type { StreamBuffer } from './stream-buffer';

/** MAVLink 1 and 2. A message whose CRC_EXTRA is not known cannot be checked, and is missed. */
export class MavlinkFramer implements Framer, Protocol {
  readonly headerSize = 1;
  readonly footerSize = 0;
  readonly slides = true;
  readonly protocol = this;
  private readonly crcExtras = new Map<number, number>();

  constructor(moreCrcExtras: Record<string, number> = {}) {
    for (const [id, { crcExtra }] of mavlinkMessages()) this.crcExtras.set(id, crcExtra);
    for (const [id, extra] of Object.entries(moreCrcExtras)) this.crcExtras.set(Number(id), extra);
  }

  measure({ bytes, start, end }: StreamBuffer): number {
    let at = start;
    while (at < end && bytes[at] !== V1 && bytes[at] !== V2) at++;
    if (at > start) return start - at;

    if (end - start < headSize(bytes[start])) return NEED_MORE;
    const size = frameSize(bytes, start);
    if (size === 0 || !this.crcExtras.has(messageId(bytes, start))) return -1;
    return end - start < size ? NEED_MORE : size;
  }

  checksumHolds(bytes: Uint8Array, start: number): boolean {
    return crcHolds(bytes, start, this.crcExtras.get(messageId(bytes, start)) ?? 0);
  }

  id(bytes: Uint8Array, start: number): number {
    return messageId(bytes, start) + 1;
  }
}
