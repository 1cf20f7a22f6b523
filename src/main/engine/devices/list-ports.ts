import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { PortInfo } from '../../../shared/devices/port-info';
import { loadSerialPort } from './load-serial-port';

/** From a tty's device folder, its USB device is at most this many folders up. */
const USB_DEPTH = 3;

function attribute(folder: string, name: string): string | undefined {
  try {
    return readFileSync(join(folder, name), 'utf8').trim();
  } catch {
    return undefined;
  }
}

function usbDetails(device: string): Omit<PortInfo, 'path'> {
  for (let folder = device, up = 0; up <= USB_DEPTH; folder = dirname(folder), up++) {
    const vendorId = attribute(folder, 'idVendor');
    if (!vendorId) continue;
    return {
      manufacturer: attribute(folder, 'manufacturer'),
      product: attribute(folder, 'product'),
      serialNumber: attribute(folder, 'serial'),
      vendorId,
      productId: attribute(folder, 'idProduct'),
    };
  }
  return {};
}

/** serialport asks udevadm, which containers and small systems lack. The kernel always knows. */
export function listLinuxPorts(ttys = '/sys/class/tty'): PortInfo[] {
  return (existsSync(ttys) ? readdirSync(ttys) : []).flatMap((name) => {
    const device = join(ttys, name, 'device');
    // Type 0 is a slot for a UART with none behind it.
    if (!existsSync(device) || attribute(join(ttys, name), 'type') === '0') return [];
    return { path: `/dev/${name}`, ...usbDetails(realpathSync(device)) };
  });
}

async function listOtherPorts(): Promise<PortInfo[]> {
  const ports = await (await loadSerialPort()).list();
  return ports.map(({ path, manufacturer, serialNumber, vendorId, productId }) => {
    return { path, manufacturer, serialNumber, vendorId, productId };
  });
}

/** USB adapters come first. */
export async function listPorts(): Promise<PortInfo[]> {
  const ports = process.platform === 'linux' ? listLinuxPorts() : await listOtherPorts();
  return ports.sort(
    (a, b) =>
      Number(!a.vendorId) - Number(!b.vendorId) ||
      a.path.localeCompare(b.path, 'en', { numeric: true }),
  );
}
