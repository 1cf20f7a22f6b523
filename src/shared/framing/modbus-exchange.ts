import { isRead, modbusReplyId } from './modbus-id';

/** A reply's record id is its function code, and a request's is this much more. */
const REQUEST_IDS = 0x100;
const EXCEPTION = 0x80;
/** The most that one request may read or write. */
const [MAX_REGISTERS, MAX_COILS] = [125, 2000];
export const MAX_PDU_BYTES = 253;

/** The size of a form that the bytes rule out. */
export const IMPOSSIBLE = -1;

/**
 * The size of a PDU (function code and data), given a way to read its bytes. Of a byte that has not
 * come yet that gives NaN, which passes every check here, and makes a size that depends on it NaN.
 */
type Size = (byte: (at: number) => number) => number;

const word = (byte: (at: number) => number, at: number) => byte(at) * 256 + byte(at + 1);
const outside = (value: number, most: number) => value < 1 || value > most;

const fixed =
  (size: number): Size =>
  () =>
    size;
/** A byte count at `at`, then the bytes. */
const counted =
  (at: number, step = 1): Size =>
  (byte) =>
    byte(at) === 0 || byte(at) % step > 0 ? IMPOSSIBLE : at + 1 + byte(at);
/** An address and a quantity. */
const span =
  (most: number): Size =>
  (byte) =>
    outside(word(byte, 3), most) ? IMPOSSIBLE : 5;
/** A quantity just before `at`, which the byte count at `at` must agree with. */
const written =
  (at: number, bits: number): Size =>
  (byte) =>
    Math.abs(Math.ceil((word(byte, at - 2) * bits) / 8) - byte(at)) > 0
      ? IMPOSSIBLE
      : counted(at)(byte);

/** Six bytes, the last of them a count of objects, each of which is `id length bytes`. */
const identification: Size = (byte) => {
  let size = Number.isNaN(byte(6)) ? NaN : 7;
  for (let left = byte(6); left > 0 && size <= MAX_PDU_BYTES; left--) size += 2 + byte(size + 1);
  return size;
};

const NEVER = fixed(IMPOSSIBLE);

/** By function code. A request that its reply repeats cannot be told from it, and counts as one. */
const FORMS: Record<number, [request: Size, reply: Size] | undefined> = {
  1: [span(MAX_COILS), counted(1)],
  2: [span(MAX_COILS), counted(1)],
  3: [span(MAX_REGISTERS), counted(1, 2)],
  4: [span(MAX_REGISTERS), counted(1, 2)],
  5: [NEVER, fixed(5)],
  6: [NEVER, fixed(5)],
  7: [fixed(1), fixed(2)],
  8: [NEVER, fixed(5)],
  11: [fixed(1), fixed(5)],
  12: [fixed(1), counted(1)],
  15: [written(5, 1), span(MAX_COILS)],
  16: [written(5, 16), span(MAX_REGISTERS)],
  17: [fixed(1), counted(1)],
  20: [NEVER, counted(1)],
  21: [NEVER, counted(1)],
  22: [NEVER, fixed(7)],
  23: [written(9, 16), counted(1, 2)],
  24: [fixed(3), (byte) => 3 + word(byte, 1)],
  43: [fixed(4), identification],
};

/** Tells Modbus requests from replies, by their form and by the request that waits for an answer. */
export class ModbusExchange {
  /** The sizes that the PDU last weighed would have as a request and as a reply. NaN if unknown yet. */
  request = IMPOSSIBLE;
  reply = IMPOSSIBLE;
  /** Whether it has the unit, the function and the byte count that the last request asked for. */
  isAwaited = false;
  private asked?: { unit: number; code: number; address: number; byteCount?: number };

  /** `at` is the offset of the unit, which the PDU follows. */
  weigh(bytes: Uint8Array, at: number, end: number): void {
    const byte = (offset: number) => (at + 1 + offset < end ? bytes[at + 1 + offset] : NaN);
    const code = byte(0);
    const isException = code > EXCEPTION && FORMS[code - EXCEPTION] !== undefined;
    const [request, reply] = FORMS[code] ?? [NEVER, isException ? fixed(2) : NEVER];
    const bounded = (size: number) => (size > MAX_PDU_BYTES ? IMPOSSIBLE : size);
    this.request = bounded(request(byte));
    this.reply = bounded(reply(byte));
    const { unit, code: askedCode, byteCount = byte(1) } = this.asked ?? {};
    this.isAwaited = unit === bytes[at] && askedCode === code && byteCount === byte(1);
  }

  forget(): void {
    this.asked = undefined;
  }

  /** The record id of the PDU last weighed, now that it is known to have `size` bytes. */
  settle(bytes: Uint8Array, at: number, size: number): number {
    const code = bytes[at + 1];
    const isRequest = size === this.request && !(size === this.reply && this.isAwaited);
    const { asked } = this;
    this.asked = undefined;
    if (!isRequest) {
      return asked && this.isAwaited && isRead(code) ? modbusReplyId(code, asked.address) : code;
    }
    const [address, quantity] = [2, 4].map((k) => bytes[at + k] * 256 + bytes[at + k + 1]);
    const byteCount = isRead(code) ? Math.ceil(quantity * (code <= 2 ? 1 / 8 : 2)) : undefined;
    this.asked = { unit: bytes[at], code, address, byteCount };
    return REQUEST_IDS + code;
  }
}
