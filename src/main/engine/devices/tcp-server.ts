import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { type Address, formatAddress } from '../../../shared/devices/device';
import { deviceError } from './device-error';
import type { Link, Receiver } from './link';
import { StreamSender } from './stream-sender';
import { finishSocket, SOCKET_OPTIONS } from './tcp-client';

/** Each client has an extractor, so their number bounds the memory. */
const MAX_CLIENTS = 64;

/** Hears every client, and sends to all of them. With no client, a send waits for one. */
export async function openTcpServer(address: Address, receiver: Receiver): Promise<Link> {
  const clients = new Map<Socket, StreamSender>();
  /** Are told when a client comes or the server closes. */
  const waiting: (() => void)[] = [];
  const wake = (): void => waiting.splice(0).forEach((waiter) => waiter());

  const server = createServer(SOCKET_OPTIONS, (socket) => {
    const peer = `${socket.remoteAddress}:${socket.remotePort}`;
    clients.set(socket, new StreamSender(socket));
    socket.on('data', (data: Buffer) => receiver.bytes(data, peer));
    socket.on('error', () => socket.destroy());
    socket.on('close', () => clients.delete(socket) && receiver.peerLeft(peer));
    wake();
  });
  server.maxConnections = MAX_CLIENTS;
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
      await Promise.all([...clients].map(([socket, sender]) => finishSocket(socket, sender)));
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
