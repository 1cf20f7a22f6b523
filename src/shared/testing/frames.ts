// Builds frames without the production checksums, and runs an extractor over reads.
import { Extractor } from '../framing/extractor';
import { framingSchema } from '../framing/framing';

export const UBX = {
  mode: 'length',
  header: 'B5 62',
  length: { offset: 4, type: 'u16le', add: 8 },
  checksum: { algorithm: 'fletcher8', from: 2, type: 'u16le' },
  id: { offset: 2, type: 'u16be' },
};

export const HDLC = {
  mode: 'stuffed',
  flag: '7E',
  escape: '7D',
  checksum: { algorithm: 'crc16-x25' },
};

export const XBEE = {
  mode: 'length',
  header: '7E',
  length: { offset: 1, type: 'u16be', add: 4 },
  checksum: { algorithm: 'sum8-inverted', from: 3 },
};

/** A reflected CRC-16 that starts at FFFF, low byte first. */
function crc16(bytes, poly) {
  let crc = 0xffff;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ (crc & 1 ? poly : 0);
  }
  return [crc & 0xff, crc >> 8];
}

/** From the unit, function and data, as bytes or as hex. */
export function rtuFrame(body) {
  const bytes = Buffer.from(body.replaceAll?.(' ', '') ?? body, 'hex');
  return Buffer.from([...bytes, ...crc16(bytes, 0xa001)]);
}

/** A MAVLink 2 frame, with its payload's last zeros left out. */
export function mavlinkFrame({ id, crcExtra, system = 1, component = 1 }, payload) {
  const data = [...payload];
  while (data.length > 1 && data.at(-1) === 0) data.pop();
  const body = [
    data.length,
    0,
    0,
    0,
    system,
    component,
    id & 255,
    (id >> 8) & 255,
    id >> 16,
    ...data,
  ];
  return Buffer.from([0xfd, ...body, ...crc16([...body, crcExtra], 0x8408)]);
}

/** A `.tlog` of these frames, a tenth of a second apart. */
export function tlogBytes(frames) {
  return Buffer.concat(
    frames.flatMap((frame, k) => {
      const time = Buffer.alloc(8);
      time.writeBigUInt64BE(BigInt(1.7e15 + k * 1e5));
      return [time, frame];
    }),
  );
}

export function rtcmFrame(payload) {
  const bytes = [0xd3, payload.length >> 8, payload.length & 0xff, ...payload];
  let crc = 0;
  for (const byte of bytes) {
    crc ^= byte << 16;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc & 0x800000 ? 0x1864cfb : 0);
  }
  return Buffer.from([...bytes, crc >> 16, (crc >> 8) & 0xff, crc & 0xff]);
}

export function ubxFrame(id, payload) {
  const data = Buffer.from(payload);
  const body = [id >> 8, id & 0xff, data.length & 0xff, data.length >> 8, ...data];
  let [a, b] = [0, 0];
  for (const byte of body) [a, b] = [(a + byte) % 256, (b + a + byte) % 256];
  return Buffer.from([0xb5, 0x62, ...body, a, b]);
}

export function nmeaSentence(text, ending = '\r\n') {
  const sum = Buffer.from(text).reduce((xor, byte) => xor ^ byte, 0);
  return `$${text}*${sum.toString(16).toUpperCase().padStart(2, '0')}${ending}`;
}

/** Read k is made at k ms, unless it is given as `{ at, data }`. */
export function extract(framing, reads, { checks = {}, end = true } = {}) {
  const pieces = [];
  const add = (id, time, bytes, start, stop) =>
    pieces.push({ id, ms: Number(time) / 1e6, data: Buffer.from(bytes.slice(start, stop)) });
  const sink = { frame: add, missed: (...rest) => add('missed', ...rest) };
  const extractor = new Extractor(framingSchema.parse(framing), sink, checks);
  reads.forEach((read, k) =>
    extractor.push(Buffer.from(read.data ?? read), BigInt((read.data ? read.at : k) * 1e6)),
  );
  if (end) extractor.end();
  const frames = pieces.filter(({ id }) => id !== 'missed');
  const texts = frames.map(({ data }) => data.toString('latin1'));
  return { extractor, pieces, frames, texts };
}

/** Cuts bytes into reads of the given sizes, over and over. */
export function splitReads(bytes, sizes) {
  const reads = [];
  for (let at = 0; at < bytes.length; at += reads.at(-1).length) {
    reads.push(bytes.subarray(at, at + sizes[reads.length % sizes.length]));
  }
  return reads;
}
