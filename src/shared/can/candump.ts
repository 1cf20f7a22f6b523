// line:   (SECONDS) BUS FRAME [R|T]
// frame:  ID#DATA[_DLC]   ID#R[LENGTH][_DLC]   ID##FLAGS DATA

import { hexPairs, toHex } from '../hex';
import { formatTime, joinTime, type Nanos } from '../time';
import {
  busNameOf,
  type CanFrame,
  dlcOf,
  FLAG,
  MAX_BUS,
  MAX_BUS_NAME_LENGTH,
  MAX_CLASSIC_BYTES,
  MAX_DATA_BYTES,
  MAX_EXTENDED_ID,
  MAX_STANDARD_ID,
} from './frame';
import { formatCanId } from './record-id';

const ERROR_BIT = 0x2000_0000;
const MAX_SECONDS = 2 ** 31 - 1;
const LINE = new RegExp(
  String.raw`^\s*\((-?)(\d{1,12})[.,](\d{1,9})\)\s+([!-~]{1,${MAX_BUS_NAME_LENGTH}})\s+(\S+)(?:\s+([RT]))?\s*$`,
  'i',
);
const FRAME = /^([\da-f]{3}|[\da-f]{8})#(?:(R)([0-8])?|(?:#([\da-f]))?([\da-f.]*))(?:_([9a-f]))?$/i;

/** A frame as `cansend` takes it, such as `123#DEADBEEF`. */
export function parseFrame(text: string): CanFrame | undefined {
  const match = FRAME.exec(text);
  if (!match) return undefined;
  const [, digits, remote, asked = '0', fdFlags, dotted = '', longDlc] = match;
  const [number, hex] = [parseInt(digits, 16), dotted.replaceAll('.', '')];
  const length = hex.length / 2;
  if (number > (digits.length === 3 ? MAX_STANDARD_ID : ERROR_BIT + MAX_EXTENDED_ID)) return;
  if (length % 1 !== 0 || length > (fdFlags ? MAX_DATA_BYTES : MAX_CLASSIC_BYTES)) return;
  const isError = number >= ERROR_BIT;
  const dlc = remote ? Number(asked) : dlcOf(length);
  return {
    kind: isError ? 'error' : remote ? 'remote' : 'data',
    id: number & MAX_EXTENDED_ID,
    isExtended: digits.length > 3 && !isError,
    flags: fdFlags ? FLAG.fd | parseInt(fdFlags, 16) : 0,
    dlc: longDlc && !fdFlags && dlc === MAX_CLASSIC_BYTES ? parseInt(longDlc, 16) : dlc,
    data: hexPairs(hex),
    bus: 0,
    busName: undefined,
  };
}

/** Reads the lines of `candump -l` and `-L`. A bus gets the number that its name ends in, if that is free. */
export class CandumpReader {
  private readonly buses = new Map<string, number>();

  /** Undefined for a line that is no frame. */
  read(line: string): { time: Nanos; frame: CanFrame } | undefined {
    const match = LINE.exec(line);
    if (!match) return undefined;
    const [, sign, seconds, fraction, name, text, direction] = match;
    const frame = Number(seconds) <= MAX_SECONDS ? parseFrame(text) : undefined;
    const bus = frame && (this.buses.get(name) ?? this.addBus(name));
    if (!frame || bus === undefined) return undefined;
    frame.bus = bus;
    if (name !== busNameOf(frame)) frame.busName = name;
    if (direction === 'T' || direction === 't') frame.flags |= FLAG.sent;
    const time = joinTime(Number(seconds), Number(fraction.padEnd(9, '0')));
    return { time: sign ? -time : time, frame };
  }

  private addBus(name: string): number | undefined {
    if (this.buses.size > MAX_BUS) return undefined;
    const taken = new Set(this.buses.values());
    let bus = Number(/\d{1,3}$/.exec(name)?.[0] ?? 0) % (MAX_BUS + 1);
    while (taken.has(bus)) bus = (bus + 1) % (MAX_BUS + 1);
    this.buses.set(name, bus);
    return bus;
  }
}

function formatFrame({ kind, id, isExtended, flags, dlc, data }: CanFrame): string {
  const head = kind === 'error' ? formatCanId(ERROR_BIT + id, true) : formatCanId(id, isExtended);
  if (flags & FLAG.fd) return `${head}##${(flags & 0x0f).toString(16)}${toHex(data)}`;
  const body = kind === 'remote' ? `R${Math.min(dlc, MAX_CLASSIC_BYTES) || ''}` : toHex(data);
  return `${head}#${body}${dlc > MAX_CLASSIC_BYTES ? `_${dlc.toString(16)}` : ''}`;
}

/** With six decimals, since `canplayer` takes no other count. */
export function formatCandumpLine(time: Nanos, frame: CanFrame): string {
  const direction = frame.flags & FLAG.sent ? ' T' : '';
  return `(${formatTime(time, 6)}) ${busNameOf(frame)} ${formatFrame(frame).toUpperCase()}${direction}\n`;
}
