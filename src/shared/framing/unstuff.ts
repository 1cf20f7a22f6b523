import type { Unstuff } from './framer';

const SLIP_END = 0xc0;
const SLIP_ESCAPE = 0xdb;
const SLIP_ESCAPED_END = 0xdc;
const SLIP_ESCAPED_ESCAPE = 0xdd;

/** RFC 1055. */
export const unstuffSlip: Unstuff = (bytes, start, end, into) => {
  let size = 0;
  for (let at = start; at < end; at++) {
    let byte = bytes[at];
    if (byte === SLIP_ESCAPE) {
      const escaped = ++at < end ? bytes[at] : -1;
      if (escaped === SLIP_ESCAPED_END) byte = SLIP_END;
      else if (escaped !== SLIP_ESCAPED_ESCAPE) return -1;
    }
    into[size++] = byte;
  }
  return size;
};

/** Each code byte is followed by `code - 1` bytes, and then stands for a zero unless it is 255. */
export const unstuffCobs: Unstuff = (bytes, start, end, into) => {
  let size = 0;
  for (let at = start; at < end;) {
    const code = bytes[at];
    const blockEnd = at + code;
    if (blockEnd > end) return -1;
    for (at++; at < blockEnd; at++) into[size++] = bytes[at];
    if (code !== 0xff && at < end) into[size++] = 0;
  }
  return size;
};
