import { SLCAN_BITRATES } from '../can/slcan';
import { LogdeckError } from '../errors';
import {
  type Address,
  DATA_BITS,
  type Device,
  type DeviceOptions,
  type Endpoint,
  isMulticast,
  PARITIES,
  SERIAL_DEFAULTS,
  type SerialDevice,
  STOP_BITS,
} from './device';

const MAX_DEVICE_LENGTH = 4096;

type Options = Partial<DeviceOptions & Pick<SerialDevice, 'flow' | 'dtr' | 'rts'>>;

const OPTIONS: [spelling: RegExp, meaning: Options][] = [
  [/^(r|ro|read|readonly)$/, { access: 'ro' }],
  [/^(w|wo|write|writeonly)$/, { access: 'wo' }],
  [/^(rw|wr|readwrite)$/, { access: 'rw' }],
  [/^(br|blockr|blockread|blockingread)$/, { blockingRead: true }],
  [/^(bw|blockw|blockwrite|blockingwrite)$/, { blockingWrite: true }],
  [/^(brw|bwr|blockrw|blockingrw)$/, { blockingRead: true, blockingWrite: true }],
  [/^rtscts$/, { flow: 'rtscts' }],
  [/^xonxoff$/, { flow: 'xonxoff' }],
  [/^dtr=(1|on)$/, { dtr: true }],
  [/^dtr=(0|off)$/, { dtr: false }],
  [/^rts=(1|on)$/, { rts: true }],
  [/^rts=(0|off)$/, { rts: false }],
];

/** What is wrong with a part of a device string. */
class Fault extends Error {}

function fault(message: string): never {
  throw new Fault(message);
}

function oneOf<T>(choices: readonly T[], text: string, name: string): T | undefined {
  if (!text) return undefined;
  const choice = choices.find((value) => String(value) === text.toUpperCase());
  return choice ?? fault(`${name} must be one of ${choices.join(', ')}, not "${text}"`);
}

function integer(text: string, name: string, least: number, most: number): number {
  const value = /^(\d+|0x[\da-f]+)$/i.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  return fault(`${name} must be a number from ${least} to ${most}, not "${text}"`);
}

/** Splits at colons, but not inside an IPv6 address's brackets. */
function fields(text: string): string[] {
  return text.split(/:(?![^[]*\])/).map((field) => field.trim().replace(/^\[(.*)\]$/, '$1'));
}

function address(host = '', port = '', leastPort = 1): Address {
  if (!/^[\w.:%-]+$/.test(host)) fault(host ? `"${host}" is not a host` : 'the host is missing');
  return { host, port: integer(port, 'the port', leastPort, 65_535) };
}

function hostAndPort(text: string, leastPort?: number): Address {
  const [host, port, ...more] = fields(text.replace(/\/$/, ''));
  if (more.length > 0) fault('it must end after the port');
  return address(host, port, leastPort);
}

/** Names under /dev/serial hold colons of their own, and end in "-port0", "-if00" or ":1.0". */
const UDEV_NAME = /^(.*\/by-(?:path|id)\/.*(?:-port\d+|-if[\da-f]{2}|:\d+\.\d+))(:.*|)$/;

function serial(text: string): SerialDevice {
  const [, byPath, rest] = UDEV_NAME.exec(text) ?? [];
  const [name, baud, bits = '', parity = '', stop = '', ...more] = fields(rest ?? text);
  if (more.length > 0) fault('it must end after the stop bits');
  if (/[[\]]/.test(rest ?? text)) fault('brackets are for an IPv6 address, not for a port');
  return {
    kind: 'serial',
    path: byPath ?? (name || fault('the port is missing')),
    baud: baud ? integer(baud, 'the baud rate', 1, 2 ** 31 - 1) : SERIAL_DEFAULTS.baud,
    dataBits: oneOf(DATA_BITS, bits, 'the data bits') ?? SERIAL_DEFAULTS.dataBits,
    parity: oneOf(PARITIES, parity, 'the parity') ?? SERIAL_DEFAULTS.parity,
    stopBits: oneOf(STOP_BITS, stop, 'the stop bits') ?? SERIAL_DEFAULTS.stopBits,
    flow: SERIAL_DEFAULTS.flow,
  };
}

/** There is no default bit rate, since an adapter at the wrong one disturbs the bus. */
function slcan(text: string): Endpoint {
  const [, byPath, rest] = UDEV_NAME.exec(text) ?? [];
  const [name, rate = '', baud = '', ...more] = (rest ?? text).split(':');
  if (more.length > 0) fault('it must end after the baud rate');
  const port = serial(`${byPath ?? name}:${baud}`);
  const digits = rate.trim().replace(/k$/i, '000').replace(/m$/i, '000000');
  const bitrate = oneOf(SLCAN_BITRATES, digits, 'the bit rate');
  return { ...port, slcan: bitrate ?? fault("the bus's bit rate is missing") };
}

