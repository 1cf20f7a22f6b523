import { type Device, formatAddress, type SerialDevice } from '../devices/device';
import { formatDevice } from '../devices/format-device';
import { parseDevice } from '../devices/parse-device';

/** `text` is a device string as it is typed, for whatever the other kinds have no field for. */
export type DraftKind =
  'serial' | 'slcan' | 'tcp' | 'tcp-listen' | 'udp' | 'file' | 'binlog' | 'demo' | 'text';

export const BLANK_DEVICE = {
  kind: 'serial' as DraftKind,
  serialPort: '',
  baud: '115200',
  dataBits: '8',
  parity: 'N',
  stopBits: '1',
  flow: 'none',
  dtr: 'default',
  rts: 'default',
  bitrate: '500000',
  canMode: 'normal',
  host: '127.0.0.1',
  port: '',
  group: '',
  path: '',
  text: '',
};

/** A device as the fields of a form, which may be half filled in. */
export type DeviceDraft = typeof BLANK_DEVICE;

export function deviceString(draft: DeviceDraft): string {
  const { kind, serialPort, baud, dataBits, parity, stopBits, flow, dtr, rts } = draft;
  const address = `${formatAddress({ host: draft.host.trim(), port: 0 }).slice(0, -1)}${draft.port.trim()}`;
  switch (kind) {
    case 'serial': {
      const options = [flow, `dtr=${dtr}`, `rts=${rts}`].filter(
        (word) => !/none|default/.test(word),
      );
      const settings = [serialPort.trim(), baud.trim(), dataBits, parity, stopBits].join(':');
      return `ser://${settings}${options.length > 0 ? ` (${options.join(',')})` : ''}`;
    }
    case 'slcan':
      return `slcan://${serialPort.trim()}:${draft.bitrate}:${baud.trim()}${draft.canMode === 'listen' ? ' (ro)' : ''}`;
    case 'udp':
      return draft.group.trim()
        ? `eth://UDP:${address}:mcast:${draft.group.trim()}`
        : `udp://${address}`;
    case 'tcp':
    case 'tcp-listen':
      return `${kind}://${address}`;
    case 'file':
    case 'binlog':
      return `${kind}://${draft.path}`;
    case 'demo':
      return 'demo://';
    case 'text':
      return draft.text.trim();
  }
}

function serialFields(device: SerialDevice): Partial<DeviceDraft> {
  const line = (level?: boolean): string =>
    level === undefined ? 'default' : level ? 'on' : 'off';
  const { path, parity, flow } = device;
  const [baud, dataBits, stopBits] = [device.baud, device.dataBits, device.stopBits].map(String);
  return {
    serialPort: path,
    baud,
    dataBits,
    parity,
    stopBits,
    flow,
    dtr: line(device.dtr),
    rts: line(device.rts),
  };
}

function fieldsOf(device: Device): Partial<DeviceDraft> {
  const { kind } = device;
  if (kind === 'serial' && device.slcan) {
    const canMode = device.access === 'ro' ? 'listen' : 'normal';
    return { kind: 'slcan', ...serialFields(device), bitrate: String(device.slcan), canMode };
  }
  if (kind === 'serial') return { kind, ...serialFields(device) };
  if (kind === 'udp') {
    return {
      kind,
      host: device.read.host,
      port: String(device.read.port),
      group: device.groups[0] ?? '',
    };
  }
  if (kind === 'tcp' || kind === 'tcp-listen')
    return { kind, host: device.host, port: String(device.port) };
  if (kind === 'file' || kind === 'binlog') return { kind, path: device.path };
  return { kind: kind === 'demo' ? kind : 'text' };
}

/** Fills in the fields where they can say all that the string does, and else keeps it as text. */
export function deviceDraft(text: string): DeviceDraft {
  try {
    const device = parseDevice(text);
    const draft = { ...BLANK_DEVICE, text, ...fieldsOf(device) };
    if (formatDevice(parseDevice(deviceString(draft))) === formatDevice(device)) return draft;
  } catch {
    // What is wrong with it is said where the text is shown.
  }
  return { ...BLANK_DEVICE, kind: 'text', text };
}
