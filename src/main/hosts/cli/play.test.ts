import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { cli, startCli } from '../../testing/cli';
import { listeningPort, recordsOf, tcpServer, textsOf } from '../../testing/devices';
import { tempFile, tempFolder } from '../../testing/files';

const logOf = (records) => tempFile('in.binlog', logBytes(records));
/** An hour apart, so that a test ends only if the waits are skipped. */
const hourly = () => logOf([...'abcd'].map((text, k) => record((k % 2) + 1, 3600 * (k + 1), text)));
const bulky = (count) =>
  logOf(Array.from({ length: count }, (_, k) => record(1, 0, Buffer.alloc(65_536, k))));

test.each([
  [['--speed', 'max'], 'abcd'],
  [['--speed', 'max', '--id', '2'], 'bd'],
  [['--delay', '5ms'], 'abcd'],
  [['--max-gap', '5ms'], 'abcd'],
  [['--rapid-start', '--to', '2h'], 'a'],
  [['--from', '4h'], 'd'],
  [['--records', '2:3'], 'c'],
  [['--id', '9', '--loop'], ''],
])('%j sends "%s"', async (options, expected) => {
  expect(await cli('play', hourly(), '--out', '-', ...options)).toMatchObject({
    code: 0,
    stdout: expected,
  });
});

test.each(['udp', 'tcp'])(
  'play into record over %s gives back the payloads, none early',
  async (kind) => {
    const texts = Array.from({ length: 100 }, (_, k) => `line ${k}\n`);
    const out = join(tempFolder(), 'out.binlog');
    const listen = `${kind === 'tcp' ? 'tcp-listen' : kind}://127.0.0.1:0`;
    const recording = startCli([
      'record',
      listen,
      '--profile',
      'lines',
      '--count',
      '100',
      '-o',
      out,
    ]);
    const device = `${kind}://127.0.0.1:${await listeningPort(recording)}`;
    const log = logOf(texts.map((text, k) => record(1, k / 100, text)));
    const { code, stdout } = await cli('play', log, '--out', device, '--speed', '2', '--json');
    await recording.done;
    expect([code, textsOf(out)]).toEqual([0, texts]);
    expect(recordsOf(out).at(-1).time).toBeGreaterThanOrEqual(495_000_000n);
    expect(JSON.parse(stdout)).toMatchObject({
      records: 100,
      latenessMs: { p99: expect.any(Number) },
    });
  },
);

test('a slow device holds it back and loses nothing, and the lateness is told', async () => {
  let received = 0;
  const server = await tcpServer(async (socket) => {
    await sleep(500);
    socket.on('data', (data) => (received += data.length));
  });
  const { code, stdout, stderr } = await cli('play', bulky(400), '--out', server.device, '--json');
  await expect.poll(() => received).toBe(400 * 65_536);
  expect(JSON.parse(stdout).latenessMs.max).toBeGreaterThan(100);
  expect([code, stderr]).toEqual([0, expect.stringContaining('did not keep up')]);
});

test('a device that goes away fails it', async () => {
  const server = await tcpServer((socket) => socket.once('data', () => socket.destroy()));
  const { code, stderr } = await cli('play', hourly(), '--out', server.device, '--rapid-start');
  expect([code, stderr]).toEqual([1, expect.stringContaining('closed the connection')]);
});

test('as a server it starts when a client connects', async () => {
  const command = startCli([
    'play',
    hourly(),
    '--out',
    'tcp-listen://127.0.0.1:0',
    '--speed',
    'max',
  ]);
  const socket = connect(await listeningPort(command), '127.0.0.1');
  expect(Buffer.concat(await socket.toArray()).toString()).toBe('abcd');
  expect((await command.done).code).toBe(0);
});

test.each([
  ['a long gap', ['--rapid-start']],
  ['a loop at full speed', ['--loop', '--speed', 'max']],
])('Ctrl+C stops it during %s', async (_, options) => {
  const command = startCli(['play', hourly(), '--out', '-', ...options]);
  await once(command.child.stdout, 'data');
  command.child.kill('SIGINT');
  expect(await command.done).toMatchObject({ code: 0, stderr: expect.stringContaining('Sent') });
});

test('a closed pipe ends it quietly', async () => {
  const command = startCli(['play', bulky(20), '--out', '-', '--loop']);
  await once(command.child.stdout, 'data');
  command.child.stdout.destroy();
  expect(await command.done).toMatchObject({ code: 0, stderr: '' });
});

test('writes a file, but replaces none unasked, and never its input', async () => {
  const [log, out] = [hourly(), join(tempFolder(), 'out.bin')];
  const play = (file, ...more) =>
    cli('play', log, '--speed', 'max', '--out', `file://${file}`, ...more);
  await play(out);
  expect(readFileSync(out, 'utf8')).toBe('abcd');
  expect((await play(out)).stderr).toContain('--force');
  expect((await play(log, '--force')).stderr).toContain('also an input');
});

test('a payload too large for UDP is an error, not a loss', async () => {
  const out = join(tempFolder(), 'out.binlog');
  const port = await listeningPort(startCli(['record', 'udp://127.0.0.1:0', '-o', out]));
  const { code, stderr } = await cli('play', bulky(1), '--out', `udp://127.0.0.1:${port}`);
  expect([code, stderr]).toEqual([1, expect.stringContaining('65,507')]);
});
