import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { endianness } from 'node:os';
import { describe, expect, it } from 'vitest';
import { Log } from '../../../shared/binlog/log';
import { CHUNK_RECORDS } from '../../../shared/binlog/part-index';
import { laneCounts } from '../../../shared/filter/lane-counts';
import { selectRecords } from '../../../shared/filter/match-records';
import { logBytes, record, recordBytes } from '../../../shared/testing/binlog';
import { userFolder } from '../files/user-folders';
import { cli, startCli } from '../../testing/cli';
import { tempFile } from '../../testing/files';
import { loadCodes, loadIndex } from './index-cache';
import { LogFollower } from './log-follower';
import { openLog } from './open-log';

const RECORDS = 2 * CHUNK_RECORDS + 1000;
/** The records of id 9: one in each chunk of codes. */
const RARE = [5, CHUNK_RECORDS + 70_000, RECORDS - 2];

function largeLog() {
  const headers = new Int32Array(4 * RECORDS);
  for (let n = 0; n < RECORDS; n++) [headers[4 * n], headers[4 * n + 2]] = [1 + (n % 3), n];
  for (const n of RARE) headers[4 * n] = 9;
  return tempFile('a.binlog', Buffer.concat([logBytes([]), new Uint8Array(headers.buffer)]));
}

const sha1 = (data) => createHash('sha1').update(data).digest();
const savedFile = (file) => userFolder('cache', 'indexes', `${sha1(file).toString('hex')}.index`);
const saved = (file) => loadIndex(file, fs.statSync(file));

function rareRecords(log) {
  const found = selectRecords(log, { ids: [[9, 9]] });
  return Array.from({ length: found.count }, (_, row) => found.recordAt(row));
}

describe('the codes of a saved index', () => {
  function reopened() {
    const file = largeLog();
    openLog(file);
    return { file, log: openLog(file) };
  }

  it('are read a chunk at a time, when needed, and not from the log', () => {
    const { file, log } = reopened();
    const isRead = () => Array.from(log.parts[0].index.savedCodes.states, Boolean);
    fs.rmSync(file);
    expect(isRead()).toEqual([false, false]);
    expect([log.findId([9], 0), isRead()]).toEqual([RARE[0], [true, false]]);
    expect([rareRecords(log), isRead()]).toEqual([RARE, [true, true]]);
    expect(log.findId([9], RARE[1] - 1, -1)).toBe(RARE[0]);
  });

  it.each([
    ['deleted', (path) => fs.rmSync(path)],
    ['cut', (path) => fs.truncateSync(path, CHUNK_RECORDS)],
    ['changed', (path) => fs.writeFileSync(path, fs.readFileSync(path).fill(3, 2e6, 2e6 + 1))],
  ])('come from the log if it is %s meanwhile, and the next open saves another', (_, spoil) => {
    const { file, log } = reopened();
    spoil(savedFile(file));
    expect(rareRecords(log)).toEqual(RARE);
    expect(saved(file)).toBeUndefined();
    openLog(file);
    expect(saved(file).records).toBe(RECORDS);
  });

  it('are right while another thread is reading them', () => {
    const { log } = reopened();
    const { savedCodes, codes } = log.parts[0].index;
    savedCodes.states.fill(1);
    expect([rareRecords(log), codes[0].some(Boolean)]).toEqual([RARE, false]);
  });

  it('are read once for a timeline, if the thread that was reading them never ends', () => {
    const { log } = reopened();
    log.parts[0].index.savedCodes.states.fill(1);
    let loads = 0;
    const counted = new Log(log.parts, log.sources.open, (...chunk) => {
      if (++loads > 2) throw new Error('A chunk was read again');
      return loadCodes(...chunk);
    });
    const counts = laneCounts(counted, { from: 0n, to: log.end + 1n, bins: 1, ids: [9] });
    expect([counts[0], loads]).toEqual([RARE.length, 2]);
  });

  it('stay at hand as the log grows', () => {
    const { file, log } = reopened();
    const follower = new LogFollower(log);
    fs.appendFileSync(file, recordBytes(record(9, RECORDS)));
    follower.refresh();
    expect(rareRecords(follower.log)).toEqual([...RARE, RECORDS]);
  });
});

it('finds ids in a log that was indexed without codes', () => {
  const log = openLog(largeLog(), { cache: false, findsIds: false });
  expect([log.parts[0].index.codes, rareRecords(log)]).toEqual([undefined, RARE]);
});

it('replaces a saved index of version 1', () => {
  const file = largeLog();
  openLog(file);
  const { size, mtimeMs, ctimeMs, ino } = fs.statSync(file);
  const stamp = [1, endianness(), size, mtimeMs, ctimeMs, ino].join();
  const rest = { version: 0x31, dataStart: 7, records: 0, end: size, size, damage: [] };
  const json = JSON.stringify({ stamp, idNumbers: 0, codeWidths: [], firstTime: '0', rest });
  const length = new Uint8Array(Uint32Array.of(json.length).buffer);
  fs.writeFileSync(savedFile(file), Buffer.concat([sha1(json), length, Buffer.from(json)]));
  expect(rareRecords(openLog(file))).toEqual(RARE);
  expect(saved(file).records).toBe(RECORDS);
});

it('gives the same summary where WebAssembly is off', async () => {
  const args = ['info', largeLog(), '--no-cache', '--json'];
  const env = { ...process.env, NODE_OPTIONS: '--jitless' };
  const [usual, without] = await Promise.all([cli(...args), startCli(args, { env }).done]);
  expect([without.code, without.stdout]).toEqual([0, usual.stdout]);
  expect(JSON.parse(usual.stdout).records).toBe(RECORDS);
});
