/** Leaves room for any address, and keeps both readable: 300100 is function 3 at address 100. */
const IDS_PER_FUNCTION = 100_000;
const MAX_ADDRESS = 0xffff;

/** The record id of the reply to a read whose request was heard, since a reply names no address. */
export const modbusReplyId = (code: number, address: number): number =>
  code * IDS_PER_FUNCTION + address;

/** The function code and the address behind such an id. */
export function modbusRead(id: number): { code: number; address: number } | undefined {
  const [code, address] = [Math.floor(id / IDS_PER_FUNCTION), id % IDS_PER_FUNCTION];
  return isRead(code) && address <= MAX_ADDRESS ? { code, address } : undefined;
}

/** Coils, inputs, both kinds of register, and registers read while others are written. */
export const isRead = (code: number): boolean => (code >= 1 && code <= 4) || code === 23;
