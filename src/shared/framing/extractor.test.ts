import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { extract, nmeaSentence, splitReads, UBX, ubxFrame } from '../testing/frames';
import { Crc } from './crc';
import { Extractor } from './extractor';
import { nmeaAddress, nmeaId } from './nmea-id';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const hexFrames = ({ frames }) => frames.map(({ data }) => data.toString('hex'));

describe("PIP's modes", () => {
  test.each([
    [{ mode: 'none' }, ['ab', 'c'], ['ab', 'c'], 0],
    [{ mode: 'header', header: '3c', payloadSize: 2 }, ['..<a', 'b.<<c'], ['<ab', '<<c'], 3],
    [{ mode: 'header', payloadSize: 2 }, ['abcde'], ['ab', 'cd'], 1],
    [{ mode: 'footer', footer: '3e', payloadSize: 2 }, ['xab>c>de>'], ['ab>', 'de>'], 3],
    [{ mode: 'header-footer', header: '3c', footer: '3e' }, ['.<a<b>', '<>'], ['<a<b>', '<>'], 1],
    [{ mode: 'size', packetSize: 3 }, ['ab', 'cdef'], ['abc', 'def'], 0],
  ])('%j', (framing, reads, frames, missed) => {
    const { texts, extractor } = extract(framing, reads);
    expect([texts, extractor.missedBytes]).toEqual([frames, missed]);
  });

  test('checks can be replaced, and a failed one drops one byte', () => {
    const framing = { mode: 'header-footer', header: '00', footer: '00' };
    const checks = {
      header: ([byte]) => byte >= 0x41 && byte <= 0x5a,
      footer: ([byte]) => byte === 0x3b,
      payload: (payload) => payload.length === 2,
    };
    const { texts, extractor } = extract(framing, ['A12;BC34;'], { checks });
    expect(texts).toEqual(['A12;', 'C34;']);
    expect(extractor).toMatchObject({ missedBytes: 1, lastHeader: Uint8Array.of(0x43) });
  });

  test('missed packets are missed bytes over the packet size', () => {
    const { extractor } = extract({ mode: 'header', header: '3c', payloadSize: 2 }, ['.......<ab']);
    expect(extractor.missedPackets).toBe(2);
  });
});

describe('modes that go by time', () => {
  const reads = [0, 8, 16, 40].map((at, k) => ({ at, data: 'abcd'[k] }));

  test('timeout counts from the first read, idle from the last', () => {
    expect(extract({ mode: 'timeout', timeout: 10 }, reads).texts).toEqual(['ab', 'c', 'd']);
    expect(extract({ mode: 'idle', timeout: 10 }, reads).texts).toEqual(['abc', 'd']);
  });

  test('the last frame comes at its deadline, with no further read', () => {
    const { extractor, pieces } = extract({ mode: 'idle', timeout: 10 }, ['ab'], { end: false });
    extractor.expire(extractor.deadline + 1n);
    expect(pieces).toEqual([{ id: 0, ms: 0, data: Buffer.from('ab') }]);
    expect(extractor.deadline).toBeUndefined();
  });

  test('a stream that never pauses is cut at maxSize', () => {
    expect(extract({ mode: 'idle', maxSize: 2 }, ['abcde']).texts).toEqual(['ab', 'cd', 'e']);
  });
});

