// v1: FE length sequence system component id payload crc
// v2: FD length flags flags sequence system component id(3) payload crc [signature]

import { createChecksum } from './checksums';

export const [V1, V2] = [0xfe, 0xfd];
export const MAX_FRAME_BYTES = 280;
const SIGNED = 1;
const CRC_BYTES = 2;
const SIGNATURE_BYTES = 13;
const CRC = createChecksum('crc16-mcrf4xx');
const EVERY_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => byte);

export const headSize = (sync: number): number => (sync === V1 ? 6 : 10);

/** The offset of the sender's system. Its component follows. */
export const systemOffset = (sync: number): number => (sync === V1 ? 3 : 5);

export const messageId = (bytes: Uint8Array, start: number): number =>
  bytes[start] === V1
    ? bytes[start + 5]
    : bytes[start + 7] | (bytes[start + 8] << 8) | (bytes[start + 9] << 16);

/** From a frame's first three bytes; 0 if they start no frame. */
export function frameSize(bytes: Uint8Array, start: number): number {
  const sync = bytes[start];
  const flags = sync === V2 ? bytes[start + 2] : 0;
  if ((sync !== V1 && sync !== V2) || flags > SIGNED) return 0;
  return headSize(sync) + bytes[start + 1] + CRC_BYTES + (flags === SIGNED ? SIGNATURE_BYTES : 0);
}

/** The CRC ends with a byte that is never sent: CRC_EXTRA, a digest of the message's definition. */
export function crcHolds(bytes: Uint8Array, start: number, crcExtra: number): boolean {
  return findCrcExtra(bytes, start, crcExtra, crcExtra) >= 0;
}

/** The CRC_EXTRA with which a whole frame's CRC holds, or -1, as for 255 of 256 damaged frames. */
export function findCrcExtra(bytes: Uint8Array, start: number, least = 0, most = 255): number {
  const crcAt = start + headSize(bytes[start]) + bytes[start + 1];
  const stated = bytes[crcAt] | (bytes[crcAt + 1] << 8);
  const state = CRC.update(CRC.initial, bytes, start + 1, crcAt);
  for (let extra = least; extra <= most; extra++) {
    if (CRC.update(state, EVERY_BYTE, extra, extra + 1) === stated) return extra;
  }
  return -1;
}
