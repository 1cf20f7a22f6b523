import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { constants, closeSync, openSync, readdirSync, readSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { cli, startCli } from '../../testing/cli';
import { listeningPort, recordsOf, said, tcpServer, textsOf } from '../../testing/devices';
import { tempFile, tempFolder } from '../../testing/files';
import { DeviceLink } from '../library';

const IS_LINUX = process.platform === 'linux';

/** `count` records of `size` bytes, `step` seconds apart. */
const logOf = (count, size, step = 0) =>
  tempFile(
    'in.binlog',
    logBytes(Array.from({ length: count }, (_, k) => record(1, k * step, Buffer.alloc(size, k)))),
  );

/** A peer that does `behave` with its socket, as the server or as the client of a `play`. */
async function playTo(side, args, behave) {
  if (side === 'server') {
    const server = await tcpServer((socket) =>
      behave(Object.assign(socket, { allowHalfOpen: true })),
    );
    return startCli(['play', ...args, '--out', server.device]);
  }
  const command = startCli(['play', ...args, '--out', 'tcp-listen://127.0.0.1:0']);
  const socket = connect({
    port: await listeningPort(command),
    host: '127.0.0.1',
    allowHalfOpen: true,
  });
  onTestFinished(() => void socket.destroy());
  behave(socket.on('error', () => {}));
  return command;
}

describe.each(['server', 'client'])('a TCP %s', (side) => {
  test('that reads slowly and answers gets every byte', async () => {
    let received = 0;
    const command = await playTo(side, [logOf(1000, 1020), '--speed', 'max'], (socket) => {
      socket.on('end', () => socket.end());
      socket.on('data', (data) => {
        received += data.length;
        socket.pause().write('ok');
        setTimeout(() => socket.resume(), data.length / 300);
      });
    });
    expect([(await command.done).code, received]).toEqual([0, 1_020_000]);
  });

  test('that has ended its own sending gets every byte', async () => {
    let received = 0;
    const command = await playTo(side, [logOf(200, 4, 0.004)], (socket) =>
      socket.end().on('data', (data) => (received += data.length)),
    );
    expect(await command.done).toMatchObject({
      code: 0,
      stderr: expect.not.stringContaining('left'),
    });
    await expect.poll(() => received).toBe(800);
  });

  test('that leaves with bytes unread fails it', async () => {
    const command = await playTo(side, [logOf(10, 50_000), '--speed', 'max'], (socket) =>
      socket.once('data', () => (socket.pause(), setTimeout(() => socket.resetAndDestroy(), 300))),
    );
    const { code, stderr } = await command.done;
    expect([code, stderr]).toEqual([1, expect.stringContaining('may lack the last')]);
  });
});

test('a peer that closes just before the last record fails it', async () => {
  const command = await playTo('server', [logOf(2, 4, 3600), '--control'], (socket) =>
    socket.once('data', () =>
      socket.destroy().once('close', () => command.child.stdin.write('speed max\n')),
    ),
  );
  expect((await command.done).code).toBe(1);
});

test.skipIf(!IS_LINUX)('a peer that has read all and never closes is not waited for', async () => {
  const command = await playTo('server', [logOf(3, 4)], (socket) => socket.resume());
  expect(await command.done).toMatchObject({
    code: 0,
    stderr: expect.not.stringContaining('warning'),
  });
});

test('a stop counts what the device had not taken', async () => {
  let hasBegun = false;
  const command = await playTo('server', [logOf(300, 65_536), '--json'], (socket) =>
    socket.once('data', () => (socket.pause(), (hasBegun = true))),
  );
  await expect.poll(() => hasBegun).toBe(true);
  await sleep(300);
  command.child.kill('SIGINT');
  const { stdout, stderr } = await command.done;
  expect(stderr).toContain('had not taken the last');
  expect(JSON.parse(stdout).undeliveredBytes).toBeGreaterThan(65_536);
});

test('a link of the library tells at its end if the peer did not take all', async () => {
  const server = await tcpServer((socket) =>
    socket.once('data', () => (socket.pause(), setTimeout(() => socket.resetAndDestroy(), 300))),
  );
  const warnings = [];
  const sending = async () => {
    const link = await DeviceLink.open(server.device, { onWarning: (text) => warnings.push(text) });
    await link.send(Buffer.alloc(300_000)).catch(() => {});
    return link;
  };
  await expect((await sending()).finish()).rejects.toThrow('closed the connection');
  await (await sending()).close();
  expect(warnings).toEqual([expect.stringContaining('closed the connection')]);
});

test.skipIf(process.platform === 'win32')('a named pipe whose reader leaves fails it', async () => {
  const pipe = join(tempFolder(), 'pipe');
  execFileSync('mkfifo', [pipe]);
  const reader = openSync(pipe, constants.O_RDWR | constants.O_NONBLOCK);
  const command = startCli(['play', logOf(20, 65_536), '--out', `file://${pipe}`]);
  await expect.poll(() => readSync(reader, Buffer.alloc(1))).toBe(1);
  closeSync(reader);
  expect(await command.done).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('its reader'),
  });
});

