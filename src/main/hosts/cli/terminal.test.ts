import { execFileSync } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { harmless } from '../../engine/terminal-output';
import { startShare } from '../../features/sharing/testing/share';
import { cli, startCli } from '../../testing/cli';
import { HAS_SOCAT, listeningPort, recorded } from '../../testing/devices';
import { tempFile, tempFolder } from '../../testing/files';
import { inTerminal } from '../../testing/terminal';

const TITLE = '\x1b]0;title\x07\u009b2J';
const STEERING = /[^\P{Cc}\n]/u;

test('escaped JSON is the same JSON, and other scripts stay as they are', () => {
  const value = { name: `журнал 日本 ${TITLE}\u202e\r\x7f` };
  const text = harmless(JSON.stringify(value));
  expect(JSON.parse(text)).toEqual(value);
  expect(text).toMatch(/^{"name":"журнал 日本 [ -~]*$/);
});

describe.skipIf(process.platform === 'win32')('no escape sequence comes through from', () => {
  const log = (name = 'a') => tempFile(`${name}.binlog`, logBytes([record(1, 0, 'x')]));
  const out = () => join(tempFolder(), 'out.binlog');
  test.each([
    ['a file name', () => ['info', log(TITLE)]],
    ['the name of a missing file', () => ['cat', `${TITLE}.binlog`]],
    ['a cell', () => ['import', tempFile('a.csv', `time,id,data\n${TITLE},1,00\n`), '-o', out()]],
    [
      'a key',
      () => ['cat', log(), '--profile', tempFile('p.yaml', JSON.stringify({ [TITLE]: 1 }))],
    ],
    ['an option', () => ['cat', log(), '--format', TITLE]],
  ])('%s', async (_, args) => {
    const { stdout, stderr } = await cli(...args());
    expect(stdout + stderr).toContain('title');
    expect(stdout + stderr).not.toMatch(STEERING);
  });
});

describe.skipIf(!HAS_SOCAT)('on a terminal', () => {
  test('questions stay until they are answered, and then the status line shows', async () => {
    const share = await startShare({ password: 'open sesame' });
    const terminal = inTerminal(
      ...['record', `logdeck://eve@127.0.0.1:${share.port}`, 'demo://'],
      ...['--key', share.keys.eve.privateFile, '-o', join(tempFolder(), 'out.binlog')],
    );
    for (const [question, answer] of [
      ['Trust this server?', 'yes'],
      ['Pairing password', 'open sesame'],
    ]) {
      await expect.poll(terminal.shown).toContain(question);
      // Long enough for the status line to be drawn twice.
      await sleep(600);
      expect(terminal.shown().split(question).at(-1)).not.toContain('\x1b[K');
      terminal.type(`${answer}\r`);
    }
    await expect.poll(() => terminal.shown().split('Pairing').at(-1)).toContain('Recording');
  });

  test('decoded text is escaped in JSON lines too', async () => {
    const log = tempFile('a.binlog', logBytes([record(1, 0, 'é\u009b2J\n')]));
    const terminal = inTerminal('cat', log, '--profile', 'lines', '--format', 'jsonl');
    await expect.poll(terminal.shown).toContain('é\\u009b2J');
  });
});

test('a recording outlives the reader of its messages', async () => {
  const out = join(tempFolder(), 'out.binlog');
  const command = startCli(['record', 'udp://127.0.0.1:0', '-o', out]);
  const port = await listeningPort(command);
  command.child.stderr.destroy();
  const socket = createSocket('udp4');
  socket.send('a', port, '127.0.0.1', () => socket.close());
  await recorded(out, ['a']);
  command.child.kill('SIGINT');
  expect((await command.done).code).toBe(0);
});

describe.skipIf(process.platform === 'win32')('a profile that has no size', () => {
  const log = () => tempFile('a.binlog', logBytes([record(1, 0, 'x')]));

  test('is refused at the limit', async () => {
    const { code, stderr } = await cli('cat', log(), '--profile', '/dev/zero');
    expect([code, stderr]).toEqual([1, expect.stringContaining('the limit is 4 MiB')]);
  });

  test('is read whole below it', async () => {
    const pipe = join(tempFolder(), 'pipe');
    execFileSync('mkfifo', [pipe]);
    const message = 'messages: [{ id: 1, name: Piped, fields: [{ name: v, type: u8 }] }]';
    createWriteStream(pipe).end(`${'# a remark\n'.repeat(30_000)}${message}`);
    expect((await cli('cat', log(), '--profile', pipe)).stdout).toContain('Piped v=120');
  });
});

test.each([
  ['a list of numbers', `name: a\nmessages: [${'1,'.repeat(2e6)}]`, 'line 2'],
  ['a list of lines', '- 1\n'.repeat(1e6), 'line 100001'],
  ['lists of lists', `[${'[1],'.repeat(1e6)}]`, 'line 1'],
  ['commas', `[${','.repeat(4e6)}]`, 'line 1'],
])('4 MB of %s is refused within a small heap', async (_, text, line) => {
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=100' };
  const log = tempFile('a.binlog', logBytes([record(1, 0, 'x')]));
  const { code, stderr } = await startCli(['cat', log, '--profile', tempFile('p.yaml', text)], {
    env,
  }).done;
  expect([code, stderr]).toEqual([1, expect.stringMatching(`${line}\\b.*100,000 plain values`)]);
});

test('orders pause, resume and stop a recording, with no signal', async () => {
  const out = join(tempFolder(), 'out.binlog');
  const command = startCli(['record', 'demo://', '--control', '-o', out]);
  command.child.stdin.write('pause\nresume\nstop\n');
  expect(await command.done).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/Paused\n[^]*Resumed/),
  });
  expect((await cli('record', '-', '--control', '-o', `${out}.2`)).code).toBe(2);
});
