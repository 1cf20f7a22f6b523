import type { Command } from 'commander';
import { listPorts } from '../../engine/devices/list-ports';
import { formatTable, print, tell } from './terminal';

export function define(command: Command): void {
  command
    .description('list serial ports')
    .option('--json', 'print them as JSON')
    .action(async ({ json }: { json?: boolean }) => {
      const ports = await listPorts();
      if (json) return print(JSON.stringify(ports));
      if (ports.length === 0) return tell('There are no serial ports. Is the adapter plugged in?');
      const rows = ports.map(({ path, manufacturer, product, vendorId, productId, serialNumber }) =>
        [path, manufacturer, product, vendorId && `${vendorId}:${productId}`, serialNumber].map(
          (cell) => cell ?? '-',
        ),
      );
      print(formatTable([['port', 'maker', 'product', 'usb id', 'serial number'], ...rows]));
    });
}
