import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { type Address, formatAddress } from '../../../shared/devices/device';
import { deviceError } from './device-error';
import type { Link, Receiver } from './link';
import { StreamSender } from './stream-sender';

const CONNECT_TIMEOUT_MS = 5000;
/** A pulled cable sends nothing, so only probes find it. */
export const SOCKET_OPTIONS = { noDelay: true, keepAlive: true, keepAliveInitialDelay: 2000 };
const LINGER_MS = 2000;

/** Waits a little for the peer to close too: a reset could cost it what it has not read yet. */
export async function finishSocket(socket: Socket, sender: StreamSender): Promise<void> {
  await sender.drain();
  if (socket.destroyed) return;
  const linger = setTimeout(() => socket.destroy(), LINGER_MS);
  await new Promise((closed) => socket.once('close', closed).end());
  clearTimeout(linger);
}

export async function openTcpClient(
  address: Address,
  receiver: Receiver,
  signal: AbortSignal,
): Promise<Link> {
  const name = formatAddress(address);
  const socket = connect({ host: address.host, port: address.port, ...SOCKET_OPTIONS });
  const timeout = Object.assign(new Error(), { code: 'ETIMEDOUT' });
  const timer = setTimeout(() => socket.destroy(timeout), CONNECT_TIMEOUT_MS);
  try {
    await once(socket, 'connect', { signal });
  } catch (error) {
    socket.destroy();
    throw deviceError('network', name, error);
  } finally {
    clearTimeout(timer);
  }

  let fault: unknown = { code: 'EPIPE' };
  let finishing = false;
  const lost = (hadError: boolean): void => {
    if (hadError || !finishing) receiver.closed(deviceError('network', name, fault));
  };
  socket.on('data', (data: Buffer) => receiver.bytes(data));
  socket.on('error', (error) => (fault = error)).on('close', lost);
  const sender = new StreamSender(socket);
  return {
    send: sender.send,
    async drain() {
      await sender.drain();
      finishing = socket.writable;
      await finishSocket(socket, sender);
    },
    close: async () => void socket.off('close', lost).destroy(),
  };
}
