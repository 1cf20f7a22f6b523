import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  extract,
  HDLC,
  nmeaSentence,
  rtcmFrame,
  rtuFrame,
  splitReads,
  ubxFrame,
  XBEE,
} from '../testing/frames';
import { Extractor } from './extractor';
import { framingSchema } from './framing';
import { nmeaId } from './nmea-id';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const dataOf = ({ frames }) => frames.map(({ data }) => data);
const idsOf = ({ frames }) => frames.map(({ id }) => id);
const byteByByte = (pieces) =>
  splitReads(Buffer.concat(pieces.map((one) => Buffer.from(one))), [1]);
const cuts = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 });

describe('stuffing', () => {
  test('HDLC is unescaped before its CRC is checked, and one flag may serve two frames', () => {
    const result = extract(HDLC, [hex('7e 017c0074c5 7e 017d5d00acdc 7e7e 017d5e00c4f6 7e')]);
    expect(dataOf(result).map((data) => data.readUInt16LE(1))).toEqual([124, 125, 126]);
    expect(result.extractor.missedBytes).toBe(0);
  });

  test('an aborted frame is missed, and the next is not', () => {
    const result = extract({ ...HDLC, checksum: undefined }, [hex('01 7d 7e 02 7e')]);
    expect([dataOf(result), result.extractor.missedBytes]).toEqual([[hex('02')], 3]);
  });

  test('any payloads come back under any flag, escape and XOR', () => {
    const byte = fc.integer({ min: 0, max: 5 });
    const payloads = fc.array(fc.array(byte, { minLength: 1, maxLength: 8 }));
    fc.assert(
      fc.property(byte, byte, byte, payloads, cuts, (flag, escape, xor, sent, sizes) => {
        fc.pre(flag !== escape && (flag ^ xor) !== escape);
        const stuff = (one) => (one === flag || one === escape ? [escape, one ^ xor] : one);
        const stream = Buffer.from(sent.flatMap((payload) => [...payload.flatMap(stuff), flag]));
        const framing = { flag: `0${flag}`, escape: `0${escape}`, escapeXor: `0${xor}` };
        const result = extract(
          { mode: 'stuffed', maxSize: 8, ...framing },
          splitReads(stream, sizes),
        );
        expect(dataOf(result)).toEqual(sent.map((payload) => Buffer.from(payload)));
      }),
    );
  });

  test('XBee frames have an inverted sum', () => {
    expect(extract(XBEE, [hex('7e00028a066f 7e00028a0273')]).frames).toHaveLength(2);
  });

  test('an escaped XBee frame ends by its length, and a flag cuts a broken one short', () => {
    const long = `7e 00 7d31 ${'00'.repeat(17)} ff`;
    const reads = byteByByte([hex(`7e0009 01  7e 0002 23 7d31 cb  ${long}`)]);
    const result = extract({ ...XBEE, escape: '7D' }, reads, { end: false });
    expect(dataOf(result)).toEqual([hex('7e00022311cb'), hex(long.replace('7d31', '11'))]);
    expect(result.extractor.missedBytes).toBe(4);
  });

  test.each([
    [{ mode: 'stuffed', flag: '7E' }, 'needs escape'],
    [{ mode: 'stuffed', flag: '7E 7E', escape: '7D' }, 'flag is one byte'],
    [{ mode: 'stuffed', flag: '7E', escape: '7e' }, 'must differ'],
    [{ mode: 'delimiter', delimiter: '7E', escape: '7D' }, 'Only the modes'],
  ])('refuses %j', (framing, words) => {
    expect(framingSchema.safeParse(framing).error.issues[0].message).toContain(words);
  });
});