test.skipIf(process.platform === 'win32')(
  'after standing still it goes on from where it was',
  async () => {
    const out = join(tempFolder(), 'out.binlog');
    const command = startCli(['play', logOf(150, 1, 0.01), '--out', `binlog://${out}`]);
    await expect.poll(() => recordsOf(out).length).toBeGreaterThan(0);
    command.child.kill('SIGSTOP');
    await sleep(2000);
    command.child.kill('SIGCONT');
    const { stderr } = await command.done;
    expect(stderr).toContain('stood still');
    expect(recordsOf(out)).toHaveLength(150);
    // Had it caught up, the last would have left right after the two seconds.
    expect(recordsOf(out).at(-1).time).toBeGreaterThan(3_300_000_000n);
  },
);

test('orders change the delay, pause and stop it while it plays', async () => {
  const command = startCli(['play', logOf(200, 1), '--delay', '1h', '--control', '--out', '-']);
  await once(command.child.stdout, 'data');
  command.child.stdin.write('dally\ndelay soon\npause\ndelay 1ms\nspeed 0\n');
  await said(command, 'warning', 3);
  expect(command.output().bytes).toHaveLength(1);
  command.child.stdin.write('RESUME\r\n');
  expect(await command.done).toMatchObject({ code: 0, bytes: { length: 200 } });

  const looping = startCli(['play', logOf(2, 1, 1), '--loop', '--control', '--out', '-']);
  looping.child.stdin.write('stop\n');
  expect((await looping.done).code).toBe(0);
});

describe('binlog:// as an output', () => {
  const hourly = () => tempFile('in.binlog', logBytes([record(4, 0, 'a'), record(-5, 3600, '')]));
  const play = (log, out, ...more) =>
    cli('play', log, '--delay', '50ms', '--out', `binlog://${out}`, ...more);

  test('keeps the ids, and has the times of the playing', async () => {
    const out = join(tempFolder(), 'out.binlog');
    await play(hourly(), out);
    const [first, second] = recordsOf(out);
    expect([first.id, second.id, textsOf(out)]).toEqual([4, -5, ['a', '']]);
    expect(second.time > 50_000_000n && second.time < 60_000_000_000n).toBe(true);
  });

  test("takes a folder, a prefix and an id, as PIP's string gives them", async () => {
    const dir = join(tempFolder(), 'logs');
    await play(hourly(), `${dir}:rig_:1`);
    const [name] = readdirSync(dir);
    expect(name).toMatch(/^rig_\d{4}_.*\.binlog$/);
    expect(recordsOf(join(dir, name)).map(({ id }) => id)).toEqual([1, 1]);
  });

  test('replaces no file unasked, and never its input', async () => {
    const [log, other] = [hourly(), hourly()];
    expect((await play(log, other)).stderr).toContain('--force');
    expect((await play(log, log, '--force')).stderr).toContain('also an input');
    expect((await play(log, other, '--force')).code).toBe(0);
  });

  test('works in the library', async () => {
    const out = join(tempFolder(), 'out.binlog');
    const link = await DeviceLink.open(`binlog://${out}::7`);
    await link.send(Buffer.from('sent'));
    await link.close();
    expect([recordsOf(out)[0].id, textsOf(out)]).toEqual([7, ['sent']]);
  });
});