describe('length', () => {
  test('a sync word inside a payload does not derail it, and the last frame is not held', () => {
    const frames = [ubxFrame(0x107, ubxFrame(0x101, 'inner')), ubxFrame(0x232, '')];
    const result = extract(UBX, frames, { end: false });
    expect(result.frames.map(({ id, data }) => [id, data])).toEqual([
      [0x107, frames[0]],
      [0x232, frames[1]],
    ]);
  });

  test('frames behind a false sync word are found, with the times of their own reads', () => {
    const reads = [hex('b562 0101 2000'), ubxFrame(1, 'a'), ubxFrame(2, 'b'), Buffer.alloc(40)];
    const { frames, extractor } = extract(UBX, reads);
    expect(frames).toMatchObject([
      { id: 1, ms: 1 },
      { id: 2, ms: 2 },
    ]);
    expect(extractor).toMatchObject({ missedBytes: 46, badChecksums: 1 });
  });

  test('takes a masked length, a footer, and a checksum in either byte order', () => {
    const framing = (type) => ({
      mode: 'length',
      header: '00 FF',
      footer: '00',
      length: { offset: 2, type: 'u8', mask: 0x0f, add: 6 },
      checksum: { algorithm: 'crc16-xmodem', from: 3, type },
    });
    const frame = (crc) => `00fff9313233343536373839${crc}00`;
    const stream = [hex(frame('31c3') + frame('c331'))];
    expect(hexFrames(extract(framing('u16be'), stream))).toEqual([frame('31c3')]);
    expect(hexFrames(extract(framing('u16le'), stream))).toEqual([frame('c331')]);
  });

  test('an id that is out of range, or that the frame is too short for, is not given', () => {
    const framing = { mode: 'length', length: { offset: 0, type: 'u8' } };
    const id = { offset: 1, type: 'u8', shift: 4, add: -1 };
    const { frames } = extract({ ...framing, id }, [hex('0230 0200 01')]);
    expect(frames.map((frame) => frame.id)).toEqual([2, 0, 0]);
  });

  test('long frames are found among long false ones', () => {
    const frames = [300, 5000, 60_000].map((size) => ubxFrame(7, Buffer.alloc(size, size % 251)));
    const stream = Buffer.concat(frames.flatMap((frame) => [hex('b562 0101 00f0 55'), frame]));
    expect(extract(UBX, splitReads(stream, [999])).frames.map(({ data }) => data)).toEqual(frames);
  });

  test('false sync words cost a bounded amount of summing, and of memory', () => {
    const summed = vi.spyOn(Crc.prototype, 'update');
    const stream = Buffer.alloc(120_000, hex('b562 0101 00f0'));
    const framing = { ...UBX, checksum: { algorithm: 'crc32' } };
    const { extractor } = extract(framing, splitReads(stream, [1000]), { end: false });
    const work = summed.mock.calls.reduce((total, [, , from, to]) => total + to - from, 0);
    summed.mockRestore();
    expect(extractor.badChecksums).toBeGreaterThan(9000);
    expect(work).toBeLessThan(20 * stream.length);
    expect(extractor.waitingBytes).toBeLessThan(65_536);
  });
});

describe('delimiters', () => {
  const lines = { mode: 'delimiter', delimiter: '0D 0A', maxSize: 6 };

  test('a frame keeps its delimiter, and a last line needs none', () => {
    expect(extract(lines, ['a\r', '\nb\rc\r\nd']).texts).toEqual(['a\r\n', 'b\rc\r\n', 'd']);
  });

  test('a frame over maxSize is missed as a whole', () => {
    const { texts, extractor } = extract(lines, ['0123456789\r', '\nok\r\n']);
    expect([texts, extractor.missedBytes]).toEqual([['ok\r\n'], 12]);
  });

  test('SLIP is unescaped, and a bad escape is missed', () => {
    const result = extract({ mode: 'slip' }, [hex('c0 01dbdc02dbdd c0 c0 01db01 c0 05 c0 06')]);
    expect(hexFrames(result)).toEqual(['01c002db', '05']);
    expect(result.extractor.missedBytes).toBe(5);
  });

  test('COBS is decoded before its checksum and id are read', () => {
    const checksum = { algorithm: 'sum8' };
    const framing = { mode: 'cobs', checksum, id: { offset: 0, type: 'u8' } };
    const result = extract(framing, [hex('0311220233 00  0311220234 00  0511 00')]);
    expect(result.frames).toMatchObject([{ id: 0x11, data: hex('11220033') }]);
    expect(result.extractor).toMatchObject({ badChecksums: 1, missedBytes: 9 });
  });

  test('a full COBS block adds no zero', () => {
    const block = Buffer.alloc(254, 7);
    const { frames } = extract({ mode: 'cobs' }, [hex('ff'), block, hex('0209 00')]);
    expect(frames[0].data).toEqual(Buffer.concat([block, hex('09')]));
  });
});

