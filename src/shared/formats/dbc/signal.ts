export const MAX_SIGNAL_BITS = 64;
/** J1939's transport protocol carries no more. */
export const MAX_MESSAGE_BYTES = 1785;

/** A value in a CAN frame's data. */
export interface Signal {
  name: string;
  /** As a DBC counts: byte × 8 + bit. The signal's lowest bit, or if it is big-endian its highest. */
  start: number;
  width: number;
  bigEndian?: boolean;
  /** Unsigned unless given. */
  type?: 'signed' | 'float';
  scale?: number;
  add?: number;
  unit?: string;
  /** Labels by the value before scaling, in decimal. */
  enum?: Record<string, string>;
  /** It is there only while this other signal is, with a value before scaling in one of the ranges. */
  when?: { signal: string; ranges: [from: number, to: number][] };
  description?: string;
}

export interface CanDefinition {
  /** Makes the record a stored CAN frame. */
  signals?: Signal[];
  /** The data bytes that a frame should have. */
  dataBytes?: number;
  /** It also stands for other identifiers of its parameter group. */
  j1939?: boolean;
  /** Frames of any other bus are not decoded. */
  bus?: number;
}

/** The signal's first bit, counting on through the bytes in its own order. */
export const firstBit = ({ start, bigEndian }: Signal): number => (bigEndian ? start ^ 7 : start);

/** The data bytes that hold it, end exclusive. */
export function bytesOf(signal: Signal): [start: number, end: number] {
  return [signal.start >> 3, Math.ceil((firstBit(signal) + signal.width) / 8)];
}

/** The name of the field that holds the bus. A signal keeps its own. */
export function busFieldOf(signals: Signal[]): string {
  const names = new Set(signals.map(({ name }) => name));
  let name = 'bus';
  while (names.has(name)) name += '_';
  return name;
}
