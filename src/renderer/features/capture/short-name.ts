import { baseName } from '../../../shared/binlog/part-name';
import { formatAddress } from '../../../shared/devices/device';
import { parseDevice } from '../../../shared/devices/parse-device';

/** What tells a device from the others, for where its whole string has no room. */
export function shortName(text: string): string {
  const device = parseDevice(text);
  if ('path' in device) return baseName(device.path);
  if ('host' in device) return formatAddress(device);
  if (device.kind === 'udp') return formatAddress(device.send);
  return device.kind === 'demo' ? 'Demo receiver' : text.replace(/^\w+:\/\//, '');
}
