import { parseHex } from '../hex';
import type { Unstuff } from './framer';
import type { Framing } from './framing';

/** As in HDLC, PPP and XBee. */
const USUAL_XOR = '20';

/** Byte stuffing: within a frame, `escape x` stands for `x ^ xor`, so that no byte is a flag. */
export class Stuffing {
  readonly flag: number;
  readonly escape: number;
  readonly xor: number;

  constructor({ mode, header, flag, escape, escapeXor = USUAL_XOR }: Framing) {
    [this.flag] = parseHex((mode === 'length' ? header : flag)!);
    [this.escape] = parseHex(escape!);
    [this.xor] = parseHex(escapeXor);
  }

  /** With no XOR, an escaped flag is data. Otherwise a flag is one wherever it stands. */
  isFlag(byte: number, escaped: boolean): boolean {
    return byte === this.flag && !(escaped && this.xor === 0);
  }

  readonly undo: Unstuff = (bytes, start, end, into) => {
    let size = 0;
    for (let at = start; at < end; at++) {
      if (bytes[at] !== this.escape) into[size++] = bytes[at];
      else if (++at < end) into[size++] = bytes[at] ^ this.xor;
      else return -1;
    }
    return size;
  };
}
