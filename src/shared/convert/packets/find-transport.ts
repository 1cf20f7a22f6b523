import type { Packet } from './packet';
import type { Fragment } from './reassembler';

export const TCP = 6;
const UDP = 17;
const IP_TYPES = [0x0800, 0x86dd];
const VLAN_TYPES = [0x8100, 0x88a8, 0x9100];
/** IPv6's hop-by-hop, routing and destination headers. */
const IPV6_EXTENSIONS = [0, 43, 60];
const IPV6_FRAGMENT = 44;

/** By link type: the length of its header, and where in it the EtherType is, if it has one. */
const LINKS = new Map<number, [length: number, typeAt?: number]>([
  [0, [4]], // BSD and Windows loopback
  [1, [14, 12]], // Ethernet
  [12, [0]], // raw IP, as some systems number it
  [101, [0]], // raw IP
  [108, [4]], // OpenBSD loopback
  [113, [16, 14]], // Linux "any"
  [228, [0]], // IPv4
  [229, [0]], // IPv6
  [276, [20, 0]], // Linux "any", version 2
]);

const OTHER = 'packets that are not UDP or TCP';
export const CUT_SHORT = 'packets that the capture holds only in part';

export const readUint16 = (bytes: Uint8Array, at: number): number =>
  (bytes[at] << 8) | bytes[at + 1];

/** What an IP packet carries: a UDP datagram or a TCP segment, with its header. */
export interface Transport {
  protocol: number;
  /** The sender's address, then the receiver's. */
  addresses: Uint8Array;
  data: Uint8Array;
  /** Set where `data` is only a piece. */
  fragment?: Omit<Fragment, 'data'>;
}

/** For a packet that holds none, says what kind it is of. */
export function findTransport({ linkType, data }: Packet): Transport | string {
  const link = LINKS.get(linkType);
  if (!link) return `packets of link type ${linkType}, which is not read`;
  let [at] = link;
  if (link[1] !== undefined) {
    let type = readUint16(data, link[1]);
    for (; VLAN_TYPES.includes(type); at += 4) type = readUint16(data, at + 2);
    if (!IP_TYPES.includes(type)) return OTHER;
  }
  const ip = data.subarray(at);
  const version = ip[0] >> 4;
  return version === 4 ? inIpv4(ip) : version === 6 ? inIpv6(ip) : OTHER;
}

function inIpv4(ip: Uint8Array): Transport | string {
  const protocol = ip[9];
  if (protocol !== UDP && protocol !== TCP) return OTHER;
  // A sender that leaves segmentation to its network card captures a length of 0.
  const end = readUint16(ip, 2) || ip.length;
  if (end > ip.length) return CUT_SHORT;
  const [addresses, data] = [ip.subarray(12, 20), ip.subarray(4 * (ip[0] & 0x0f), end)];
  const flags = readUint16(ip, 6);
  const [offset, isLast] = [8 * (flags & 0x1fff), (flags & 0x2000) === 0];
  if (offset === 0 && isLast) return { protocol, addresses, data };
  const key = `${protocol} ${addresses} ${ip.subarray(4, 6)}`;
  return { protocol, addresses, data, fragment: { key, offset, isLast } };
}

function inIpv6(ip: Uint8Array): Transport | string {
  const end = 40 + readUint16(ip, 4);
  let [next, at] = [ip[6], 40];
  while (IPV6_EXTENSIONS.includes(next)) [next, at] = [ip[at], at + 8 * (ip[at + 1] + 1)];
  const protocol = next === IPV6_FRAGMENT ? ip[at] : next;
  if (protocol !== UDP && protocol !== TCP) return OTHER;
  if (end > ip.length) return CUT_SHORT;
  const addresses = ip.subarray(8, 40);
  if (next === protocol) return { protocol, addresses, data: ip.subarray(at, end) };
  const flags = readUint16(ip, at + 2);
  const key = `${addresses} ${ip.subarray(at + 4, at + 8)}`;
  const fragment = { key, offset: flags & ~7, isLast: (flags & 1) === 0 };
  return { protocol, addresses, data: ip.subarray(at + 8, end), fragment };
}
