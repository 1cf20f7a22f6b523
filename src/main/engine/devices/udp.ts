import { createSocket, type Socket } from 'node:dgram';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import {
  type Address,
  formatAddress,
  isMulticast,
  type UdpDevice,
} from '../../../shared/devices/device';
import { deviceError } from './device-error';
import type { Link, Receiver } from './link';

const ANY = '0.0.0.0';
/** Holds a burst while the process is busy. The system may grant less. */
const RECEIVE_BUFFER_BYTES = 8 * 1024 * 1024;
const MAX_QUEUED_DATAGRAMS = 64;

async function bind({ host, port }: Address, groups: string[], via?: string): Promise<Socket> {
  const type = host.includes(':') ? 'udp6' : 'udp4';
  const socket = createSocket({ type, reuseAddr: groups.length > 0 });
  try {
    await once(socket.bind(port, host), 'listening');
    for (const group of groups) socket.addMembership(group, via);
    if (via) socket.setMulticastInterface(via);
    socket.setBroadcast(true);
  } catch (error) {
    socket.close();
    throw error;
  }
  for (let size = RECEIVE_BUFFER_BYTES; size > socket.getRecvBufferSize(); size /= 2) {
    try {
      socket.setRecvBufferSize(size);
      break;
    } catch {
      // macOS refuses a size that Linux would cut down, so try half.
    }
  }
  return socket;
}

/** The addresses to bind, each with the groups to join there. The first also sends. */
function bindings({ read, send, groups }: UdpDevice, listens: boolean): [Address, string[]][] {
  if (!listens) return [[{ host: send.host.includes(':') ? '::' : ANY, port: 0 }, []]];
  if (isMulticast(read.host))
    return [[{ ...read, host: ANY }, [...new Set([read.host, ...groups])]]];
  if (read.host === ANY || process.platform === 'win32') return [[read, groups]];
  // Elsewhere a socket that is bound to one interface hears no group, so each gets its own.
  return [[read, []], ...groups.map((host): [Address, string[]] => [{ ...read, host }, [host]])];
}

/** Each datagram is one read. Where the send pair is the read pair, sends go to the last sender. */
export async function openUdp(
  device: UdpDevice,
  receiver: Receiver,
  listens: boolean,
): Promise<Link> {
  const { read, send, groups } = device;
  const explain = (error: unknown) =>
    deviceError('network', formatAddress(listens ? read : send), error);
  const grouped = groups.length > 0 || isMulticast(send.host);
  const via = grouped && read.host !== ANY && !isMulticast(read.host) ? read.host : undefined;
  const replies = listens && formatAddress(send) === formatAddress(read);
  const sockets: Socket[] = [];
  const close = async (): Promise<void> => {
    await Promise.all(sockets.splice(0).map((socket) => once(socket.close(), 'close')));
  };

  let target: Address | undefined;
  try {
    const family = send.host.includes(':') ? 6 : 4;
    if (!replies) target = { ...send, host: (await lookup(send.host, family)).address };
    for (const [address, joined] of bindings(device, listens)) {
      const port = sockets.at(0)?.address().port ?? address.port;
      const socket = await bind({ ...address, port }, joined, via);
      sockets.push(socket);
      socket.on('error', (error) => receiver.closed(explain(error)));
      socket.on('message', (data, { address: host, port }) => {
        if (replies) target = { host, port };
        receiver.bytes(data);
      });
    }
  } catch (error) {
    await close();
    throw explain(error);
  }

  let queued = 0;
  const waiting: (() => void)[] = [];
  const emptied = (): Promise<void> => new Promise((resolve) => waiting.push(resolve));
  const sent = (error: Error | null): void => {
    if (error && sockets.length > 0) receiver.closed(explain(error));
    if (--queued === 0) waiting.splice(0).forEach((waiter) => waiter());
  };
  return {
    address: listens ? formatAddress({ ...read, port: sockets[0].address().port }) : undefined,
    send(data) {
      if (!target || sockets.length === 0) return undefined;
      sockets[0].send(Buffer.from(data), target.port, target.host, sent);
      return ++queued < MAX_QUEUED_DATAGRAMS ? undefined : emptied();
    },
    canSend: () => target !== undefined,
    drain: async () => (queued > 0 ? emptied() : undefined),
    close,
  };
}
