import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { cutUnindexed } from './cut-unindexed';

const dir = mkdtempSync(join(tmpdir(), 'logdeck-'));
afterAll(() => rmSync(dir, { recursive: true }));

const records = Array.from({ length: 2000 }, (_, n) =>
  record(1 + (n % 3), 5.000123 + n / 1000, 'x'.repeat(24)),
);

function cut(bytes) {
  const file = join(dir, 'in.binlog');
  writeFileSync(file, bytes);
  const output = { file: join(dir, 'out.binlog'), force: true };
  return cutUnindexed([file], { time: 'auto', selection: {}, output }, () => {});
}

test('a sound log whose sizes grow at first is cut with no index', () => {
  const grown = records.with(100, record(1, 5.100123, 'x'.repeat(500)));
  expect(cut(logBytes(grown))).toMatchObject({ records: 2000 });
});

test.each([20, 100, 1000])('a size that swallows records at record %i needs the index', (n) => {
  const bytes = logBytes(records);
  bytes.writeInt32LE(24 + 40 * 11, 7 + 40 * n + 4);
  expect(cut(bytes)).toBeUndefined();
});
