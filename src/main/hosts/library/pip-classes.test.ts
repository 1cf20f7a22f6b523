import { generateKeyPairSync } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { cli } from '../../testing/cli';
import { tcpServer, textsOf } from '../../testing/devices';
import { tempFile, tempFolder } from '../../testing/files';
import * as logdeck from '.';

const { cutLog, Extractor, Handshake, joinLogs, LogReader, LogWriter, Recording } = logdeck;
const newLog = () => join(tempFolder(), 'new.binlog');
/** Record `n` starts at byte 7 + 17 n. */
const records = Array.from({ length: 600 }, (_, n) => record(1 + (n % 2), n, [n & 255]));

function open(...args) {
  const log = new LogReader(...args);
  onTestFinished(() => log.close());
  return log;
}

describe('a writer', () => {
  test.each([
    ["PIP's", undefined],
    ['its own', (k) => `lap${k}.binlog`],
  ])('starts parts on demand under %s names, and keeps the timeline', (_, name) => {
    const [dir, told] = [tempFolder(), []];
    const writer = new LogWriter({ dir, name, onPart: (file) => told.push(file) });
    expect(writer.newPart()).toBe(told[0]);
    const written = [record(1, 1.5, 'a'), record(1, 70, 'b'), record(2, 70.25, 'c')];
    for (const { id, data, time } of written) {
      writer.write(id, data, time);
      expect([writer.newPart(), writer.newPart()]).toEqual([told.at(-1), told.at(-1)]);
      expect(statSync(told.at(-2)).size).toBe(24);
    }
    writer.close();
    expect(readdirSync(dir).sort()).toEqual(told.slice(0, 3).map((file) => basename(file)));
    expect([...open(dir)]).toEqual(written.map((one, n) => ({ n, ...one })));
    expect(() => writer.newPart()).toThrow('has been closed');
  });

  test('has a default id, counts, and drops what comes during a pause', () => {
    const file = newLog();
    const writer = new LogWriter({ file, defaultId: 9 });
    writer.write(Uint8Array.of(1), 5n);
    writer.pause();
    expect([writer.paused, writer.write(2, Uint8Array.of(2))]).toEqual([true, false]);
    writer.resume();
    writer.defaultId = 4;
    writer.write(Uint8Array.of(3), 6n);
    expect(() => writer.newPart()).toThrow('into a folder');
    writer.close();
    expect(writer.records).toBe(2);
    expect([...open(file)].map(({ id, time }) => `${id} ${time}`)).toEqual(['9 5', '4 6']);
    expect(() => new LogWriter({ file: newLog(), defaultId: 0 })).toThrow('above 0');
  });
});

describe('positions', () => {
  test('are found both ways, in each part', () => {
    const dir = tempFolder();
    const files = ['1.binlog', '2.binlog'].map((name) => tempFile(name, logBytes(records), dir));
    const log = open(dir);
    expect(log.positionOf(900)).toEqual({ file: files[1], part: 1, position: 7 + 17 * 300 });
    log.scan(({ n, part, position }) => {
      const found = [-1, 0, 1].map((step) => log.seekPosition(position + step, part));
      expect(found).toEqual([n, n, n + 1]);
    });
    expect(log.seekPosition(Infinity, 1)).toBe(1200);
    expect(() => log.seekPosition(0, 2)).toThrow('no part 2');
    expect(() => cutLog(dir, { file: newLog(), bytes: [0, 9] })).toThrow('has 2 parts');
    expect(joinLogs(dir, { file: newLog() })).toMatchObject({ records: 1200, warnings: [] });
  });

  test('cut a log, in the library as in the command', async () => {
    const [input, file, other] = [tempFile('a.binlog', logBytes(records)), newLog(), newLog()];
    cutLog(input, { file, bytes: [25, 7 + 17 * 8], records: [0, 7], ids: [1] });
    expect(readFileSync(file)).toEqual(Buffer.from(logBytes([2, 4, 6].map((n) => records[n]))));
    await cli('cut', input, '--bytes', '25:0x7e', '--id', '1', '-o', other);
    expect(readFileSync(other)).toEqual(readFileSync(file));
    expect(() => cutLog(input, { file: input, force: true })).toThrow('also an input');
    expect(() => cutLog(input, { file: newLog(), bytes: [9, 1] })).toThrow('rising');
  });
});

