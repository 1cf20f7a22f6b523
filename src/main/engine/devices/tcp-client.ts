import { once } from 'node:events';
import { connect } from 'node:net';
import { type Address, formatAddress } from '../../../shared/devices/device';
import { deviceError } from './device-error';
import type { Link, Receiver } from './link';
import { socketOptions, TcpSender, type Role } from './tcp-sender';

const CONNECT_TIMEOUT_MS = 5000;

export async function openTcpClient(
  address: Address,
  receiver: Receiver,
  signal: AbortSignal,
  role: Role = 'source',
): Promise<Link> {
  const name = formatAddress(address);
  const socket = connect({ host: address.host, port: address.port, ...socketOptions(role) });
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
  const sender = new TcpSender(socket, name);
  return {
    send: sender.send,
    async drain() {
      await sender.drain();
      finishing = socket.writable;
      const doubt = await sender.finish();
      if (doubt) receiver.warn?.(doubt);
      // The socket's own event would come after the caller has taken this for a good end.
      if (socket.errored) receiver.closed(deviceError('network', name, socket.errored));
    },
    undelivered: sender.undelivered,
    close: async () => void socket.off('close', lost).destroy(),
  };
}
