import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { type Address, formatAddress } from '../../../shared/devices/device';
import { LogdeckError } from '../../../shared/errors';
import { plural } from '../../../shared/units';
import { deviceError } from './device-error';
import type { Link, Receiver } from './link';
import { socketOptions, TcpSender, type Role } from './tcp-sender';

/** Each client has an extractor, so their number bounds the memory. */
const MAX_CLIENTS = 64;

/** Hears every client, and sends to all of them. With no client, a send waits for one. */
export async function openTcpServer(
  address: Address,
  receiver: Receiver,
  role: Role = 'source',
): Promise<Link> {
  const clients = new Map<Socket, TcpSender>();
  /** Are told when a client comes or the server closes. */
  const waiting: (() => void)[] = [];
  const wake = (): void => waiting.splice(0).forEach((waiter) => waiter());

  const server = createServer(socketOptions(role), (socket) => {
    const peer = `${socket.remoteAddress}:${socket.remotePort}`;
    clients.set(socket, new TcpSender(socket, `The client ${peer}`));
    socket.on('data', (data: Buffer) => receiver.bytes(data, peer));
    socket.on('error', () => socket.destroy());
    socket.on('close', () => clients.delete(socket) && receiver.peerLeft(peer));
    wake();
  });
  server.maxConnections = MAX_CLIENTS;
  server.once('drop', () =>
    receiver.warn?.(`${formatAddress(address)} has ${MAX_CLIENTS} clients, and turns more away.`),
  );
  const explain = (error: unknown) => deviceError('network', formatAddress(address), error);
  await once(server.listen(address.port, address.host), 'listening').catch((error: unknown) => {
    throw explain(error);
  });
  server.on('error', (error) => receiver.closed(explain(error)));

  function send(data: Uint8Array): Promise<void> | undefined {
    if (!server.listening) return undefined;
    if (clients.size === 0) {
      const copy = Buffer.from(data);
      return new Promise((sent) => waiting.push(() => sent(send(copy))));
    }
    let slowest: Promise<void> | undefined;
    for (const client of clients.values()) {
      const room = client.send(data);
      if (room) slowest = slowest ? slowest.then(() => room) : room;
    }
    return slowest;
  }

  return {
    address: formatAddress({ ...address, port: (server.address() as AddressInfo).port }),
    send,
    canSend: () => clients.size > 0,
    peer: () => (clients.size > 0 ? undefined : new Promise((came) => waiting.push(came))),
    async drain() {
      const last = [...clients];
      const doubts = await Promise.all(last.map(([, sender]) => sender.finish()));
      for (const doubt of doubts) if (doubt) receiver.warn?.(doubt);
      const lost = last.filter(([socket]) => socket.errored).length;
      if (lost === 0) return;
      const message = `${lost} of ${plural(last.length, 'client')} left before reading all that was sent.`;
      if (lost < last.length) receiver.warn?.(message);
      else receiver.closed(new LogdeckError('link', message));
    },
    async undelivered() {
      return Math.max(
        0,
        ...(await Promise.all([...clients.values()].map((one) => one.undelivered()))),
      );
    },
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      const sockets = [...clients.keys()];
      clients.clear();
      for (const socket of sockets) socket.destroy();
      wake();
      await closed;
    },
  };
}
