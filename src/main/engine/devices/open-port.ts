import { constants } from 'node:fs';
import { open } from 'node:fs/promises';
import type { SerialPort } from 'serialport';
import type { SerialDevice } from '../../../shared/devices/device';
import { hasCode, LogdeckError } from '../../../shared/errors';
import { portInUse } from './device-error';
import { loadSerialPort } from './load-serial-port';
import { lockHolder } from './port-users';

export type Port = Awaited<ReturnType<typeof SerialPort.binding.open>>;

const PARITY_NAMES = { N: 'none', E: 'even', O: 'odd' } as const;
/** Two UARTs understand each other up to about this difference. */
const BAUD_TOLERANCE = 0.03;
/** macOS takes the lock as it opens. Node has no name for the flag. */
const O_EXLOCK = 0x20;

export function isNearBaud(actual: number, wanted: number): boolean {
  return Math.abs(actual - wanted) <= wanted * BAUD_TOLERANCE;
}

/** serialport changes a port's settings before it tries the lock, which would harm the port's user. */
async function refuseLocked(path: string): Promise<void> {
  if (process.platform === 'linux') {
    const holder = await lockHolder(path);
    if (holder) throw portInUse(path, holder);
  } else if (process.platform === 'darwin') {
    const { O_RDONLY, O_NONBLOCK, O_NOCTTY } = constants;
    try {
      await (await open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_EXLOCK)).close();
    } catch (error) {
      if (hasCode(error, 'EAGAIN')) throw portInUse(path);
    }
  }
}

/** A driver that cannot make a rate falls back to another without a word, so ask what it took. */
async function checkBaud(port: Port, { path, baud }: SerialDevice): Promise<void> {
  if (process.platform === 'darwin') return;
  const { baudRate } = await port.getBaudRate();
  if (isNearBaud(baudRate, baud)) return;
  const message = `${path} cannot run at ${baud} baud: its driver chose ${baudRate}.`;
  throw new LogdeckError('bad-device', message, 'Choose a rate that the adapter can make.');
}

/** Both are on unless given. RTS follows DTR off, since RTS alone holds an ESP32 in reset. */
function linesOf({ dtr = true, rts, flow }: SerialDevice): { dtr: boolean; rts: boolean } {
  return { dtr, rts: rts ?? (dtr || flow === 'rtscts') };
}

export async function setLines(
  port: Pick<Port, 'get' | 'set'>,
  device: SerialDevice,
  platform = process.platform,
): Promise<void> {
  const isAsked = device.dtr !== undefined || device.rts !== undefined;
  // Elsewhere both come on with the port; on Windows serialport opens it with RTS off.
  if (!isAsked && (platform !== 'win32' || device.flow === 'rtscts')) return;
  const lines = linesOf(device);
  const status = await port.get().catch(() => undefined);
  // Left out, Linux's low latency would be switched off.
  const kept = status && 'lowLatency' in status ? { lowLatency: status.lowLatency } : {};
  try {
    await port.set({ ...lines, ...kept, brk: false, cts: false, dsr: false });
  } catch {
    if (!isAsked || (status && lines.dtr && lines.rts)) return;
    // serialport clears the break signal first, and gives up where there is none.
    const fault = status
      ? 'has a driver with no break signal, without which DTR and RTS cannot be switched off'
      : 'has no DTR and RTS lines to set';
    throw new LogdeckError(
      'bad-device',
      `${device.path} ${fault}.`,
      'Leave out the dtr and rts options.',
    );
  }
}

/** Opens and locks a port with the device's settings, or leaves it as it was. */
export async function openPort(device: SerialDevice): Promise<Port> {
  const { path, baud, dataBits, parity, stopBits, flow, dtr } = device;
  const { binding } = await loadSerialPort();
  await refuseLocked(path);
  const port = await binding.open({
    path,
    baudRate: baud,
    dataBits,
    parity: PARITY_NAMES[parity],
    stopBits,
    rtscts: flow === 'rtscts',
    xon: flow === 'xonxoff',
    xoff: flow === 'xonxoff',
    // On Windows this is whether DTR comes on at the opening.
    hupcl: dtr !== false,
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
