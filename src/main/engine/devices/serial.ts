import { readSync } from 'node:fs';
import { access } from 'node:fs/promises';
import { Writable } from 'node:stream';
import type { SerialDevice } from '../../../shared/devices/device';
import { hasCode, LogdeckError } from '../../../shared/errors';
import { deviceError } from './device-error';
import type { Link, Receiver } from './link';
import { isNearBaud, openPort, type Port } from './open-port';
import { RivalWatch } from './rival-watch';
import { StreamSender } from './stream-sender';

type UnixPort = Extract<Port, { poller: unknown }>;

const READ_BYTES = 64 * 1024;
/** Small, so that lateness shows and a pause takes hold soon. */
const SEND_BUFFER_BYTES = 1024;
const WATCH_MS = 250;
const READABLE_OR_WRITABLE = 3;

interface Reading {
  onBytes(data: Uint8Array): void;
  /** Bytes had arrived, and were gone when we came to read them. */
  onTaken(): void;
  onLost(): void;
}

/** Reads within the poller's event, so that a read's time is that of its arrival. */
function readOnEvents(port: UnixPort, { onBytes, onTaken, onLost }: Reading): void {
  const buffer = Buffer.alloc(READ_BYTES);
  let isWriteWaiting = false;
  // From Node 26.4, promises that the poller settles wait for the next callback of Node's own.
  const wakeNode = (): void => void setImmediate(() => {});
  port.poller.on('readable', wakeNode).on('writable', () => {
    isWriteWaiting = false;
    wakeNode();
  });
  const read = (fault: Error | null): void => {
    if (fault || port.fd === null) return onLost();
    try {
      const count = readSync(port.fd, buffer);
      if (count > 0) onBytes(buffer.subarray(0, count));
    } catch (error) {
      if (!hasCode(error, 'EAGAIN')) return onLost();
      onTaken();
    }
    if (port.isOpen) port.poller.once('readable', read);
  };
  // The poller forgets a waiting write when a read starts to wait, and the other way round.
  port.poller.on('newListener', (event: string) => {
    if (event === 'writable') isWriteWaiting = true;
    if (isWriteWaiting) port.poller.poll(READABLE_OR_WRITABLE);
  });
  port.poller.once('readable', read);
}

async function readInTurn(port: Port, { onBytes }: Reading): Promise<void> {
  const buffer = Buffer.alloc(READ_BYTES);
  for (;;) {
    const { bytesRead } = await port.read(buffer, 0, buffer.length);
    onBytes(buffer.subarray(0, bytesRead));
  }
}

/** With `listens` false, what the port receives is of no interest, and so nor is who else reads it. */
export async function openSerial(
  device: SerialDevice,
  receiver: Receiver,
  listens = true,
): Promise<Link> {
  const { path, baud } = device;
  const port = await openPort(device).catch((error: unknown) => {
    throw deviceError('serial', path, error);
  });
  const output = new Writable({
    highWaterMark: SEND_BUFFER_BYTES,
    writev(chunks, done) {
      const data = Buffer.concat(chunks.map(({ chunk }) => chunk as Buffer));
      port.write(data).then(() => done(), unplugged);
    },
  });
  const sender = new StreamSender(output);

  const ending = new AbortController();
  let closing: Promise<void> | undefined;
  function close(): Promise<void> {
    if (ending.signal.aborted) return closing ?? Promise.resolve();
    ending.abort();
    clearInterval(watch);
    output.destroy();
    return (closing = port.close().catch(() => {}));
  }
  function lost(fault: string, tip: string): void {
    if (ending.signal.aborted) return;
    void close();
    receiver.closed(new LogdeckError('link', `${path} ${fault}.`, tip));
  }
  function unplugged(): void {
    lost('was unplugged', 'Plug it in again.');
  }
  async function checkPort(): Promise<void> {
    if (process.platform === 'darwin') return access(path);
    const { baudRate } = await port.getBaudRate();
    if (isNearBaud(baudRate, baud)) return;
    lost(`was set to ${baudRate} baud by another program`, 'Close that program.');
  }

  // An unplugged port may only fall silent, so it is also asked.
  const watch = setInterval(() => {
    checkPort().catch(unplugged);
  }, WATCH_MS);

  const rivals = new RivalWatch(path, (warning) => receiver.warn?.(warning));
  const reading: Reading = {
    onBytes: (data) => receiver.bytes(data),
    onTaken: () => listens && rivals.noteTheft(),
    onLost: unplugged,
  };
  if ('poller' in port) readOnEvents(port, reading);
  else readInTurn(port, reading).catch(unplugged);
  if (listens) void rivals.search(ending.signal);

  return {
    send: sender.send,
    drain: () => sender.drain().then(() => port.drain().catch(unplugged)),
    rival: () => rivals.rival,
    undelivered: sender.undelivered,
    close,
  };
}
