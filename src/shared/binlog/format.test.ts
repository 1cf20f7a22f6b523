import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { logBytes, memorySource } from '../testing/binlog';
import { encodeFileHeader, readFileHeader } from './format';

const read = (bytes) => readFileHeader(memorySource(Buffer.from(bytes, 'latin1')), 'x.binlog');

it('reads and writes both versions', () => {
  expect(read('BINLOG1')).toEqual({ version: 0x31, dataStart: 7 });
  expect(read(logBytes([], 'abc'))).toEqual({ version: 0x32, dataStart: 14 });
  expect(Buffer.from(encodeFileHeader())).toEqual(logBytes([]));
  expect(Buffer.from(encodeFileHeader(Buffer.from('abc')))).toEqual(logBytes([], 'abc'));
});

it.each([
  ['', 'x.binlog is empty'],
  ['BINLOG3....', 'a newer version, 0x33'],
  ['BINLOG\0', 'an unknown version'],
  ['\xfebin\x01\x02', 'a MySQL binary log'],
  [gzipSync('build'), 'MSBuild'],
  ['hello, world\n', 'a text file'],
  ['\x00\x01\x02\x03', 'starts with 00 01 02 03'],
  ['BINLOG2\x01\x00\x00\x01', 'the limit for a user header is 16 MiB'],
])('says what %j is', (bytes, message) => expect(() => read(bytes)).toThrow(message));

it('refuses to write a user header past the limit', () =>
  expect(() => encodeFileHeader(new Uint8Array(2 ** 24 + 1))).toThrow('16 MiB'));