describe('nmea', () => {
  test('a broken sentence does not swallow the good one after it', () => {
    const good = [nmeaSentence('GPGGA,1'), nmeaSentence('PMTK010,2', '\n')];
    const stream = `$GPRMC,12${good[0]}$GPGLL,1*00\r\n$GPVTG,no checksum\r\n${good[1]}`;
    const { texts, frames, extractor } = extract({ mode: 'nmea' }, [stream]);
    expect(texts).toEqual(good);
    expect(frames.map(({ id }) => id)).toEqual([nmeaId('GPGGA'), nmeaId('PMTK010')]);
    expect(extractor.badChecksums).toBe(1);
  });

  test('ids fit a record, and spell the address where it fits', () => {
    expect(['GNGGA', 'PUBX', 'PZZZZZ', 'PMTK010'].map((name) => nmeaAddress(nmeaId(name)))).toEqual(
      ['GNGGA', 'PUBX', 'PZZZZZ', undefined],
    );
    fc.assert(fc.property(fc.string(), (name) => nmeaId(name) > 0 && nmeaId(name) < 2 ** 31));
  });
});

describe('mavlink', () => {
  function frame(head, extra, signature = '') {
    let crc = 0xffff;
    for (const byte of [...hex(head).subarray(1), extra]) {
      crc ^= byte;
      for (let bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ (crc & 1 ? 0x8408 : 0);
    }
    return Buffer.concat([hex(head), Buffer.of(crc & 0xff, crc >> 8), hex(signature)]);
  }

  test('takes v1, v2 and signed frames, and adds 1 to the message id', () => {
    const sent = [
      frame('fe 02 00 01 01 00 fdfe', 50),
      frame('fd 01 00 00 00 01 01 1e0000 07', 39),
      frame('fd 01 01 00 00 01 01 2c0100 07', 217, 'ab'.repeat(13)),
    ];
    const { frames } = extract({ mode: 'mavlink' }, [hex('fdfe'), ...sent]);
    expect(frames).toMatchObject([1, 31, 301].map((id, k) => ({ id, data: sent[k] })));
  });

  test("takes another dialect's message once its CRC extra is given", () => {
    const reads = [frame('fd 01 00 00 00 01 01 50c300 07', 9)];
    expect(extract({ mode: 'mavlink' }, reads).frames).toEqual([]);
    expect(extract({ mode: 'mavlink', crcExtras: { 50000: 9 } }, reads).frames).toHaveLength(1);
  });
});

describe.each([
  { mode: 'header', header: '01 02', payloadSize: 2 },
  { mode: 'footer', footer: '01 01', payloadSize: 1, checksum: { algorithm: 'xor8' } },
  { mode: 'header-footer', header: '01', footer: '02 00', maxSize: 7 },
  { mode: 'size', packetSize: 3, checksum: { algorithm: 'sum8' } },
  {
    mode: 'length',
    header: '01',
    length: { offset: 1, type: 'u8', add: 3 },
    checksum: { algorithm: 'xor8' },
  },
  { mode: 'delimiter', delimiter: '01 01 02', maxSize: 8 },
  { mode: 'slip', maxSize: 9 },
  { mode: 'cobs', maxSize: 9 },
  { mode: 'nmea', maxSize: 11 },
  { mode: 'mavlink' },
])('any stream in mode $mode', (framing) => {
  const words = ['00', '01', '02', '0101', 'c0', 'db', 'dc', 'fe', '24', '2a', '0d', '0a'].map(hex);
  const word = fc.constantFrom(...words, Buffer.from(nmeaSentence('A,1')), Buffer.from('$AB'));
  const stream = fc.array(word, { maxLength: 150, size: 'max' }).map((all) => Buffer.concat(all));
  const sizes = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 });
  const outcome = ({ pieces, extractor }) => ({
    pieces: pieces.map(({ id, data }) => `${id} ${data.toString('hex')}`),
    counts: [extractor.missedBytes, extractor.badChecksums],
  });

  test('gives the same however it is read, and loses no byte', () => {
    fc.assert(
      fc.property(stream, sizes, (bytes, cuts) => {
        const split = extract(framing, splitReads(bytes, cuts));
        expect(outcome(split)).toEqual(outcome(extract(framing, [bytes])));
        if (framing.mode === 'slip' || framing.mode === 'cobs') return;
        expect(Buffer.concat(split.pieces.map(({ data }) => data))).toEqual(bytes);
      }),
    );
  });

  test('holds a bounded number of bytes when no frame ends', () => {
    const extractor = new Extractor(framing, { frame() {} });
    extractor.push(hex('0124'), 0n);
    for (let k = 0; k < 100; k++) extractor.push(Buffer.alloc(10_000, 0x41), 0n);
    expect(extractor.waitingBytes).toBeLessThan(300);
  });
});
