import { createSocket, type RemoteInfo, type Socket } from 'node:dgram';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import {
  type Address,
  formatAddress,
  isMulticast,
  type UdpDevice,
} from '../../../shared/devices/device';
import { deviceError } from './device-error';
import { ownAddresses } from './interfaces';
import type { Link, Receiver } from './link';
import { type Binding, interfaceFor, isWildcard, udpBindings, wildcardFor } from './udp-bindings';
import { UdpDrops } from './udp-drops';

/** Holds a burst while the process is busy. The system may grant less. */
const RECEIVE_BUFFER_BYTES = 64 * 1024 * 1024;
/** macOS refuses a datagram that is larger than the send buffer, which starts at 9,216 bytes. */
const SEND_BUFFER_BYTES = 64 * 1024;
const MAX_QUEUED_DATAGRAMS = 64;
/** Each sender has an extractor, so their number bounds the memory. */
const MAX_SENDERS = 256;
const NEW_INTERFACES_MS = 2000;

const familyOf = (host: string): 4 | 6 => (host.includes(':') ? 6 : 4);
const resolve = async (host: string): Promise<string> =>
  (await lookup(host, familyOf(host))).address;

function enlargeBuffers(socket: Socket): void {
  if (socket.getSendBufferSize() < SEND_BUFFER_BYTES) socket.setSendBufferSize(SEND_BUFFER_BYTES);
  for (let size = RECEIVE_BUFFER_BYTES; size > socket.getRecvBufferSize(); size /= 2) {
    try {
      return socket.setRecvBufferSize(size);
    } catch {
      // macOS refuses a size that Linux would cut down, so try half.
    }
  }
}

async function bind(binding: Binding, port: number, drops?: UdpDrops): Promise<Socket> {
  const { host, joins = [], isShared } = binding;
  const socket = createSocket({
    type: `udp${familyOf(host)}`,
    reuseAddr: isShared,
    // Hosts are resolved already, and an answer at once makes `bind` bind before it returns.
    lookup: (address, _options, found) => found(null, address, familyOf(address)),
  });
  try {
    const listening = once(socket, 'listening');
    if (drops) drops.watch(() => socket.bind(port, host));
    else socket.bind(port, host);
    await listening;
    enlargeBuffers(socket);
    for (const { group, via } of joins) socket.addMembership(group, via);
    socket.setBroadcast(true);
    return socket;
  } catch (error) {
    socket.close();
    throw error;
  }
}

class UdpLink implements Link {
  address?: string;
  /** By the host that each is bound to. */
  private readonly sockets = new Map<string, Socket>();
  private readonly drops = new UdpDrops();
  /** The one that was heard from longest ago comes first. */
  private readonly senders = new Set<string>();
  private readonly replies: boolean;
  private target?: Address & { socket: Socket };
  private port: number;
  private queued = 0;
  private readonly waiting: (() => void)[] = [];
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly device: UdpDevice,
    private readonly receiver: Receiver,
    private readonly listens: boolean,
  ) {
    this.replies = listens && formatAddress(device.send) === formatAddress(device.read);
    this.port = listens ? device.read.port : 0;
  }

  async open(): Promise<void> {
    const { read, send, groups } = this.device;
    const target = this.replies ? undefined : await resolve(send.host);
    if (this.listens) await this.listen(await resolve(read.host), groups);
    else await this.add({ host: wildcardFor(send.host) });
    if (target === undefined) return;
    const [socket] = this.sockets.values();
    const isGrouped = groups.length > 0 || isMulticast(target);
    const via = isGrouped && interfaceFor(target, read.host, ownAddresses());
    if (via) socket.setMulticastInterface(via);
    this.target = { host: target, port: send.port, socket };
  }

  send(data: Uint8Array): Promise<void> | undefined {
    if (!this.target) return undefined;
    const { socket, port, host } = this.target;
    this.queued++;
    socket.send(Buffer.from(data), port, host, this.sent);
    return this.queued < MAX_QUEUED_DATAGRAMS ? undefined : this.drain();
  }

  canSend(): boolean {
    return this.target !== undefined;
  }

  dropped(): number | null {
    return this.drops.count;
  }

  async drain(): Promise<void> {
    if (this.queued > 0) await new Promise<void>((emptied) => this.waiting.push(emptied));
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    const sockets = [...this.sockets.values()];
    this.sockets.clear();
    this.target = undefined;
    await Promise.all(sockets.map((socket) => once(socket.close(), 'close')));
  }

  explain(error: unknown): ReturnType<typeof deviceError> {
    const { read, send } = this.device;
    return deviceError('network', formatAddress(this.listens ? read : send), error);
  }

  private async listen(host: string, groups: string[]): Promise<void> {
    const bindAll = async (): Promise<void> => {
      for (const binding of udpBindings(host, groups, ownAddresses())) {
        if (!this.sockets.has(binding.host)) await this.add(binding);
      }
    };
    await bindAll();
    this.address = formatAddress({ host: this.device.read.host, port: this.port });
    if (!isMulticast(host) && !(isWildcard(host) && groups.length > 0)) return;
    // These stand for all interfaces, and one may come up later. A failure is tried again.
    this.timer = setInterval(() => void bindAll().catch(() => {}), NEW_INTERFACES_MS);
  }

  private async add(binding: Binding): Promise<void> {
    try {
      const socket = await bind(binding, this.port, this.listens ? this.drops : undefined);
      this.port = socket.address().port;
      this.sockets.set(binding.host, socket);
      socket.on('error', (error) => this.receiver.closed(this.explain(error)));
      socket.on('message', (data, from) => {
        if (binding.accepts?.(from.address) ?? true) this.take(data, from, socket);
      });
    } catch (error) {
      if (!binding.isOptional) throw error;
    }
  }

  private take(data: Buffer, { address: host, port }: RemoteInfo, socket: Socket): void {
    const { senders, sockets, receiver } = this;
    const own = sockets.get(this.device.read.host);
    // A broadcast of our own comes back to us.
    if (port === this.port && host === this.device.read.host && socket !== own) return;
    if (this.replies) this.target = { host, port, socket: own ?? socket };
    const sender = `${host}:${port}`;
    senders.delete(sender);
    if (senders.add(sender).size > MAX_SENDERS) {
      const [stalest] = senders;
      senders.delete(stalest);
      receiver.peerLeft(stalest);
    }
    receiver.bytes(data, sender);
  }

  private readonly sent = (error: Error | null): void => {
    if (error && this.sockets.size > 0) this.receiver.closed(this.explain(error));
    if (--this.queued === 0) this.waiting.splice(0).forEach((waiter) => waiter());
  };
}

/** Each datagram is one read. Where the send pair is the read pair, sends go to the last sender. */
export async function openUdp(
  device: UdpDevice,
  receiver: Receiver,
  listens: boolean,
): Promise<Link> {
  const link = new UdpLink(device, receiver, listens);
  try {
    await link.open();
    return link;
  } catch (error) {
    await link.close();
    throw link.explain(error);
  }
}
