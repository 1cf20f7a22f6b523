import { parseDevice } from '../../../shared/devices/parse-device';
import { LogdeckError } from '../../../shared/errors';
import { openBinlogSink } from './binlog-sink';
import { writeFile, writeStream } from './file-link';
import type { Link, Receiver } from './link';
import { openSerial } from './serial';
import { openSlcan } from './slcan';
import { openTcpClient } from './tcp-client';
import { openTcpServer } from './tcp-server';
import { openUdp } from './udp';

export interface SinkOptions {
  signal: AbortSignal;
  /** Whether an existing file may be replaced. One of `inputs` never is. */
  force?: boolean;
  inputs: readonly string[];
}

/** Opens a device for sending. */
export async function openSink(
  text: string,
  options: SinkOptions,
  receiver: Receiver,
): Promise<Link> {
  const device = parseDevice(text);
  if (device.access === 'ro') {
    throw new LogdeckError('usage', `${text} is read-only, so nothing can be sent to it.`);
  }
  switch (device.kind) {
    case 'serial':
      return (device.slcan ? openSlcan : openSerial)(device, receiver, false);
    case 'tcp':
      return openTcpClient(device, receiver, options.signal, 'sink');
    case 'tcp-listen':
      return openTcpServer(device, receiver, 'sink');
    case 'udp':
      return openUdp(device, receiver, false);
    case 'file':
      return writeFile({ file: device.path, force: options.force }, options.inputs, receiver);
    case 'binlog':
      return openBinlogSink(device, options, receiver);
    case 'stdio':
      return writeStream(process.stdout, 'Standard output', receiver);
    default:
      throw new LogdeckError(
        'usage',
        `${text} can only be read.`,
        'Send to a serial port, tcp://, tcp-listen://, udp://, file://, binlog:// or "-".',
      );
  }
}
