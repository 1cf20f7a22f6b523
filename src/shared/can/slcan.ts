// frame:  letter, identifier (3 hex digits; 8 after a capital), DLC, data, [the adapter's clock], CR
// letter: t data, r remote, d CAN FD, b CAN FD with a faster data phase

import { hexPairs, toHex } from '../hex';
import {
  type CanFrame,
  dlcOf,
  FD_LENGTHS,
  FLAG,
  MAX_CLASSIC_BYTES,
  MAX_EXTENDED_ID,
  MAX_STANDARD_ID,
} from './frame';
import { formatCanId } from './record-id';

/** In bit/s, by the digit of the command `S`. Adapters disagree on 7, which others run at 750,000. */
export const SLCAN_BITRATES = [10, 20, 50, 100, 125, 250, 500, 800, 1000].map((k) => k * 1000);
/** An adapter's answer to what it cannot do. */
export const SLCAN_REFUSAL = 0x07;

const FRAME = /^(?:([trdb])([\da-fA-F]{3})|([TRDB])([\da-fA-F]{8}))([\da-fA-F])([\da-fA-F]*)$/;
/** Milliseconds in four digits; some adapters give microseconds in eight. */
const CLOCK_DIGITS = [0, 4, 8];
const FLAGS: Record<string, number> = { t: 0, r: 0, d: FLAG.fd, b: FLAG.fd | FLAG.brs };

/** Whether a line is a command or an answer, which is neither a frame nor a fault. */
export const isSlcanTalk = (line: string): boolean =>
  /^(?:[zZOLCVvNF]|[SYZ]\d|[sVvNF]\w{2,8})?$/.test(line);

export function parseSlcan(line: string): CanFrame | undefined {
  const match = FRAME.exec(line);
  if (!match) return undefined;
  const isExtended = match[3] !== undefined;
  const letter = line[0].toLowerCase();
  const [id, dlc] = [parseInt(match[2] ?? match[4], 16), parseInt(match[5], 16)];
  const flags = FLAGS[letter];
  const length = letter === 'r' ? 0 : flags ? FD_LENGTHS[dlc] : Math.min(dlc, MAX_CLASSIC_BYTES);
  if (id > (isExtended ? MAX_EXTENDED_ID : MAX_STANDARD_ID)) return undefined;
  if (!CLOCK_DIGITS.includes(match[6].length - 2 * length)) return undefined;
  const data = hexPairs(match[6].slice(0, 2 * length));
  return { kind: letter === 'r' ? 'remote' : 'data', id, isExtended, flags, dlc, data, bus: 0 };
}

/** Undefined for an error frame, which no adapter sends on request. */
export function formatSlcan(frame: CanFrame): string | undefined {
  const { kind, id, isExtended, flags, dlc, data } = frame;
  if (kind === 'error') return undefined;
  const fdLetter = flags & FLAG.brs ? 'b' : 'd';
  const letter = kind === 'remote' ? 'r' : flags & FLAG.fd ? fdLetter : 't';
  const code = kind === 'remote' ? Math.min(dlc, MAX_CLASSIC_BYTES) : dlcOf(data.length);
  const hex = kind === 'remote' ? '' : toHex(data).padEnd(2 * FD_LENGTHS[code], '0');
  const rest = `${formatCanId(id, isExtended)}${code.toString(16)}${hex}`.toUpperCase();
  return `${isExtended ? letter.toUpperCase() : letter}${rest}\r`;
}