describe('modbus', () => {
  const MODBUS = { mode: 'modbus' };

  test('requests, replies and exceptions are told apart, and the last is not held', () => {
    const talk = [
      [0x103, '01 03 0000 0002'],
      [300_000, '01 03 04 00e6 0032'],
      [3, '01 03 04 00e6 0032'],
      [0x101, '02 01 0300 0018'],
      [100_768, '02 01 03 00 0018'],
      [0x110, '01 10 0001 0002 04 000a 0102'],
      [0x10, '01 10 0001 0002'],
      [6, '00 06 0001 0003'],
      [0x12b, '01 2b 0e 01 00'],
      [0x2b, '01 2b 0e 01 01 00 00 02 00 02 4142 01 01 43'],
      [0x84, '01 84 02'],
    ];
    const sent = talk.map(([, body]) => rtuFrame(body));
    const result = extract(MODBUS, byteByByte(sent), { end: false });
    expect([idsOf(result), dataOf(result)]).toEqual([talk.map(([id]) => id), sent]);
  });

  test('a frame whose CRC ends in a zero byte is not taken for a shorter one', () => {
    const all = Array.from({ length: 0x4000 }, (_, k) => [
      rtuFrame([1, 3, 4, k >> 6, 0, 1 + (k & 63), 7]),
      rtuFrame([1 + (k >> 6), 3, 2, 1, 0, 1 + (k & 63)]),
      rtuFrame([1 + (k >> 8), 3, 4, k & 255, 0, 5, (k * 7) & 255]),
    ]);
    const sent = all.flat().filter((frame) => frame.at(-1) === 0);
    expect(new Set(sent.map(({ length }) => length))).toEqual(new Set([8, 9]));
    expect(dataOf(extract(MODBUS, byteByByte(sent)))).toEqual(sent);
  });

  test('any polling comes back whole, however it is read', () => {
    const registers = fc.array(fc.integer({ min: 0, max: 0xffff }), { minLength: 1, maxLength: 4 });
    const poll = fc.tuple(fc.integer({ min: 1, max: 247 }), fc.nat(0x500), registers);
    fc.assert(
      fc.property(fc.array(poll), cuts, (polls, sizes) => {
        const words = (values) => values.flatMap((value) => [value >> 8, value & 255]);
        const sent = polls.flatMap(([unit, address, values]) => [
          rtuFrame([unit, 3, ...words([address, values.length])]),
          rtuFrame([unit, 3, 2 * values.length, ...words(values)]),
        ]);
        const reads = splitReads(Buffer.concat(sent), sizes);
        expect(dataOf(extract(MODBUS, reads, { end: false }))).toEqual(sent);
      }),
    );
  });

  test('a damaged frame is counted, and costs no other', () => {
    const good = rtuFrame('01 03 04 00e6 0032');
    const result = extract(MODBUS, [good, hex('01 03 04 00e7 0032 0000'), good]);
    expect(dataOf(result)).toEqual([good, good]);
    expect(result.extractor.missedBytes).toBe(9);
    expect(result.extractor.badChecksums).toBeGreaterThan(0);
  });

  test('a reply takes no address from a request that damage parts it from', () => {
    const reads = [
      rtuFrame('01 03 0064 0002'),
      hex('01 03 00c8 0002 0000'),
      rtuFrame('01 03 04 00e6 0032'),
    ];
    expect(idsOf(extract(MODBUS, reads))).toEqual([0x103, 3]);
  });

  test('over TCP it has the same ids', () => {
    const sent = [hex('0001 0000 0006 01 03 0000 0002'), hex('0001 0000 0007 01 03 04 00e6 0032')];
    const result = extract({ mode: 'modbus-tcp' }, byteByByte(sent), { end: false });
    expect([idsOf(result), dataOf(result)]).toEqual([[0x103, 300_000], sent]);
  });
});

