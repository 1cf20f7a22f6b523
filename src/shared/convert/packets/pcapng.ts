// block:   uint32 type, uint32 length, body, option*, uint32 length (all padded to 4 bytes)
// option:  uint16 code, uint16 length, value

export const BlockType = {
  section: 0x0a0d0d0a,
  interface: 1,
  oldPacket: 2,
  simplePacket: 3,
  packet: 6,
} as const;
export const Option = {
  end: 0,
  comment: 1,
  name: 2,
  description: 3,
  application: 4,
  timeUnit: 9,
  timeOffset: 14,
} as const;
export const BYTE_ORDER_MARK = 0x1a2b3c4d;
/** Its type and its length, twice. */
export const BLOCK_FRAME_BYTES = 12;

export const padded = (length: number): number => (length + 3) & ~3;

// Our export has an interface named "id N" for each id, and each packet is a bare payload.

/** LINKTYPE_USER0, which Wireshark lets its user give a dissector. */
export const PAYLOAD_LINK = 147;
export const ID_NAME = /^id (-?\d{1,10})$/;
export const VERSION_COMMENT = 'Logdeck layout: ';
/** The section has as many of these comments as the user header needs, in hex. */
export const USER_HEADER_COMMENT = 'User header: ';
export const CONTINUES_COMMENT = 'The record goes on in the next packet.';
