import type { Packet } from './packet';
import type { Fragment } from './reassembler';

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

const NOT_UDP = 'packets that are not UDP';
export const CUT_SHORT = 'packets that the capture holds only in part';

export const readUint16 = (bytes: Uint8Array, at: number): number =>
  (bytes[at] << 8) | bytes[at + 1];

/** A packet's UDP datagram, header included, or a fragment of one; or else what kind it is of. */
export function findUdp({ linkType, data }: Packet): Uint8Array | Fragment | string {
  const link = LINKS.get(linkType);
  if (!link) return `packets of link type ${linkType}, which is not read`;
  let [at] = link;
  if (link[1] !== undefined) {
    let type = readUint16(data, link[1]);
    for (; VLAN_TYPES.includes(type); at += 4) type = readUint16(data, at + 2);
    if (!IP_TYPES.includes(type)) return NOT_UDP;
  }
  const ip = data.subarray(at);
  const version = ip[0] >> 4;
  return version === 4 ? inIpv4(ip) : version === 6 ? inIpv6(ip) : NOT_UDP;
}

function inIpv4(ip: Uint8Array): Uint8Array | Fragment | string {
  if (ip[9] !== UDP) return NOT_UDP;
  // A sender that leaves segmentation to its network card captures a length of 0.
  const end = readUint16(ip, 2) || ip.length;
  if (end > ip.length) return CUT_SHORT;
  const data = ip.subarray(4 * (ip[0] & 0x0f), end);
  const flags = readUint16(ip, 6);
  const [offset, isLast] = [8 * (flags & 0x1fff), (flags & 0x2000) === 0];
  if (offset === 0 && isLast) return data;
  return { key: `${ip.subarray(12, 20)} ${ip.subarray(4, 6)}`, offset, isLast, data };
}

function inIpv6(ip: Uint8Array): Uint8Array | Fragment | string {
  const end = 40 + readUint16(ip, 4);
  let [next, at] = [ip[6], 40];
  while (IPV6_EXTENSIONS.includes(next)) [next, at] = [ip[at], at + 8 * (ip[at + 1] + 1)];
  if ((next === IPV6_FRAGMENT ? ip[at] : next) !== UDP) return NOT_UDP;
  if (end > ip.length) return CUT_SHORT;
  if (next === UDP) return ip.subarray(at, end);
  const flags = readUint16(ip, at + 2);
  const key = `${ip.subarray(8, 40)} ${ip.subarray(at + 4, at + 8)}`;
  return { key, offset: flags & ~7, isLast: (flags & 1) === 0, data: ip.subarray(at + 8, end) };
}