describe.each(['nmea', 'gnss'])('sentences in mode %s', (mode) => {
  test.each(['\r\n', '\n', '\r', '\r\r\n'])('may end in %j', (ending) => {
    const sent = ['GPGGA,1', 'GPGGA,2', 'GPRMC,3'].map((text) => nmeaSentence(text, ending));
    expect(extract({ mode }, byteByByte(sent)).texts).toEqual(sent);
  });

  test('may end in LF CR, of which only the first CR is missed', () => {
    const sent = ['GPGGA,1', 'GPGGA,2', 'GPRMC,3'].map((text) => nmeaSentence(text, '\n\r'));
    expect(extract({ mode }, byteByByte(sent)).texts).toEqual(sent.with(0, sent[0].slice(0, -1)));
  });

  test('keep their tag blocks', () => {
    const tagged = `\\s:base0,c:1700000000*1F\\${nmeaSentence('AIVDM,1').replace('$', '!')}`;
    const bad = tagged.replace(',1*', ',2*');
    const result = extract({ mode }, byteByByte([tagged, '\\', bad, tagged]), { end: false });
    expect(result.texts).toEqual([tagged, tagged]);
    expect([idsOf(result)[0], result.extractor.badChecksums]).toEqual([nmeaId('AIVDM'), 1]);
  });
});

test('gnss takes three protocols under the ids that each has alone, but for those that clash', () => {
  const sent = [
    Buffer.from(nmeaSentence('GPGGA,1')),
    ubxFrame(0x104, nmeaSentence('GPRMC,inside')),
    rtcmFrame(hex('3ed007')),
    ubxFrame(0x402, 'notice'),
    rtcmFrame(hex('402007')),
  ];
  const result = extract({ mode: 'gnss' }, byteByByte(['$GP', hex('b5d3ff'), ...sent]), {
    end: false,
  });
  expect(dataOf(result)).toEqual(sent);
  expect(idsOf(result)).toEqual([nmeaId('GPGGA'), 0x104, 1005, 0x402, 101_026]);
});

describe.each([
  { ...HDLC, checksum: undefined, maxSize: 5 },
  { ...HDLC, checksum: undefined, escapeXor: '00', maxSize: 5 },
  { ...XBEE, checksum: undefined, escape: '7D', maxSize: 9 },
  { mode: 'modbus' },
  { mode: 'modbus-tcp' },
  { mode: 'nmea', maxSize: 20 },
  { mode: 'gnss', maxSize: 20 },
])('any stream in mode $mode (%#)', (framing) => {
  const word = fc.constantFrom(
    ...['00', '01', '02', '03', '10', '2b', '7e', '7d', '7e00', 'b562', 'd300', '000000'].map(hex),
    ...['\\s:', '\\', '$A', '\r', '\n', nmeaSentence('A,1', '')].map((text) => Buffer.from(text)),
    ...['010304000001', '01030200 00', '0107'].map(rtuFrame),
    ubxFrame(0x101, 'a'),
    rtcmFrame([1, 2]),
  );
  const stream = fc.array(word, { maxLength: 100, size: 'max' }).map((all) => Buffer.concat(all));
  const outcome = ({ pieces, extractor }) => [
    pieces.map(({ id, data }) => `${id} ${data.toString('hex')}`),
    extractor.badChecksums,
  ];

  test('gives the same however it is read, and loses no byte', () => {
    fc.assert(
      fc.property(stream, cuts, (bytes, sizes) => {
        const split = extract(framing, splitReads(bytes, sizes));
        expect(outcome(split)).toEqual(outcome(extract(framing, [bytes])));
        if (framing.escape) return;
        expect(Buffer.concat(split.pieces.map(({ data }) => data))).toEqual(bytes);
      }),
    );
  });

  test.each(['7e00', '5c', '012b'])('holds a bounded number of bytes after %s', (start) => {
    const extractor = new Extractor(framing, { frame() {} });
    extractor.push(hex(start), 0n);
    for (let k = 0; k < 10; k++) extractor.push(Buffer.alloc(10_000, 0x41), 0n);
    expect(extractor.waitingBytes).toBeLessThan(300);
  });
});
