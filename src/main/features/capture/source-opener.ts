import { statSync } from 'node:fs';
import type { Device } from '../../../shared/devices/device';
import { formatDevice } from '../../../shared/devices/format-device';
import { LogdeckError } from '../../../shared/errors';
import type { RemoteOptions } from '../../../shared/devices/remote-options';
import { remoteSource } from '../sharing/remote-source';
import { binlogFiles, openBinlogSource } from '../../engine/devices/binlog-source';
import { openDemoDevice } from '../../engine/devices/demo-device';
import { readFile, readStream } from '../../engine/devices/file-link';
import type { OpenLink } from '../../engine/devices/link';
import { openSerial } from '../../engine/devices/serial';
import { openSlcan } from '../../engine/devices/slcan';
import { openTcpClient } from '../../engine/devices/tcp-client';
import { openTcpServer } from '../../engine/devices/tcp-server';
import { openUdp } from '../../engine/devices/udp';

/** A bare path that names a file or a pipe is meant as one, not as a serial port. */
function namesFile(path: string): boolean {
  try {
    const stats = statSync(path);
    return stats.isFile() || stats.isFIFO();
  } catch {
    return false;
  }
}

/** The files that reading a device reads, which a recording must not replace. */
export function inputFiles(device: Device): string[] {
  if (device.kind === 'binlog') return binlogFiles(device);
  const isFile = (device.kind === 'file' || device.kind === 'serial') && namesFile(device.path);
  return isFile ? [device.path] : [];
}

/** How to open a device for reading. */
export function sourceOpener(device: Device, remote: RemoteOptions = {}): OpenLink {
  if (device.access === 'wo') {
    throw new LogdeckError('usage', `${formatDevice(device)} is write-only, so it cannot be read.`);
  }
  switch (device.kind) {
    case 'serial':
      if (device.slcan) return (receiver) => openSlcan(device, receiver);
      return async (receiver) =>
        namesFile(device.path) ? readFile(device.path, receiver) : openSerial(device, receiver);
    case 'tcp':
      return (receiver, signal) => openTcpClient(device, receiver, signal);
    case 'tcp-listen':
      return (receiver) => openTcpServer(device, receiver);
    case 'udp':
      return (receiver) => openUdp(device, receiver, true);
    case 'file':
      return async (receiver) => readFile(device.path, receiver);
    case 'stdio':
      return async (receiver) => readStream(process.stdin, 'Standard input', receiver);
    case 'binlog':
      return async (receiver) => openBinlogSource(device, receiver);
    case 'demo':
      return async (receiver) => openDemoDevice(receiver);
    case 'remote':
      return remoteSource(device.url, remote);
  }
}
