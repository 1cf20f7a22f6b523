// file:    magic, version, 8 unused bytes, snap length, link type (24 bytes), packet*
// packet:  uint32 seconds, fraction, stored length, original length, bytes

import { ByteWindow } from '../../binlog/byte-window';
import { joinTime } from '../../time';
import { formatCount } from '../../units';
import type { ImportInput } from '../importer';
import { MAX_PACKET_BYTES, type Packet } from './packet';

const FILE_HEADER_BYTES = 24;
const PACKET_HEADER_BYTES = 16;
/** By the magic number: the nanoseconds in one unit of a fraction. */
const FRACTION_NANOS = new Map([
  [0xa1b2c3d4, 1000],
  [0xa1b23c4d, 1],
]);

export function* readPcap(input: ImportInput): Generator<Packet> {
  const window = new ByteWindow(input.source);
  const isWhole = window.load(0, FILE_HEADER_BYTES) === 0;
  const little = window.bytes[0] !== 0xa1;
  const word = (at: number): number => window.view.getUint32(at, little);
  const unit = FRACTION_NANOS.get(word(0));
  if (!isWhole || !unit) throw input.faultAt(0, 'there is no pcap or pcapng file header');
  const linkType = word(20) & 0xffff;

  for (let position = FILE_HEADER_BYTES; position < input.size;) {
    let at = window.load(position, PACKET_HEADER_BYTES);
    if (at < 0) return input.cut(position);
    const time = joinTime(word(at), word(at + 4) * unit);
    const length = word(at + 8);
    if (length > MAX_PACKET_BYTES) {
      throw input.faultAt(
        position,
        `a packet claims ${formatCount(length)} bytes; the limit is 64 MiB`,
      );
    }
    at = window.load(position + PACKET_HEADER_BYTES, length);
    if (at < 0) return input.cut(position);
    yield { linkType, time, data: window.bytes.subarray(at, at + length) };
    position += PACKET_HEADER_BYTES + length;
  }
}
