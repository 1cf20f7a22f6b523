import { type Device, type Endpoint, formatAddress } from './device';

function formatEndpoint(device: Endpoint): string {
  switch (device.kind) {
    case 'serial': {
      const { path, baud, dataBits, parity, stopBits, slcan } = device;
      if (slcan) return `slcan://${path}:${slcan}:${baud}`;
      return `ser://${path}:${baud}:${dataBits}:${parity}:${stopBits}`;
    }
    case 'tcp':
      return `eth://TCP:${formatAddress(device)}`;
    case 'tcp-listen':
      return `tcp-listen://${formatAddress(device)}`;
    case 'udp': {
      const groups = device.groups.map((group) => `:mcast:${group}`).join('');
      return `eth://UDP:${formatAddress(device.read)}:${formatAddress(device.send)}${groups}`;
    }
    case 'binlog': {
      const { path, prefix, id, speed, delayMs } = device;
      const amount = (speed ?? delayMs)?.toFixed(8);
      return `binlog://${path}:${prefix}:${id}:${amount ? amount + (speed ? 'X' : 'M') : 'RT'}`;
    }
    case 'file':
      return `file://${device.path}`;
    case 'remote':
      return device.url;
    case 'demo':
      return 'demo://';
    case 'stdio':
      return '-';
  }
}

/** The full string, as PIP prints it where PIP has such a device. */
export function formatDevice(device: Device): string {
  const options: string[] = [];
  if (device.access !== 'rw') options.push(device.access);
  if (device.blockingRead) options.push('br');
  if (device.blockingWrite) options.push('bw');
  if (device.kind === 'serial') {
    if (device.flow !== 'none') options.push(device.flow);
    for (const line of ['dtr', 'rts'] as const) {
      if (device[line] !== undefined) options.push(`${line}=${device[line] ? 'on' : 'off'}`);
    }
  }
  return formatEndpoint(device) + (options.length > 0 ? ` (${options.join(',')})` : '');
}