function ethernet(text: string): Endpoint {
  const parts = fields(text);
  const protocol = /^(tcp|udp)$/i.test(parts[0]) ? parts.shift()?.toLowerCase() : 'udp';
  if (protocol === 'tcp') return { kind: 'tcp', ...address(parts[0], parts[1]) };
  const groups: string[] = [];
  // Before a port, "mcast" is a host's name.
  while (parts.at(-2)?.toLowerCase() === 'mcast' && !/^\d+$/.test(parts[parts.length - 1])) {
    const [, group] = parts.splice(-2);
    groups.unshift(isMulticast(group) ? group : fault(`"${group}" is not a multicast group`));
  }
  if (parts.length > 4) fault('only mcast:GROUP may follow the send port');
  const read = address(parts[0], parts[1], 0);
  const send = address(parts[2] || read.host, parts[3] || parts[1], 0);
  return { kind: 'udp', read, send, groups };
}

function binlog(text: string): Endpoint {
  const [, drive = '', rest] = /^([a-z]:(?=[\\/]))?(.*)$/is.exec(text) ?? [];
  const [path, prefix = '', id, mode = ''] = rest.split(':');
  const [, amount, unit = ''] = /^(\d*\.?\d+)([xm])$/i.exec(mode.trim()) ?? [];
  const speed = unit.toUpperCase() === 'X' ? Number(amount) : undefined;
  if (speed === 0) fault('the speed must be above 0');
  return {
    kind: 'binlog',
    path: drive + (path || fault('the path is missing')),
    prefix,
    id: id ? integer(id, 'the id', 0, 2 ** 31 - 1) : 1,
    namesId: Boolean(id),
    speed,
    delayMs: unit.toUpperCase() === 'M' ? Number(amount) : undefined,
  };
}

function udp(text: string): Endpoint {
  const both = hostAndPort(text, 0);
  return { kind: 'udp', read: both, send: both, groups: [] };
}

const SCHEMES = new Map<string, [form: string, parse: (text: string) => Endpoint]>([
  ['ser', ['PORT:BAUD:BITS:PARITY:STOP', serial]],
  ['slcan', ['PORT:BITRATE or slcan://PORT:BITRATE:BAUD', slcan]],
  ['eth', ['TCP:IP:PORT or eth://UDP:READ_IP:READ_PORT:SEND_IP:SEND_PORT:mcast:GROUP', ethernet]],
  ['tcp', ['HOST:PORT', (text) => ({ kind: 'tcp', ...hostAndPort(text) })]],
  ['tcp-listen', ['HOST:PORT', (text) => ({ kind: 'tcp-listen', ...hostAndPort(text, 0) })]],
  ['udp', ['HOST:PORT', udp]],
  ['file', ['PATH', (path) => ({ kind: 'file', path: path || fault('the path is missing') })]],
  ['binlog', ['FOLDER:PREFIX:ID:MODE or binlog://FILE', binlog]],
  ['logdeck', ['USER@HOST:PORT', (text) => ({ kind: 'remote', url: `logdeck://${text}` })]],
  ['demo', ['', () => ({ kind: 'demo' })]],
]);

/** Takes options off the end. Brackets that hold none are part of a name, as in `a (1)`. */
function splitOptions(text: string): [rest: string, options: Options] {
  const open = text.endsWith(')') ? text.lastIndexOf('(') : -1;
  if (open < 0) return [text, {}];
  const words = text.slice(open + 1, -1).split(',');
  const meanings = words.map((word) => {
    const plain = word.toLowerCase().replace(/[\s_]/g, '');
    return OPTIONS.find(([spelling]) => spelling.test(plain))?.[1];
  });
  if (!meanings.some(Boolean) && /^(file|binlog):/i.test(text)) return [text, {}];
  const options: Options = {};
  meanings.forEach((meaning, k) => {
    if (!meaning) fault(`"${words[k].trim()}" is not an option`);
    const both = meaning.access && options.access && meaning.access !== options.access;
    Object.assign(options, meaning, both ? { access: 'rw' } : {});
  });
  return [text.slice(0, open).trimEnd(), options];
}

/** Reads a PIP device string, one of our short forms, a bare serial path, or `-`. */
export function parseDevice(given: string): Device {
  const text = given.trim();
  const name = /^([\w-]*):\/\//.exec(text)?.[1].toLowerCase();
  const scheme = SCHEMES.get(name ?? 'ser');
  try {
    if (text.length > MAX_DEVICE_LENGTH) fault(`it is over ${MAX_DEVICE_LENGTH} characters long`);
    if (!scheme) fault(`there is no kind of device named "${name}"`);
    const [rest, { flow, dtr, rts, ...options }] = splitOptions(text);
    const body = name === undefined ? rest : rest.slice(name.length + '://'.length);
    const endpoint: Endpoint = rest === '-' ? { kind: 'stdio' } : scheme[1](body);
    const common = { access: 'rw', blockingRead: false, blockingWrite: false, ...options } as const;
    if (endpoint.kind === 'serial') {
      return { ...endpoint, ...common, flow: flow ?? endpoint.flow, dtr, rts };
    }
    if ((flow ?? dtr ?? rts) !== undefined)
      fault('only a serial port has flow control, DTR and RTS');
    return { ...endpoint, ...common };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const kinds = [...SCHEMES.keys()].map((kind) => `${kind}://`).join(', ');
    throw new LogdeckError(
      'usage',
      `"${text.slice(0, 200)}" is not a device: ${error.message}.`,
      name && scheme
        ? `Write ${name}://${scheme[0]}.`
        : `Give a serial port, "-", or one of ${kinds}.`,
    );
  }
}
