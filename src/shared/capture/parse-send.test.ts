import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseEscaped } from './parse-send';

test('an argument is text with escapes, or hex', () => {
  expect([...parseEscaped('é\\r\\n\\\\x41\\xff')]).toEqual([
    0xc3, 0xa9, 13, 10, 92, 120, 52, 49, 255,
  ]);
  expect([...parseEscaped('hex:B5 62')]).toEqual([0xb5, 0x62]);
  for (const wrong of ['a\\', '\\x4', '\\d'])
    expect(() => parseEscaped(wrong)).toThrow('no escape');
});

test('any bytes can be written', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      const typed = [...bytes].map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('');
      expect(parseEscaped(typed)).toEqual(bytes);
    }),
  );
});