test('a saved index serves a copy of its log, and no other', () => {
  const many = Array.from({ length: 70_000 }, (_, n) => record(1 + (n % 3), n, [n & 255]));
  const first = open(tempFile('a.binlog', logBytes(many)));
  const [copy, index] = [newLog(), join(tempFolder(), 'a.index')];
  first.saveIndex(index);
  copyFileSync(first.files[0], copy);
  const warnings = [];
  const load = () => open(copy, { index, cache: false, onWarning: (text) => warnings.push(text) });
  const log = load();
  expect([log.ids, warnings]).toEqual([first.ids, []]);
  expect([...log.select({ ids: [3], from: 69_990_000_000_000n })]).toHaveLength(3);

  writeFileSync(copy, logBytes(many.with(-1, record(8, 69_999, [0]))));
  expect(load().ids.at(-1).id).toBe(8);
  writeFileSync(index, readFileSync(index).subarray(0, -1));
  expect(load().records).toBe(70_000);
  expect(warnings).toEqual([
    expect.stringMatching('not made from'),
    expect.stringMatching('damaged'),
  ]);
  expect(() => open(copy, { index: copy })).toThrow('is not an index');
  expect(() => first.saveIndex(first.files[0], { force: true })).toThrow('also an input');
});

test('an extractor gives the last header and the missed packets', () => {
  const framing = { mode: 'header', header: 'AA 00', payloadSize: 1 };
  const extractor = new Extractor(framing, { checks: { header: (bytes) => bytes[0] === 0xaa } });
  expect(extractor.lastHeader).toBeUndefined();
  extractor.push(Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 0xaa, 9, 1));
  expect([extractor.lastHeader, extractor.missedPackets]).toEqual([Uint8Array.of(0xaa, 9), 2]);
});

test('a recording reopens at its interval, pauses and starts a new part', async () => {
  let [socket, connections] = [undefined, 0];
  const { device } = await tcpServer((client) =>
    ++connections < 40 ? client.end() : (socket = client),
  );
  const [dir, parts] = [tempFolder(), []];
  const onPart = (file) => parts.push(file);
  const recording = new Recording({ sources: [{ device }], dir, reopenInterval: 1n, onPart });
  await expect.poll(() => socket, { timeout: 15_000 }).toBeDefined();
  socket.write('a');
  await expect.poll(() => recording.records).toBe(1);
  recording.newPart();
  socket.write('b');
  await expect.poll(() => recording.records).toBe(2);
  recording.pause();
  socket.end('dropped');
  await expect.poll(() => connections).toBe(41);
  expect((await recording.stop()).files).toEqual(parts);
  expect(parts.map((file) => textsOf(file))).toEqual([['a'], ['b']]);
}, 30_000);

describe('keys', () => {
  test('from a seed are those of the command', async () => {
    const seedFile = tempFile('seed', 'open sesame\n');
    const { stdout } = await cli('keygen', 'rig', '--dir', tempFolder(), '--seed-file', seedFile);
    const { fingerprint } = await logdeck.writeKeyPair(tempFolder(), 'rig', {
      seed: 'open sesame',
    });
    expect(fingerprint).toBe(stdout.trim());
    await expect(logdeck.writeKeyPair(tempFolder(), 'rig', { seed: ' ' })).rejects.toThrow('seed');
  });

  test('of weak RSA are taken only when that is asked for', () => {
    const pair = generateKeyPairSync('rsa', { modulusLength: 1024 });
    const keyFile = tempFile('a.key', pair.privateKey.export({ type: 'pkcs8', format: 'pem' }));
    const publicFile = tempFile('a.pub', pair.publicKey.export({ type: 'spki', format: 'pem' }));
    const options = { role: 'server', keyFile, exporter: Buffer.alloc(32) };
    expect(() => new Handshake(options)).toThrow('weak');
    expect(() => logdeck.readPublicKey(publicFile)).toThrow('weak');
    const server = new Handshake({ ...options, allowWeakRsa: true });
    const client = new Handshake({ ...options, role: 'client', user: 'a', allowWeakRsa: true });
    client.step({ type: 'start' });
    let [side, step] = [server, server.step({ type: 'start' })];
    while (step.packet || step.event?.type === 'authorize') {
      if (step.packet) side = side === server ? client : server;
      const input = step.packet
        ? { type: 'packet', ...step }
        : { type: 'authorized', granted: true };
      step = side.step(input);
    }
    expect([server.state, client.state]).toEqual(['Connected', 'Connected']);
    expect(logdeck.readPublicKey(publicFile, { allowWeakRsa: true })).toBeTypeOf('string');
  });
});
