import { BlockList } from 'node:net';
import { networkInterfaces } from 'node:os';

/** An address of one of this machine's interfaces. */
export interface OwnAddress {
  address: string;
  isIPv6: boolean;
  isLoopback: boolean;
  /** What follows `%` in an IPv6 address to name this interface. */
  zone: string;
  /** That of an IPv4 subnet which has one. */
  broadcast?: string;
  /** Whether an IPv4 `host` is on its subnet. */
  reaches(host: string): boolean;
}

/** A subnet of one or two addresses has none to spare for broadcasts. */
const LONGEST_BROADCAST_PREFIX = 30;

function broadcastOf(address: string, netmask: string): string {
  const masks = netmask.split('.').map(Number);
  return address
    .split('.')
    .map((byte, k) => Number(byte) | (255 - masks[k]))
    .join('.');
}

export function ownAddresses(): OwnAddress[] {
  return Object.entries(networkInterfaces()).flatMap(([name, entries = []]) =>
    entries.map(({ address, netmask, cidr, family, internal, scopeid }) => {
      const isIPv6 = family === 'IPv6';
      const prefix = Number(cidr?.split('/')[1] ?? 32);
      const subnet = new BlockList();
      if (!isIPv6) subnet.addSubnet(address, prefix);
      const broadcasts = !isIPv6 && prefix <= LONGEST_BROADCAST_PREFIX;
      return {
        address,
        isIPv6,
        isLoopback: internal,
        zone: process.platform === 'win32' ? String(scopeid ?? 0) : name,
        broadcast: broadcasts ? broadcastOf(address, netmask) : undefined,
        reaches: (host) => subnet.check(host),
      };
    }),
  );
}
