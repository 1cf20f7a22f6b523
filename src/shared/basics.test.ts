import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromWire, toWire } from './api/wire';
import { parseHex, toHex } from './hex';
import { decodeText } from './text';
import { formatTime, joinTime, parseTime, splitTime } from './time';
import { formatCount, formatDuration, formatSize, parseSize } from './units';

describe('times', () => {
  it.each([
    ['12.5', 12_500_000_000n],
    ['1:30', 90_000_000_000n],
    ['1:02:03.5', 3_723_500_000_000n],
    ['250ms', 250_000_000n],
    [' 10 MIN ', 600_000_000_000n],
    ['-.5', -500_000_000n],
    ['1790000000.000000001', 1_790_000_000_000_000_001n],
  ])('reads %s exactly', (text, time) => expect(parseTime(text)).toBe(time));

  it.each(['', 'abc', '1,5', '1:30ms', '5 parsecs', '1e3', '.'])('refuses "%s"', (text) =>
    expect(() => parseTime(text)).toThrow('is not a time'),
  );

  it('survives printing and splitting', () =>
    fc.assert(
      fc.property(fc.bigInt(-(2n ** 61n), 2n ** 61n), (time) => {
        expect(parseTime(formatTime(time))).toBe(time);
        expect(joinTime(...splitTime(time))).toBe(time);
      }),
    ));
});

it('reads and prints sizes and durations', () => {
  expect(['4096', '64MB', '1GiB', '1.5 kb'].map(parseSize)).toEqual([4096, 64e6, 2 ** 30, 1500]);
  expect(() => parseSize('big')).toThrow('is not a size');
  expect([7, -1000, 1234567, 1234.5678].map(formatCount)).toEqual([
    '7',
    '-1,000',
    '1,234,567',
    '1,234.5678',
  ]);
  expect([39_470, 999_999].map(formatSize)).toEqual(['39.5 kB', '1 MB']);
  expect([0.002, -0.236, 90].map(formatDuration)).toEqual(['2 ms', '-236 ms', '1.5 min']);
});

it('reads hex as people paste it', () => {
  for (const text of ['B5 62', 'b562', '0xB5, 0x62', 'b5:62', '\\xb5\\x62']) {
    expect(toHex(parseHex(text), ' ')).toBe('b5 62');
  }
  expect(() => parseHex('b5 6')).toThrow('"6" is not hex bytes');
});

it('decodes text however it was saved, and names the line of a code page', () => {
  const text = 'a: 1\r\nunit: °C\r\n';
  const utf16 = Buffer.from(text, 'utf16le');
  const saved = [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    utf16,
    Buffer.from(utf16).swap16(),
  ];
  for (const bytes of saved) expect(decodeText(bytes, 'f')).toBe('a: 1\nunit: °C\n');
  expect(() => decodeText(Buffer.from(text, 'latin1'), 'f')).toThrow('f, line 2');
});

it('carries bigints, typed arrays and NaN over the wire', () => {
  const message = {
    t: 2n ** 63n,
    x: Float64Array.of(1, NaN).subarray(1),
    y: [NaN, -Infinity],
    s: 'é',
  };
  expect(fromWire(toWire(message))).toEqual(message);
  expect(fromWire(toWire(Buffer.from([1, 2])))).toEqual(Uint8Array.of(1, 2));
});
