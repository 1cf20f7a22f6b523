import { mkdtempSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { logBytes, parseLog, record } from '../../../shared/testing/binlog';
import { anyRecords } from '../../../shared/testing/memory-log';
import { SECOND, splitTime } from '../../../shared/time';
import { tempFile, tempFolder } from '../../testing/files';
import { loadIndex } from './index-cache';
import { LogWriter } from './log-writer';
import { openLog } from './open-log';

const text = (value) => Buffer.from(value);
const wallSeconds = Date.UTC(2026, 11, 20, 5, 27, 53) / 1000;

it('writes by its clock, with a default id, raw times and pauses', () => {
  const file = join(tempFolder(), 'a.binlog');
  let now = 50n * SECOND;
  const writer = new LogWriter({ file }, { defaultId: 7, now: () => now, userHeader: text('rig') });
  now += SECOND;
  writer.write(text('a'));
  writer.paused = true;
  expect(writer.write(text('dropped'))).toBe(false);
  now += SECOND;
  writer.paused = false;
  writer.write(text('b'), 2);
  writer.write(text('c'), 3, -1n);
  writer.close();
  expect(readFileSync(file)).toEqual(
    logBytes([record(7, 1, 'a'), record(2, 2, 'b'), record(3, -1n, 'c')], 'rig'),
  );
});

it('refuses what PIP cannot read or hold', () => {
  const writer = new LogWriter({ dir: tempFolder() });
  expect(() => writer.write(text('a'), 0)).toThrow('the id 0');
  expect(() => writer.write(text(''))).toThrow('an empty payload');
  expect(() => writer.write(text('a'), 2 ** 31)).toThrow('does not fit 32 bits');
  expect(() => writer.write(text('a'), 1, 2n ** 31n * SECOND)).toThrow('does not fit 32 bits');
  expect(() => writer.write(new Uint8Array(2 ** 28 + 1))).toThrow('the limit is 256 MiB');
  writer.close();
  expect(() => writer.write(text('a'))).toThrow('has been closed');
});

it('deletes a file with no records, and never overwrites one', () => {
  const dir = tempFolder();
  new LogWriter({ dir }).close();
  expect(readdirSync(dir)).toEqual([]);
  expect(() => new LogWriter({ file: tempFile('a.binlog', 'mine') })).toThrow('exists already');
});

it("names parts as PIP does, or by the caller's function", () => {
  const namesBy = (target) => {
    const writer = new LogWriter({
      dir: tempFolder(),
      split: { count: 1 },
      wallSeconds,
      ...target,
    });
    for (const time of [0n, 1n, 5n * SECOND, 6n * SECOND]) writer.write(text('x'), 1, time);
    writer.close();
    return writer.files.map((file) => basename(file, '.binlog'));
  };
  const stamp = 'rig_2026_12_20__05_27_';
  expect(namesBy({ prefix: 'rig_' })).toEqual([
    `${stamp}53`,
    `${stamp}53_1`,
    `${stamp}53_2`,
    `${stamp}58`,
  ]);
  expect(namesBy({ name: (k) => `run${k}.binlog` })).toEqual(['run0', 'run1', 'run2', 'run3']);
});

it('splits within its limits, and the parts read back as the same timeline', () => {
  const root = tempFolder();
  const limits = fc.record(
    {
      size: fc.integer({ min: 1, max: 400 }),
      count: fc.integer({ min: 1, max: 20 }),
      time: fc.bigInt(1n, 2n * SECOND),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(anyRecords(60), limits, (records, split) => {
      fc.pre(records.length > 0);
      const dir = mkdtempSync(join(root, 'run'));
      const writer = new LogWriter({ dir, split });
      for (const { id, time, data } of records) writer.append(id, ...splitTime(time), data);
      writer.close();
      const log = openLog(dir);
      expect([...log]).toEqual(records.map((record, n) => ({ n, ...record })));
      log.close();
      for (const bytes of writer.files.map((file) => readFileSync(file))) {
        const own = parseLog(bytes);
        expect(own.length).toBeLessThanOrEqual(split.count ?? Infinity);
        expect(own.length === 1 || bytes.length <= (split.size ?? Infinity)).toBe(true);
        expect(own.every(({ time }) => time - own[0].time <= (split.time ?? 2n ** 62n))).toBe(true);
      }
    }),
    { numRuns: 50 },
  );
});

it('writes payloads larger than its buffer, and saves the index that it built', () => {
  const file = join(tempFolder(), 'a.binlog');
  const records = [record(1, 1, 'a'), record(2, 2, Buffer.alloc(700_000, 7)), record(1, 3, 'b')];
  const writer = new LogWriter({ file });
  for (const { id, time, data } of records) writer.write(data, id, time);
  writer.close();
  expect(readFileSync(file).equals(logBytes(records))).toBe(true);
  expect(loadIndex(file, statSync(file)).records).toBe(3);
});
