import { isMulticast } from '../../../shared/devices/device';
import type { OwnAddress } from './interfaces';

const EVERYBODY = '255.255.255.255';

/** A group, and the interface to join it on: by default, the one that the system routes it to. */
interface Membership {
  group: string;
  via?: string;
}

/** One socket of a device. All have the same port. */
export interface Binding {
  host: string;
  joins?: Membership[];
  /** Whether others may bind the address too. */
  isShared?: boolean;
  /** The device opens even if this cannot be bound. */
  isOptional?: boolean;
  /** Turns away what arrived by another interface, which only its sender's address tells. */
  accepts?(sender: string): boolean;
}

export const isWildcard = (host: string): boolean => host === '0.0.0.0' || host === '::';
export const wildcardFor = (host: string): string => (host.includes(':') ? '::' : '0.0.0.0');

/** An IPv6 address that means something only together with an interface. */
const needsZone = (host: string): boolean => /^(fe80|ff.[12]):/i.test(host);

/** The interface that `group` is reached by, as Node wants it named, if `group` or `host` names one. */
export function interfaceFor(group: string, host: string, own: OwnAddress[]): string | undefined {
  if (!group.includes(':')) return isWildcard(host) || isMulticast(host) ? undefined : host;
  const zone =
    group.split('%')[1] ?? host.split('%')[1] ?? own.find(({ address }) => address === host)?.zone;
  return zone && `::%${zone}`;
}

/** A link-local group that names no interface is joined on all of them. */
function membershipsOf(named: string, host: string, own: OwnAddress[]): Membership[] {
  const [group] = named.split('%');
  const via = interfaceFor(named, host, own);
  if (via || !needsZone(group)) return [{ group, via }];
  const zones = new Set(own.filter(({ isIPv6 }) => isIPv6).map(({ zone }) => zone));
  return zones.size > 0 ? [...zones].map((zone) => ({ group, via: `::%${zone}` })) : [{ group }];
}

function groupBinding(membership: Membership): Binding {
  const { group, via = '' } = membership;
  const host = needsZone(group) ? group + via.slice('::'.length) : group;
  return { host, joins: [membership], isShared: true };
}

function broadcastBindings(host: string, own: OwnAddress[]): Binding[] {
  const self = own.find(({ address }) => address === host);
  if (!self?.broadcast) return [];
  const others = own.filter(({ zone }) => zone !== self.zone);
  // A device whose address fits no subnet is still heard: broadcasts are how such a one is found.
  const accepts = (sender: string): boolean =>
    self.reaches(sender) || !(self.isLoopback || others.some((other) => other.reaches(sender)));
  return [
    { host: self.broadcast, isShared: true, isOptional: true },
    { host: EVERYBODY, isShared: true, isOptional: true, accepts },
  ];
}

/** What a wildcard would hear, but for groups. */
function everyAddress(wildcard: string, own: OwnAddress[]): Binding[] {
  const hosts = own
    .filter(({ isIPv6 }) => !isIPv6 || wildcard === '::')
    .flatMap(({ address, zone, broadcast }) => [
      needsZone(address) ? `${address}%${zone}` : address,
      broadcast ?? [],
    ]);
  return [...new Set([...hosts.flat(), EVERYBODY])].map((host) => ({
    host,
    isShared: true,
    isOptional: true,
  }));
}

/**
 * The sockets that hear what is sent to the address `host` and to `groups`, and nothing else. Only
 * on Windows does a socket that is bound to an interface hear its groups and broadcasts. On Linux a
 * wildcard hears every group that any program has joined, so none is used beside a group.
 */
export function udpBindings(host: string, groups: string[], own: OwnAddress[]): Binding[] {
  const named = new Set(isMulticast(host) ? [host, ...groups] : groups);
  const joins = [...named].flatMap((group) => membershipsOf(group, host, own));
  const isShared = joins.length > 0;
  if (process.platform === 'linux' && isShared) {
    if (isMulticast(host)) return joins.map(groupBinding);
    if (isWildcard(host)) return [...joins.map(groupBinding), ...everyAddress(host, own)];
  }
  if (isMulticast(host)) return [{ host: wildcardFor(host), joins, isShared }];
  if (isWildcard(host) || process.platform === 'win32') return [{ host, joins, isShared }];
  return [{ host, isShared }, ...joins.map(groupBinding), ...broadcastBindings(host, own)];
}
