import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ubxFrame } from '../testing/frames';
import { MILLISECOND } from '../time';
import { Extractor } from './extractor';

const UBX = {
  mode: 'length',
  header: 'B562',
  length: { offset: 4, type: 'u16le', add: 8 },
  checksum: { algorithm: 'fletcher8', from: 2 },
};
const FALSE_SYNC = Buffer.from('b562010700f0', 'hex');

/** Reads `reads` 20 ms apart, as a capture does, then idles. Gives each frame and its wait in ms. */
function live(reads, framing = UBX) {
  const frames = [];
  let now = 0n;
  const extractor = new Extractor(framing, {
    frame(_id, time, bytes, start, end) {
      const waited = Number((now - time) / MILLISECOND);
      frames.push({ data: Buffer.from(bytes.subarray(start, end)), waited });
    },
  });
  for (let tick = 0; tick < reads.length + 30; tick++, now += 20n * MILLISECOND) {
    if (tick < reads.length) extractor.push(reads[tick], now);
    extractor.passFalseStart(now);
  }
  return { frames, extractor };
}

const piecesOf = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, k) =>
    bytes.subarray(k * size, (k + 1) * size),
  );

test('sound frames wait under 300 ms behind any false sync words', () => {
  fc.assert(
    fc.property(fc.array(fc.boolean(), { maxLength: 40 }), (isFalse) => {
      const sound = isFalse.map((_, k) => Buffer.from(ubxFrame(0x107, `frame ${k}`)));
      const reads = sound.map((frame, k) =>
        isFalse[k] ? Buffer.concat([FALSE_SYNC, frame]) : frame,
      );
      const { frames, extractor } = live(reads);
      expect(frames.map(({ data }) => data)).toEqual(sound);
      expect(frames.every(({ waited }) => waited <= 240)).toBe(true);
      expect(extractor.missedBytes).toBe(FALSE_SYNC.length * isFalse.filter(Boolean).length);
    }),
  );
});

test('a slow frame stays whole, even with a frame in its payload', () => {
  const payload = Buffer.concat([Buffer.from(ubxFrame(1, 'inner')), Buffer.alloc(900, 0xb5)]);
  const slow = Buffer.from(ubxFrame(2, payload));
  expect(live(piecesOf(slow, 10)).frames.map(({ data }) => data)).toEqual([slow]);
});

test('a frame that only a byte of checksum vouches for proves nothing', () => {
  const framing = {
    mode: 'length',
    length: { offset: 0, type: 'u8', add: 0 },
    checksum: { algorithm: 'sum8' },
  };
  const body = [60, 3, 1, 4, ...Array(10).fill(255), 3, 2, 5, ...Array(42).fill(255)];
  const slow = Buffer.from([...body, body.reduce((sum, byte) => sum + byte)]);
  expect(live(piecesOf(slow, 1), framing).frames.map(({ data }) => data)).toEqual([slow]);
});

test('a line that is cut is missed, and one that ends a file is whole', () => {
  const settled = (how) => {
    const { extractor } = live([Buffer.from('123456\n12')], { mode: 'delimiter', delimiter: '0A' });
    extractor[how]();
    return [extractor.frames, extractor.missedBytes];
  };
  expect([settled('cut'), settled('end')]).toEqual([
    [1, 2],
    [2, 0],
  ]);
});
