import { access } from 'node:fs/promises';
import { Writable } from 'node:stream';
import type { SerialPort } from 'serialport';
import type { SerialDevice } from '../../../shared/devices/device';
import { LogdeckError } from '../../../shared/errors';
import { deviceError } from './device-error';
import type { Link, Receiver } from './link';
import { loadSerialPort } from './load-serial-port';
import { StreamSender } from './stream-sender';

type Port = Awaited<ReturnType<typeof SerialPort.binding.open>>;

const PARITY_NAMES = { N: 'none', E: 'even', O: 'odd' } as const;
const READ_BYTES = 64 * 1024;
/** Small, so that lateness shows and a pause takes hold soon. */
const SEND_BUFFER_BYTES = 1024;
const WATCH_MS = 250;
/** Two UARTs understand each other up to about this difference. */
const BAUD_TOLERANCE = 0.03;
const READABLE_OR_WRITABLE = 3;

/** A driver that cannot make a rate falls back to another without a word, so ask what it took. */
async function checkBaud(port: Port, { path, baud }: SerialDevice): Promise<void> {
  if (process.platform === 'darwin') return;
  const { baudRate } = await port.getBaudRate();
  if (Math.abs(baudRate - baud) <= baud * BAUD_TOLERANCE) return;
  const message = `${path} cannot run at ${baud} baud: its driver chose ${baudRate}.`;
  throw new LogdeckError('bad-device', message, 'Choose a rate that the adapter can make.');
}

async function setLines(port: Port, { path, dtr, rts }: SerialDevice): Promise<void> {
  if (dtr === undefined && rts === undefined) return;
  const lines = { dtr: dtr ?? true, rts: rts ?? true, brk: false, cts: false, dsr: false };
  await port.set(lines).catch(() => {
    const tip = 'Leave out the dtr and rts options.';
    throw new LogdeckError('bad-device', `${path} has no DTR and RTS lines to set.`, tip);
  });
}

async function openPort(device: SerialDevice): Promise<Port> {
  const { path, baud, dataBits, parity, stopBits, flow } = device;
  const port = await (
    await loadSerialPort()
  ).binding.open({
    path,
    baudRate: baud,
    dataBits,
    parity: PARITY_NAMES[parity],
    stopBits,
    rtscts: flow === 'rtscts',
    xon: flow === 'xonxoff',
    xoff: flow === 'xonxoff',
  });
  try {
    await checkBaud(port, device);
    await setLines(port, device);
  } catch (error) {
    await port.close();
    throw error;
  }
  return port;
}

export async function openSerial(device: SerialDevice, receiver: Receiver): Promise<Link> {
  const port = await openPort(device).catch((error: unknown) => {
    throw deviceError('serial', device.path, error);
  });
  const output = new Writable({
    highWaterMark: SEND_BUFFER_BYTES,
    writev(chunks, done) {
      const data = Buffer.concat(chunks.map(({ chunk }) => chunk as Buffer));
      port.write(data).then(() => done(), lost);
    },
  });
  const sender = new StreamSender(output);

  let closing: Promise<void> | undefined;
  function close(): Promise<void> {
    clearInterval(watch);
    output.destroy();
    return (closing ??= port.close().catch(() => {}));
  }
  function lost(): void {
    if (closing) return;
    void close();
    receiver.closed(new LogdeckError('link', `${device.path} was unplugged.`, 'Plug it in again.'));
  }

  // serialport takes the empty reads of an unplugged port for silence, so the port is also asked.
  const watch = setInterval(() => {
    (process.platform === 'darwin' ? access(device.path) : port.getBaudRate()).catch(lost);
    // Its poller forgets a waiting write when a read starts to wait, and the other way round.
    if ('poller' in port && output.writableLength > 0) port.poller.poll(READABLE_OR_WRITABLE);
  }, WATCH_MS);

  async function readAll(): Promise<void> {
    const buffer = Buffer.alloc(READ_BYTES);
    for (;;) {
      const { bytesRead } = await port.read(buffer, 0, buffer.length);
      receiver.bytes(buffer.subarray(0, bytesRead));
    }
  }
  readAll().catch(lost);

  return {
    send: sender.send,
    drain: () => sender.drain().then(() => port.drain().catch(lost)),
    close,
  };
}
