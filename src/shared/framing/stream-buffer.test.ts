import fc from 'fast-check';
import { expect, test } from 'vitest';
import { StreamBuffer } from './stream-buffer';

test('finds a byte where a plain search does', () => {
  const bytes = fc.uint8Array({ minLength: 1, maxLength: 200, size: 'max' });
  fc.assert(
    fc.property(bytes, fc.nat(), fc.nat(), fc.nat(), (data, pick, a, b) => {
      const buffer = new StreamBuffer();
      buffer.append(data, 0);
      const byte = data[pick % data.length];
      const [from, to] = [a % data.length, b % data.length].sort((x, y) => x - y);
      const found = data.subarray(0, to).indexOf(byte, from);
      expect(buffer.indexOf(byte, from, to)).toBe(found < 0 ? to : found);
    }),
  );
});
