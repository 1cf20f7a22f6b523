const [LF, SPACE, OPEN_BRACE, CLOSE_BRACE] = [0x0a, 0x20, 0x7b, 0x7d];
const UTF8 = new TextDecoder();

/** Where the closing brace is, before any line ending or the zero of a C string. Else -1. */
function closeOf(data: Uint8Array): number {
  const last = data[0] === OPEN_BRACE ? data.findLastIndex((byte) => byte > SPACE) : -1;
  return data[last] === CLOSE_BRACE ? last : -1;
}

export const isJson = (data: Uint8Array): boolean => closeOf(data) > 0;

/** Whether the datagram is one object over several lines, and not a line for each of several. */
export function isSpreadJson(data: Uint8Array): boolean {
  const object = data.subarray(0, closeOf(data) + 1);
  if (!object.includes(LF)) return false;
  try {
    JSON.parse(UTF8.decode(object));
    return true;
  } catch {
    return false;
  }
}
