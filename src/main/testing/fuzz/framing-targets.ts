import assert from 'node:assert/strict';
import { createChecksum } from '../../../shared/framing/checksums';
import { framingSchema } from '../../../shared/framing/framing';
import {
  extract,
  HDLC,
  nmeaSentence,
  rtcmFrame,
  rtuFrame,
  splitReads,
  UBX,
  ubxFrame,
  XBEE,
} from '../../../shared/testing/frames';
import { bytesTarget, textTarget } from './target';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');

function withCrc(name, bytes, from = 0, extra = []) {
  const crc = createChecksum(name);
  const covered = Buffer.from([...bytes.subarray(from), ...extra]);
  const sum = Buffer.alloc(crc.size);
  const value = crc.finish(crc.update(crc.initial, covered, 0, covered.length));
  sum[crc.littleEndian ? 'writeUIntLE' : 'writeUIntBE'](value >>> 0, 0, crc.size);
  return Buffer.concat([bytes, sum]);
}

export const HEARTBEATS = ['fe 09 00 01 01 00', 'fd 09 00 00 00 01 01 000000'].map((head) =>
  withCrc('crc16-mcrf4xx', hex(`${head} 00000000 02 03 51 04 03`), 1, [50]),
);

/** A framing of each mode, with a frame that it takes. */
const STREAMS = [
  [UBX, ubxFrame(0x107, 'payload')],
  [{ mode: 'nmea' }, Buffer.from(nmeaSentence('GPGGA,123519,4807.038,N'))],
  [{ mode: 'mavlink', crcExtras: { 50000: 9 } }, Buffer.concat(HEARTBEATS)],
  [
    {
      mode: 'length',
      header: 'D3',
      footer: '0A',
      maxSize: 1029,
      length: { offset: 1, type: 'u16be', mask: 1023, add: 7 },
      checksum: { algorithm: 'crc24q', from: 0, type: 'u24be' },
      id: { offset: 3, type: 'u16be', shift: 4 },
    },
    Buffer.concat([withCrc('crc24q', hex('d3 0003 3ed000')), hex('0a')]),
  ],
  [{ mode: 'length', length: { offset: 0, type: 'u32le', add: 4 } }, hex('02000000 aabb')],
  [{ mode: 'header', header: 'AA 55', payloadSize: 3 }, hex('aa55 010203')],
  [{ mode: 'footer', footer: '0D 0A', payloadSize: 2 }, hex('0102 0d0a')],
  [
    { mode: 'header-footer', header: '02', footer: '10 03', checksum: { algorithm: 'crc32' } },
    Buffer.concat([withCrc('crc32', hex('02 414243')), hex('1003')]),
  ],
  [{ mode: 'size', packetSize: 4, id: { offset: 0, type: 'u32le' } }, hex('01000000')],
  [{ mode: 'delimiter', delimiter: '0D 0A', maxSize: 16 }, Buffer.from('line\r\n')],
  [{ mode: 'slip', checksum: { algorithm: 'xor8' } }, hex('c0 01 dbdc dbdd 1a c0')],
  [{ mode: 'cobs', id: { offset: 0, type: 'u8' } }, hex('03 1122 02 33 00')],
  [{ mode: 'timeout', timeout: 2, maxSize: 8 }, hex('010203')],
  [{ mode: 'idle', timeout: 0.5, checksum: { algorithm: { width: 16, poly: 4129 } } }, hex('0000')],
  [{ mode: 'varint', maxSize: 40 }, hex('05 0801 120161')],
  [{ mode: 'none' }, hex('01')],
  [HDLC, hex('7e 01 7d5d 00 acdc 7e')],
  [{ mode: 'stuffed', flag: '03', escape: '10', escapeXor: '00', maxSize: 9 }, hex('1003 1010 03')],
  [{ ...XBEE, escape: '7D' }, hex('7e 0002 23 7d31 cb')],
  [{ mode: 'modbus' }, Buffer.concat(['010300000002', '01030400e60032', '018302'].map(rtuFrame))],
  [{ mode: 'modbus-tcp' }, hex('000100000006 010300000002 000100000007 01030400e60032')],
  [
    { mode: 'gnss' },
    Buffer.concat([
      Buffer.from(
        `\\s:base*1F\\${nmeaSentence('GPGGA,1', '\r\r\n')}${nmeaSentence('GPZDA', '\n\r')}`,
      ),
      ubxFrame(0x107, 'payload'),
      rtcmFrame(hex('3ed000')),
    ]),
  ],
];

const threeOf = (frame) => Buffer.concat([frame, frame, hex('ff'), frame]);

/** No byte is lost or changed, and where time plays no part, it is no matter how they were read. */
function checkExtraction(framing, stream) {
  const whole = extract(framing, [stream]);
  const split = extract(framing, splitReads(stream, [1, 7, 2, 300]));
  if (!['slip', 'cobs'].includes(framing.mode) && !framing.escape) {
    const given = Buffer.concat(split.pieces.map(({ data }) => data));
    assert(given.equals(stream), 'frames and missed bytes are not the stream');
  }
  if (!['none', 'timeout', 'idle'].includes(framing.mode)) {
    assert(String(split.texts) === String(whole.texts), 'the frames depend on the reads');
  }
  const { frames, missedBytes, badChecksums } = split.extractor;
  return [framing.mode, frames > 0, missedBytes > 1, badChecksums > 0];
}

/** The first byte picks the framing. */
export const framers = bytesTarget(
  () => STREAMS.map(([, frame], k) => Buffer.concat([Buffer.of(k), threeOf(frame)])),
  (input) => checkExtraction(STREAMS[(input[0] ?? 0) % STREAMS.length][0], input.subarray(1)),
);

const MIXED_STREAM = Buffer.concat(STREAMS.map(([, frame]) => threeOf(frame)));

/** Whatever settings are accepted must work. */
export const framing = textTarget(
  () => STREAMS.map(([settings]) => JSON.stringify(settings)),
  (text) => {
    let settings;
    try {
      settings = JSON.parse(text);
    } catch {
      return 'no JSON';
    }
    const { data, error } = framingSchema.safeParse(settings);
    return data ? checkExtraction(data, MIXED_STREAM) : error.issues[0].message;
  },
);
