// record:  identifier (4, big-endian, with SocketCAN's flags), count of data bytes, flags, bus,
//          layout version and DLC (4 bits each), data, the bus's name unless that is `can` + bus

export const MAX_STANDARD_ID = 0x7ff;
export const MAX_EXTENDED_ID = 0x1fff_ffff;
export const MAX_CLASSIC_BYTES = 8;
export const MAX_BUS = 255;
export const MAX_BUS_NAME_LENGTH = 32;
/** By DLC, the data bytes of a CAN FD frame. */
export const FD_LENGTHS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 32, 48, 64];
export const MAX_DATA_BYTES = 64;

/** Offsets in a record. */
export const AT = { length: 4, flags: 5, bus: 6, dlc: 7, data: 8 } as const;
/** The low four bits are SocketCAN's own flags of a CAN FD frame. */
export const FLAG = { brs: 0x01, esi: 0x02, fd: 0x10, sent: 0x20 } as const;
/** Of the identifier's first byte. */
const KIND = { extended: 0x80, remote: 0x40, error: 0x20 } as const;

const LAYOUT_VERSION = 1;

export interface CanFrame {
  kind: 'data' | 'remote' | 'error';
  /** Of an error frame, SocketCAN's class of error. */
  id: number;
  isExtended: boolean;
  flags: number;
  /** Of a remote frame, the length that it asks for. A classic frame of 8 bytes may have up to 15. */
  dlc: number;
  data: Uint8Array;
  bus: number;
  busName?: string;
}

/** The least DLC that has room for so many bytes. */
export const dlcOf = (length: number): number => FD_LENGTHS.findIndex((room) => room >= length);

export const busNameOf = ({ bus, busName }: CanFrame): string => busName ?? `can${bus}`;

/** The count of a stored frame's data bytes, or -1 if the payload is no stored frame. */
export function dataLength(bytes: Uint8Array, start: number, length: number): number {
  if (length < AT.data || bytes[start + AT.dlc] >> 4 !== LAYOUT_VERSION) return -1;
  const count = bytes[start + AT.length];
  const rest = length - AT.data - count;
  const isStandard = ((bytes[start] & 0x1f) | bytes[start + 1] | (bytes[start + 2] >> 3)) === 0;
  const hasId = isStandard || (bytes[start] & (KIND.extended | KIND.error)) !== 0;
  const fits = count <= MAX_DATA_BYTES && rest >= 0 && rest <= MAX_BUS_NAME_LENGTH;
  return hasId && fits && bytes[start + AT.flags] < 2 * FLAG.sent ? count : -1;
}

export const MAX_STORED_BYTES = AT.data + MAX_DATA_BYTES + MAX_BUS_NAME_LENGTH;

/** Writes a frame's payload, and gives its size. */
export function storeFrame(frame: CanFrame, into: Uint8Array): number {
  const { kind, id, isExtended, flags, dlc, data, bus, busName = '' } = frame;
  into[0] = (id >> 24) | (isExtended ? KIND.extended : 0) | (kind === 'data' ? 0 : KIND[kind]);
  into[1] = id >> 16;
  into[2] = id >> 8;
  into[3] = id;
  into[AT.length] = data.length;
  into[AT.flags] = flags;
  into[AT.bus] = bus;
  into[AT.dlc] = (LAYOUT_VERSION << 4) | dlc;
  into.set(data, AT.data);
  let size = AT.data + data.length;
  for (let k = 0; k < busName.length; k++) into[size++] = busName.charCodeAt(k);
  return size;
}

/** Undefined if the payload is no stored frame. The data is a view of it. */
export function storedFrame(payload: Uint8Array): CanFrame | undefined {
  const count = dataLength(payload, 0, payload.length);
  if (count < 0) return undefined;
  const [first, end] = [payload[0], AT.data + count];
  const busName = end < payload.length ? String.fromCharCode(...payload.subarray(end)) : undefined;
  if (busName && /[^!-~]/.test(busName)) return undefined;
  return {
    kind: first & KIND.error ? 'error' : first & KIND.remote ? 'remote' : 'data',
    id: ((first & 0x1f) << 24) | (payload[1] << 16) | (payload[2] << 8) | payload[3],
    isExtended: (first & KIND.extended) !== 0,
    flags: payload[AT.flags],
    dlc: payload[AT.dlc] & 0x0f,
    data: payload.subarray(AT.data, end),
    bus: payload[AT.bus],
    busName,
  };
}
