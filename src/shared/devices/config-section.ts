// A device that a configuration file sets up from the keys of a section, with no device string.

import { type Entry, valueOf } from './config-entries';
import { type DeviceOptions, formatAddress, type SerialDevice } from './device';
import { formatDevice } from './format-device';
import { parseDevice } from './parse-device';

const TRUE = /^(true|yes|on|1)$/i;
const FALSE = /^(false|no|off|0)$/i;

/** The keys of one section. Those of its `receiver` stand over its own. */
export class Section {
  /** The entries that have been asked for. */
  readonly used = new Set<Entry>();

  /** `entries` are by lower-case key. */
  constructor(
    private readonly entries: ReadonlyMap<string, Entry>,
    private readonly prefix: string,
  ) {}

  /** The first of these lower-case names that has a value. */
  find(...names: string[]): Entry | undefined {
    return [...names.map((name) => `receiver.${name}`), ...names]
      .map((name) => this.entries.get(this.prefix.toLowerCase() + name))
      .find((entry) => entry?.value);
  }

  text(...names: string[]): string | undefined {
    const entry = this.find(...names);
    if (entry) this.used.add(entry);
    return entry && valueOf(entry);
  }

  flag(name: string): boolean | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (TRUE.test(text) || FALSE.test(text)) return TRUE.test(text);
    throw new Error(`${this.find(name)?.key} must be true or false, not "${text}".`);
  }
}

export const SPEED_KEYS = ['speed', 'baudrate', 'baud'];

function parityOf(section: Section): string | undefined {
  const text = section.text('parity') ?? '';
  if (/^(n|none|e|even|o|odd)$/i.test(text)) return text[0];
  const hasParity = section.flag('parity') ?? section.flag('paritycontrol');
  const isOdd = section.flag('parityodd');
  if (hasParity === undefined) return undefined;
  return hasParity ? (isOdd ? 'O' : 'E') : 'N';
}

function serialOf(section: Section, device: SerialDevice & DeviceOptions): string {
  const twoStopBits = section.flag('twostopbits');
  const settings = [
    section.text(...SPEED_KEYS) ?? device.baud,
    section.text('databitscount', 'databits') ?? device.dataBits,
    parityOf(section) ?? device.parity,
    section.text('stopbits') ?? (twoStopBits === undefined ? device.stopBits : 1 + +twoStopBits),
  ];
  const { baud, dataBits, parity, stopBits } = parseDevice(
    `ser://${device.path}:${settings.join(':')}`,
  ) as SerialDevice;
  return formatDevice({ ...device, baud, dataBits, parity, stopBits });
}

function networkOf(section: Section): string {
  const address = (host: string, port: string): string =>
    formatAddress({ host, port: 0 }).replace(/0$/, () => port);
  const [host, port] = [section.text('ip') ?? '0.0.0.0', section.text('port') ?? ''];
  const kind = ['protocol', 'type'].find((key) => /^tcp$/i.test(section.find(key)?.value ?? ''));
  if (kind) return `eth://${section.text(kind)}:${address(host, port)}`;
  const sendPort = section.text('sender.port');
  const send = sendPort ? `:${address(section.text('sender.ip') ?? host, sendPort)}` : '';
  return `eth://UDP:${address(host, port)}${send}`;
}

/** The device string of a section's `device`, with the settings beside it; or else of its `port`. */
export function sectionDevice(section: Section): string {
  const text = section.text('device');
  if (text === undefined) return networkOf(section);
  const device = parseDevice(text);
  return device.kind === 'serial' ? serialOf(section, device) : text;
}
