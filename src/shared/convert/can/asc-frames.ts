// classic:  TIME CHANNEL ID[x] Rx|Tx d DLC DATA… [… ID = DECIMAL[x]]      TIME CHANNEL ID[x] Rx|Tx r [DLC]
// CAN FD:   TIME CANFD CHANNEL Rx|Tx ID[x] [NAME] BRS ESI DLC LENGTH DATA… DURATION BITS FLAGS …
// error:    TIME CHANNEL ErrorFrame …      TIME CANFD CHANNEL Rx|Tx ErrorFrame …

import {
  type CanFrame,
  dlcOf,
  FLAG,
  MAX_BUS,
  MAX_CLASSIC_BYTES,
  MAX_DATA_BYTES,
  MAX_EXTENDED_ID,
  MAX_STANDARD_ID,
} from '../../can/frame';
import { joinTime, type Nanos } from '../../time';
import type { ImportInput } from '../importer';
import { readLines } from '../read-lines';

const BASE = /^\s*base\s+(hex|dec)\b(?:\s+timestamps\s+(absolute|relative))?/i;
const HEADING = /^(\/\/|#|date\b|(no\s+)?internal\s+events|(begin|end)\s+triggerblock|$)/i;
const TIME = /^(\d{1,9})[.,](\d{1,9})$/;
const DIRECTION = /^[rt]x$/i;
/** What stands in the place of an identifier's digits where the file gives names. */
const STATED_ID = /\bID = (\d+x?)/i;
/** Of the flags of a CANFD line, which may also hold a classic frame. */
const [IS_REMOTE, IS_FD] = [0x10, 0x1000];
/** SocketCAN's class for an error on the bus, of which ASC tells nothing that it has a place for. */
const BUS_ERROR = 0x80;
const MAX_DLC = 15;
const [NOT_A_FRAME, UNREADABLE] = ['events that are no CAN frame', 'lines that cannot be read'];

/** The frame of a line, or the words for what it is instead. */
type Reading = CanFrame | string;

export function isAsc(lines: string[]): boolean {
  const isFrame = (line: string): boolean => {
    const [time, ...words] = line.trim().split(/\s+/);
    return TIME.test(time) && typeof readEvent(words, 16) !== 'string';
  };
  return lines.slice(0, 20).some((line) => BASE.test(line) || isFrame(line));
}

/** Times count from the start of the measurement, since the file's date has no time zone. */
export function* ascFrames(input: ImportInput): Generator<{ time: Nanos; frame: CanFrame }> {
  input.hasOwnZero = true;
  let [radix, isRelative, time, number] = [16, false, 0n, 0];
  for (const whole of readLines(input)) {
    number++;
    const line = whole.trim();
    const [first, ...words] = line.split(/\s+/);
    const stamp = TIME.exec(first);
    if (stamp) {
      time = (isRelative ? time : 0n) + joinTime(Number(stamp[1]), Number(stamp[2].padEnd(9, '0')));
      const frame = readEvent(words, radix);
      if (typeof frame !== 'string') yield { time, frame };
      else if (!/^start$/i.test(words[0])) input.skip(frame, 1, number);
    } else if (BASE.test(line)) {
      [radix, isRelative] = [/base\s+dec/i.test(line) ? 10 : 16, /relative/i.test(line)];
    } else if (!HEADING.test(line)) input.skip(UNREADABLE, 1, number);
  }
}

function readEvent(words: string[], radix: number): Reading {
  const isFdLine = /^canfd$/i.test(words[0]);
  const [channel, direction, id] = isFdLine ? words.slice(1) : [words[0], words[2], words[1]];
  const bus = numberOf(channel, 10) - 1;
  if (!(bus >= 0 && bus <= MAX_BUS)) return NOT_A_FRAME;
  const frame: CanFrame = {
    kind: 'error',
    id: BUS_ERROR,
    isExtended: false,
    flags: 0,
    dlc: MAX_CLASSIC_BYTES,
    data: new Uint8Array(MAX_CLASSIC_BYTES),
    bus,
  };
  if (/^errorframe$/i.test(id)) return frame;
  if (!DIRECTION.test(direction)) return NOT_A_FRAME;
  const stated = isFdLine ? undefined : STATED_ID.exec(words.join(' '))?.[1];
  frame.kind = 'data';
  frame.flags = /^t/i.test(direction) ? FLAG.sent : 0;
  const hasId = (stated && readId(frame, stated, 10)) || readId(frame, id, radix);
  const hasRest = isFdLine
    ? readFd(frame, words.slice(4), radix)
    : readClassic(frame, words.slice(3), radix);
  return hasId && hasRest ? frame : UNREADABLE;
}

function readId(frame: CanFrame, word = '', radix: number): boolean {
  const digits = word.replace(/x$/i, '');
  frame.id = numberOf(digits, radix);
  frame.isExtended = digits !== word || frame.id > MAX_STANDARD_ID;
  return frame.id <= MAX_EXTENDED_ID;
}

function readClassic(frame: CanFrame, [kind, dlc, ...rest]: string[], radix: number): boolean {
  frame.dlc = numberOf(dlc, dlc?.length === 1 ? 16 : radix);
  if (/^r$/i.test(kind)) return makeRemote(frame);
  const length = Math.min(frame.dlc, MAX_CLASSIC_BYTES);
  return /^d$/i.test(kind) && frame.dlc <= MAX_DLC && readData(frame, rest, length, radix);
}

function readFd(frame: CanFrame, words: string[], radix: number): boolean {
  const [brs, esi, dlc, count, ...rest] = words.slice(/^[01]$/.test(words[0]) ? 0 : 1);
  const length = numberOf(count, 10);
  if (!(length <= MAX_DATA_BYTES) || !readData(frame, rest, length, radix)) return false;
  const flags = numberOf(rest[length + 2], 16);
  if (Number.isNaN(flags) || flags & IS_FD || length > MAX_CLASSIC_BYTES) {
    frame.flags |= FLAG.fd | (brs === '1' ? FLAG.brs : 0) | (esi === '1' ? FLAG.esi : 0);
    frame.dlc = dlcOf(length);
    return true;
  }
  frame.dlc = numberOf(dlc, dlc.length === 1 ? 16 : radix);
  if (flags & IS_REMOTE) return makeRemote(frame);
  return frame.dlc <= MAX_DLC && Math.min(frame.dlc, MAX_CLASSIC_BYTES) === length;
}

/** Older files give no DLC for one. */
function makeRemote(frame: CanFrame): true {
  frame.kind = 'remote';
  frame.dlc = frame.dlc <= MAX_DLC ? frame.dlc : 0;
  frame.data = new Uint8Array();
  return true;
}

function readData(frame: CanFrame, words: string[], length: number, radix: number): boolean {
  frame.data = new Uint8Array(length);
  for (let k = 0; k < length; k++) {
    const byte = numberOf(words[k], radix);
    // In hex, a lone digit is where the file was cut.
    if (!(byte <= 0xff) || (radix === 16 && words[k].length !== 2)) return false;
    frame.data[k] = byte;
  }
  return true;
}

/** NaN unless the whole word is digits. */
function numberOf(word = '', radix: number): number {
  return (radix === 16 ? /^[\da-f]+$/i : /^\d+$/).test(word) ? parseInt(word, radix) : NaN;
}
