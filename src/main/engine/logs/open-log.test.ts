import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { logBytes, record, recordBytes } from '../../../shared/testing/binlog';
import { formatTime } from '../../../shared/time';
import { userFolder } from '../files/user-folders';
import { SAMPLES, tempFile, tempFolder } from '../../testing/files';
import { loadIndex } from './index-cache';
import { LogFollower } from './log-follower';
import { openLog } from './open-log';

const many = (count, id = 1) =>
  logBytes(Array.from({ length: count }, (_, n) => record(id + (n % 3), n + 1, 'payload')));

describe.skipIf(!SAMPLES)('logs written by PIP', () => {
  it('gives the expected answers for every file', () => {
    const expected = JSON.parse(fs.readFileSync(join(SAMPLES, 'pip/expected.json'), 'utf8'));
    for (const [name, answers] of Object.entries(expected)) {
      const log = openLog(join(SAMPLES, 'pip', name));
      const records = [...log];
      expect({
        records: log.records,
        first: formatTime(records[0].time),
        last: formatTime(records.at(-1).time),
        ids: Object.fromEntries(log.ids.map(({ id, count }) => [id, count])),
        sha256Payloads: records
          .reduce((hash, { data }) => hash.update(data), createHash('sha256'))
          .digest('hex'),
        damage: log.damage,
      }).toEqual({ ...answers, damage: [] });
    }
  });

  it('reads a split recording as one timeline that never runs backwards', () => {
    const times = [...openLog(join(SAMPLES, 'pip/gnss'))].map(({ time }) => time);
    expect([times.length, formatTime(times.at(-1))]).toEqual([484, '14.917635200']);
    expect(times.every((time, n) => n === 0 || time >= times[n - 1])).toBe(true);
  });
});

it('opens a path in another script', () =>
  expect(openLog(tempFile('журнал 記録.binlog', many(2))).records).toBe(2));

it('leaves strangers out of a folder, but refuses one that is named', () => {
  const folder = tempFolder();
  const good = tempFile('a.binlog', many(2), folder);
  const stranger = tempFile('mysql.binlog', Buffer.from('fe62696e00', 'hex'), folder);
  tempFile('b.binlog', '', folder);
  const warnings = [];
  expect(openLog(folder, { onWarning: (message) => warnings.push(message) }).files).toEqual([good]);
  expect(warnings).toEqual([expect.stringContaining('is empty'), expect.stringContaining('MySQL')]);
  expect(() => openLog([good, stranger])).toThrow('MySQL');
  expect(() => openLog(tempFolder())).toThrow('There is no .binlog file in');
  expect(() => openLog(join(folder, 'absent'))).toThrow('there is no such file');
});

it('reads more parts than it keeps open', () => {
  const folder = tempFolder();
  for (let k = 0; k < 100; k++) tempFile(`p${k}.binlog`, logBytes([record(k + 1, 1, 'x')]), folder);
  expect([...openLog(folder)].map(({ id }) => id)).toEqual(
    Array.from({ length: 100 }, (_, k) => k + 1),
  );
});

it('reads records that lie past 4 GiB', () => {
  const file = tempFile('sparse.binlog', logBytes([]));
  const descriptor = fs.openSync(file, 'r+');
  const size = 2 ** 28;
  let position = 7;
  for (let n = 0; n < 17; n++, position += 16 + size) {
    const head = recordBytes(record(1, n + 1));
    head.writeInt32LE(size, 4);
    fs.writeSync(descriptor, head, 0, 16, position);
  }
  fs.writeSync(descriptor, recordBytes(record(2, 18, 'far')), 0, 19, position);
  fs.closeSync(descriptor);
  const log = openLog(file);
  expect(log.read(17)).toEqual({ n: 17, ...record(2, 18, 'far') });
  expect(log.seekPosition(position)).toBe(17);
});

describe('the saved index', () => {
  const savedFiles = () =>
    fs
      .readdirSync(userFolder('cache', 'indexes'))
      .map((name) => userFolder('cache', 'indexes', name));
  const saved = (file) => loadIndex(file, fs.statSync(file));

  it('is saved, and gives the same log', () => {
    const file = tempFile('a.binlog', many(5000));
    const scanned = openLog(file, { cache: false });
    expect(saved(file)).toBeUndefined();
    openLog(file);
    expect(saved(file).records).toBe(5000);
    const loaded = openLog(file);
    expect([loaded.ids, loaded.read(4321), loaded.findId([3], 4000)]).toEqual([
      scanned.ids,
      scanned.read(4321),
      4001,
    ]);
  });

  it('is rebuilt when the log was replaced by one of the same size and date', () => {
    const file = tempFile('a.binlog', many(5000));
    openLog(file);
    const other = tempFile('b.binlog', many(5000, 7));
    fs.utimesSync(other, fs.statSync(file).atime, fs.statSync(file).mtime);
    fs.renameSync(other, file);
    expect(openLog(file).ids.map(({ id }) => id)).toEqual([7, 8, 9]);
  });

  it.each([
    ['cut', (bytes) => bytes.subarray(0, -9)],
    ['changed', (bytes) => bytes.fill(1, bytes.length - 1)],
    ['noise', (bytes) => bytes.fill(0xff)],
  ])('is rebuilt when it is %s', (_name, spoil) => {
    const file = tempFile('a.binlog', many(5001));
    openLog(file);
    for (const path of savedFiles()) fs.writeFileSync(path, spoil(fs.readFileSync(path)));
    expect(saved(file)).toBeUndefined();
    expect(openLog(file).findId([3], 5000)).toBe(5000);
    expect(saved(file).records).toBe(5001);
  });
});

describe('following', () => {
  it('takes in a file that is written a byte at a time', () => {
    const records = [record(1, 1, 'abc'), record(2, 2, 'defg')];
    const bytes = logBytes(records, 'header');
    const file = tempFile('a.binlog', bytes.subarray(0, 1));
    const follower = new LogFollower(openLog(file));
    for (const byte of bytes.subarray(1)) {
      fs.appendFileSync(file, Uint8Array.of(byte));
      follower.refresh();
    }
    expect([...follower.log]).toMatchObject(records);
    expect([follower.log.damage, follower.refresh()]).toEqual([[], false]);
  });

  it.each([
    ['deleted', (file) => fs.rmSync(file)],
    ['shortened', (file) => fs.truncateSync(file, 20)],
    ['replaced', (file) => fs.writeFileSync(file, many(9, 5))],
  ])('says when the file was %s', (change, act) => {
    const file = tempFile('a.binlog', many(3));
    const follower = new LogFollower(openLog(file));
    follower.refresh();
    act(file);
    expect(() => follower.refresh()).toThrow(`was ${change}`);
  });
});
