import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { dice } from '../../../shared/testing/unknown-devices';
import { cli } from '../../testing/cli';
import { tempFile } from '../../testing/files';

const speedAt = (k) => Math.fround(40 * Math.sin(k / 25));
const FRAMES = Array.from({ length: 400 }, (_, k) => {
  const body = Buffer.alloc(k % 2 ? 6 : 12);
  body.set([k % 2 ? 4 : 7, body.length]);
  body.writeFloatLE(speedAt(k), 2);
  return [0xa5, 0x3c, ...body, body.reduce((sum, byte) => sum ^ byte)];
});
const STREAM = Uint8Array.from(FRAMES.flat().slice(4));
const beside = (file, name) => join(dirname(file), name);

it('takes an unknown stream to frames, and those to values', async () => {
  const raw = tempFile('raw.bin', STREAM);
  const [framing, log, fields] = ['framing.yaml', 'a.binlog', 'fields.yaml'].map((name) =>
    beside(raw, name),
  );
  expect((await cli('guess', raw, '-o', framing)).stdout).toContain(
    '1. Sync A5 3C, length u8 at 3 plus 3, xor8 from byte 2, id u8 at 2: 399 frames, 99.7% of bytes framed, 100% of checksums right.',
  );
  await cli('record', raw, '--profile', framing, '-o', log);
  await cli('guess', log, '-o', fields);
  const { stdout } = await cli('cat', log, '--profile', fields, '--id', '4', '--format', 'jsonl');
  const values = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).fields.value4);
  expect(values).toEqual(FRAMES.map((_, k) => speedAt(k)).filter((_, k) => k % 2));
});

it('frames the reads that a log holds', async () => {
  const reads = [0, 1, 2, 3, 4].map((k) => record(1, k, STREAM.subarray(1000 * k, 1000 * (k + 1))));
  const log = tempFile('reads.binlog', logBytes(reads));
  expect((await cli('guess', log, '--stream', '-o', beside(log, 'p.yaml'))).stdout).toContain(
    'Sync A5 3C',
  );
});

it('puts a known protocol first', async () => {
  const raw = tempFile('gps.txt', '$GPGLL,4916.45,N,12311.12,W,225444,A*31\r\n'.repeat(9));
  expect((await cli('guess', raw, '-o', beside(raw, 'p.yaml'))).stdout).toContain(
    '1. The known protocol nmea: 9 frames',
  );
});

it.each([
  ['noise.bin', () => Uint8Array.from(dice(1).bytes(20_000)), 'Found no framing'],
  [
    'noise.binlog',
    () => logBytes(Array.from({ length: 300 }, (_, k) => record(1, k, dice(k).bytes(20)))),
    'Found no fields',
  ],
])('writes nothing for %s', async (name, bytes, message) => {
  const file = tempFile(name, bytes());
  const { code, stderr } = await cli('guess', file, '-o', beside(file, 'p.yaml'));
  expect([code, stderr, existsSync(beside(file, 'p.yaml'))]).toEqual([
    1,
    expect.stringContaining(message),
    false,
  ]);
});
