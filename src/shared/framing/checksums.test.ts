import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CHECKSUM_NAMES, createChecksum } from './checksums';

const sum = (algorithm, bytes) =>
  algorithm.finish(algorithm.update(algorithm.initial, bytes, 0, bytes.length));

test.each([
  ['xor8', 0x31],
  ['sum8', 0xdd],
  ['sum8-inverted', 0x22],
  ['sum8-negated', 0x23],
  ['sum16', 0x01dd],
  ['sum16-inverted', 0xfe22],
  ['sum16-negated', 0xfe23],
  ['sum32', 0x1dd],
  ['sum32-inverted', 0xfffffe22],
  ['sum32-negated', 0xfffffe23],
  ['crc16-x25', 0x906e],
  ['fletcher8', 0x15dd],
  ['crc8', 0xf4],
  ['crc16-modbus', 0x4b37],
  ['crc16-ccitt-false', 0x29b1],
  ['crc16-xmodem', 0x31c3],
  ['crc16-mcrf4xx', 0x6f91],
  ['crc24q', 0xcde703],
  ['crc32', 0xcbf43926],
  [{ width: 8, poly: 0x31, reflect: true }, 0xa1],
  [{ width: 16, poly: 0x1021, init: 0xb2aa, reflect: true }, 0x63d0],
  [{ width: 32, poly: 0x04c11db7, init: 0xffffffff, xorOut: 0xffffffff }, 0xfc891918],
])('%j gives its check value for "123456789"', (algorithm, check) => {
  expect(sum(createChecksum(algorithm), Buffer.from('123456789'))).toBe(check);
});

test.each(CHECKSUM_NAMES)('%s leaps to the state that summing gives', (name) => {
  const algorithm = createChecksum(name);
  const bytes = fc.uint8Array({ maxLength: 700, size: 'max' });
  const after = (state, data) => algorithm.update(state, data, 0, data.length);
  fc.assert(
    fc.property(bytes, bytes, bytes, (ours, theirs, span) => {
      const state = after(algorithm.initial, ours);
      const before = after(0, theirs);
      expect(algorithm.leap(state, before, after(before, span), span.length)).toBe(
        after(state, span),
      );
    }),
  );
});
