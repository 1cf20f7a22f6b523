import { appendFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { logBytes, record, recordBytes } from '../../../shared/testing/binlog';
import { lockHolder } from '../../engine/devices/port-users';
import { HAS_SOCAT, plugIn, recordsOf, tcpServer } from '../../testing/devices';
import { testEngine } from '../../testing/engine';
import { tempFile, tempFolder } from '../../testing/files';

vi.mock('../../engine/files/bundle-path', () => ({
  bundlePath: (...inside) => resolve('out/main', ...inside),
}));

const numbered = (count, step) =>
  Array.from({ length: count }, (_, n) => record(1 + (n % 2), n * step, `${n} `));
const textOf = (records) => records.map(({ data }) => Buffer.from(data)).join('');

async function opened(records) {
  const engine = testEngine();
  const file = tempFile('in.binlog', logBytes(records));
  await engine.session.open([file]);
  await expect.poll(() => engine.session.requireWholeLog().records).toBe(records.length);
  return { ...engine, file, play: () => engine.call('player.play', { reverse: false }) };
}

async function connected(records) {
  const engine = await opened(records);
  let received = '';
  const server = await tcpServer((socket) => socket.on('data', (data) => (received += data)));
  await engine.call('replay.connect', { device: server.device });
  return { ...engine, server, received: () => received };
}

test("goes on while the engine's thread is blocked, and the playhead follows", async () => {
  const { call, until, play } = await opened(numbered(50, 0.01));
  const out = join(tempFolder(), 'out.binlog');
  await call('replay.connect', { device: `binlog://${out}` });
  await play();
  const giveUpAt = Date.now() + 20_000;
  while (recordsOf(out).length < 50 && Date.now() < giveUpAt) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  }
  expect(recordsOf(out)).toHaveLength(50);
  await until({ playhead: { record: 49 }, replay: { records: 50 } });
});

test('sends each record once through pauses, steps and changes of pace', async () => {
  const records = numbered(600, 0.002);
  const { call, play, received, session } = await connected(records);
  for (let round = 1; round <= 5; round++) {
    await play();
    await expect.poll(() => received().length).toBeGreaterThan(round * 20);
    await call('player.configure', { pace: { kind: 'delay', delay: BigInt(round) * 2_000_000n } });
    await call('player.pause');
    await call('player.step', { direction: 1 });
  }
  await call('player.configure', { pace: { kind: 'delay', delay: 0n } });
  await play();
  await expect.poll(received).toBe(textOf(records));
  await expect.poll(() => session.player.playhead.record).toBe(599);
});

test('sends only what is shown, also of records that are written later', async () => {
  const records = numbered(1500, 0.0001);
  const { call, play, received, file, session } = await connected(records.slice(0, 700));
  await call('ids.filter', { mode: 'except', ids: [2] });
  await expect.poll(() => session.filter.records.count).toBe(350);
  appendFileSync(file, Buffer.concat(records.slice(700, 800).map((one) => recordBytes(one))));
  await expect.poll(() => session.filter.records.count).toBe(400);
  await call('player.seek', { record: 0 });
  await play();
  appendFileSync(file, Buffer.concat(records.slice(800).map((one) => recordBytes(one))));
  await expect.poll(received).toBe(textOf(records.filter(({ id }) => id === 1)));
});

test('after a disconnection the playhead stands on the last record sent, and plays by itself', async () => {
  const { call, play, received, session, server } = await connected(numbered(20_000, 0.001));
  await play();
  await expect.poll(received).toContain('50 ');
  await call('replay.disconnect');
  await expect.poll(() => server.sockets[0].destroyed).toBe(true);
  const last = Number(received().trim().split(' ').at(-1));
  expect(session.player.playhead).toMatchObject({ state: 'paused', record: last });
  await play();
  await expect.poll(() => session.player.playhead.record).toBeGreaterThan(last);
});

test('a server that had no client sends the next one no backlog', async () => {
  const { call, play, state, until } = await opened(numbered(3, 0.3));
  await call('replay.connect', { device: 'tcp-listen://127.0.0.1:0' });
  await play();
  await until({ replay: { state: 'no-client', records: 1 } });
  await new Promise((later) => setTimeout(later, 1500));
  const socket = connect(Number((await state()).replay.address.split(':')[1]), '127.0.0.1');
  onTestFinished(() => void socket.destroy());
  socket.resume();
  await until({ replay: { records: 3 } });
  expect((await state()).replay.lateness.max).toBeLessThan(900);
});

test('a refusal fails the request, and leaves the player alone', async () => {
  const { call, play, session, state } = await opened(numbered(3, 3600));
  const server = await tcpServer(() => {});
  await server.close();
  await play();
  await expect(call('replay.connect', { device: server.device })).rejects.toThrow('refused');
  expect([(await state()).replay, session.player.isRunning]).toEqual([null, true]);
});

test.skipIf(!HAS_SOCAT)('reaches a serial port, and tells of a process that dies', async () => {
  const { call, play, session, state, until } = await opened(numbered(2, 3600));
  const tty = join(tempFolder(), 'tty');
  const pty = await plugIn(tty);
  await call('replay.connect', { device: tty });
  await play();
  await expect.poll(() => pty.received().toString()).toBe('0 ');
  process.kill(Number(/process (\d+)/.exec(await lockHolder(tty))[1]), 'SIGKILL');
  await until({ replay: null });
  expect(session.player.isRunning).toBe(false);
  expect(JSON.stringify((await state()).notices)).toContain('ended unexpectedly');
});
