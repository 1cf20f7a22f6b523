import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseHex, toHex } from '../hex';
import { extract, splitReads } from '../testing/frames';

const LONG = `8301 0a8001 ${'55'.repeat(128)}`;

function framesOf(hex, reads, more = {}) {
  const { frames, extractor } = extract(
    { mode: 'varint', ...more },
    splitReads(parseHex(hex), reads),
  );
  return { frames: frames.map(({ data }) => toHex(data)), missed: extractor.missedBytes };
}

test('keeps each message with its size, an empty one too, however it is read', () => {
  const frames = ['02 0801', '00', LONG, '05 0d0000c03f'].map((hex) => hex.replaceAll(' ', ''));
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 200 }), { minLength: 1 }), (reads) => {
      expect(framesOf(frames.join(''), reads)).toEqual({ frames, missed: 0 });
    }),
  );
});

test.each([
  ['bytes that are no fields', '02 0f0f'],
  ['a size that never ends', 'ffffffffffff'],
  ['a size over the limit', 'ff7f'],
])('misses %s, and goes on', (_, damage) => {
  expect(framesOf(`020801 ${damage} 020802`, [1], { maxSize: 100 })).toEqual({
    frames: ['020801', '020802'],
    missed: parseHex(damage).length,
  });
});
