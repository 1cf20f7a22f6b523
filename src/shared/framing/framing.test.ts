import { expect, test } from 'vitest';
import { UBX } from '../testing/frames';
import { framingSchema } from './framing';

test('gives back the plain data that it was given', () => {
  expect(framingSchema.parse(UBX)).toEqual(UBX);
});

test.each([
  [{ mode: 'length' }, 'length', 'needs length'],
  [{ mode: 'delimiter', delimiter: '' }, 'delimiter', 'needs delimiter'],
  [{ mode: 'header' }, 'header', 'header or payloadSize'],
  [{ mode: 'header', header: 0xb562 }, 'header', 'in quotes'],
  [{ mode: 'header', header: 'B5 6' }, 'header', 'two hex digits'],
  [{ mode: 'size', packetSize: 70_000 }, 'maxSize', 'raise it'],
  [{ mode: 'none', checksum: { algorithm: 'md5' } }, 'checksum.algorithm', 'crc32'],
  [{ mode: 'none', checksum: { algorithm: 'crc32', type: 'u8' } }, 'checksum.type', 'as wide'],
  [{ mode: 'nmea', checksum: { algorithm: 'xor8' } }, 'checksum', 'of its own'],
])('refuses %j', (framing, path, words) => {
  const [issue] = framingSchema.safeParse(framing).error.issues;
  expect(issue.path.join('.')).toBe(path);
  expect(issue.message).toContain(words);
});
