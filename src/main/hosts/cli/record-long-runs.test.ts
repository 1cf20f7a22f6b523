import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { cli, startCli } from '../../testing/cli';
import { eventsOf, recordsOf, said, tcpServer, textsOf } from '../../testing/devices';
import { tempFile, tempFolder } from '../../testing/files';
import { numbered, partsIn, recordLines, textsIn } from '../../testing/recording';

const newLog = () => join(tempFolder(), 'out.binlog');

describe('a ring', () => {
  test('keeps its latest parts with their events, and no file of another is touched', async () => {
    const dir = tempFolder();
    const older = tempFile('log_2020_01_01__00_00_00.binlog', logBytes([record(1, 0, 'old')]), dir);
    const ring = ['--split-count', '10', '--keep-parts', '3', '--alert', 'data contains "5"'];
    const command = await recordLines('--dir', dir, ...ring);
    command.write(numbered(0, 95).join(''));
    const { summary, stderr } = await command.end();
    expect(stderr).toMatch(/neither counts nor deletes the folder's 1 part.*--ring-earlier/);
    expect(textsIn(dir)).toEqual(['old', ...numbered(70, 95)]);
    expect(summary).toMatchObject({ records: 95, deleted: { parts: 7, records: 70 } });
    expect([older, ...summary.files]).toEqual(partsIn(dir));
    expect(eventsOf(dir, 'trigger')).toHaveLength(2);
    expect(readdirSync(dir)).toHaveLength(1 + 3 + 2);
  });

  test.each([[[]], [['--split-size', '3000']], [['--split-time', '1h']]])(
    'by size stays within it, with %j',
    async (split) => {
      const dir = tempFolder();
      const command = await recordLines('--dir', dir, '--keep-size', '10kB', ...split);
      command.write(numbered(0, 3000).join(''));
      await command.end();
      const size = partsIn(dir).reduce((sum, file) => sum + statSync(file).size, 0);
      expect(size).toBeLessThanOrEqual(10_000);
      expect(size).toBeGreaterThan(split.includes('1h') ? 5000 : 7000);
      expect(textsIn(dir)).toEqual(numbered(3000 - textsIn(dir).length, 3000));
    },
  );

  test('when asked, goes on over the parts of earlier runs with its prefix', async () => {
    const dir = tempFolder();
    const old = (name, text) => tempFile(name, logBytes([record(1, 0, text)]), dir);
    const others = [old('log_b2019_01_01__00_00_00.binlog', 'b'), old('log_mine.binlog', 'm')];
    for (const k of [1, 2, 3]) old(`log_2020_01_0${k}__00_00_00.binlog`, `old ${k}`);
    const events = tempFile('log_2020_01_01__00_00_00.events.jsonl', '', dir);
    const run = async (text) => {
      const ring = ['--split-count', '1', '--keep-parts', '3', '--ring-earlier'];
      const command = await recordLines('--dir', dir, ...ring);
      command.write(text);
      return (await command.end()).summary;
    };
    const left = () =>
      partsIn(dir)
        .filter((file) => !others.includes(file))
        .flatMap(textsOf);
    await run('');
    expect(left()).toEqual(['old 1', 'old 2', 'old 3']);
    expect((await run('a\nb\n')).deleted).toEqual({ parts: 0, records: 0, earlierParts: 2 });
    expect(left()).toEqual(['old 3', 'a\n', 'b\n']);
    await run('c\nd\ne\nf\n');
    expect(left().sort()).toEqual(['d\n', 'e\n', 'f\n']);
    expect([...others, events].map(existsSync)).toEqual([true, true, false]);
  });

  test('leaves a file that has taken the name of one of its parts', async () => {
    const dir = tempFolder();
    const command = await recordLines('--dir', dir, '--split-count', '1', '--keep-parts', '2');
    command.write('a\nb\n');
    await expect.poll(() => textsIn(dir)).toHaveLength(2);
    const [first] = partsIn(dir);
    writeFileSync(first, 'mine');
    command.write('c\nd\n');
    await command.end();
    expect(existsSync(first)).toBe(true);
  });

  test('can be followed while it turns', async () => {
    const dir = tempFolder();
    const command = await recordLines('--dir', dir, '--split-count', '1', '--keep-parts', '2');
    const follower = startCli(['cat', dir, '--follow', '--format', 'raw']);
    for (const line of numbered(0, 5)) {
      command.write(line);
      await expect.poll(() => follower.output().stdout).toContain(line);
    }
    expect(follower.output()).toMatchObject({ stdout: numbered(0, 5).join(''), stderr: '' });
  });
});

describe('a trigger', () => {
  const demo = (out, ...args) => cli('record', 'demo://', '--profile', 'ubx', '-o', out, ...args);

  test('keeps what surrounds a match of a field, and marks it', async () => {
    const out = newLog();
    const filter = 'NAV_PVT.numSV > 0 && time > 1 && time < 1.5';
    const stretch = ['--before', '500ms', '--after', '300ms', '--duration', '2.5s'];
    const { stdout, stderr } = await demo(out, '--trigger', filter, ...stretch, '--json');
    const marks = eventsOf(out, 'trigger').map(({ from }) => from);
    const times = recordsOf(out).map(({ time }) => time);
    expect(marks).toHaveLength(JSON.parse(stdout).matches);
    expect(times).toEqual(expect.arrayContaining(marks));
    expect(times[0]).toBeGreaterThanOrEqual(marks[0] - 500_000_000n);
    expect(times.at(-1)).toBeLessThanOrEqual(marks.at(-1) + 300_000_000n);
    expect(stderr).toContain(`Trigger: ${filter}`);
  });

  test('reads the values of lines, and tells of one that never came', async () => {
    const out = newLog();
    const command = await recordLines('-o', out, '--trigger', 'diff(Line.x) > 5 || Line.y > 0');
    command.write('x:1\nx:2\nx:9\nx:9\n');
    const { summary, stderr } = await command.end();
    expect(stderr).toContain('Line.y, which no record has held');
    expect([summary.matches, textsOf(out)]).toEqual([1, expect.arrayContaining(['x:9\n'])]);
  });

  test('that never matches leaves no file, and says so', async () => {
    const out = newLog();
    const { stderr } = await demo(out, '--trigger', 'id == 1', '--duration', '300ms');
    expect([readdirSync(join(out, '..')), stderr]).toEqual([[], expect.stringContaining('never')]);
  });
});

test('commands are sent at each connection and at their interval, and recorded', async () => {
  const out = newLog();
  const heard = [];
  const server = await tcpServer((socket) => {
    const k = heard.push('') - 1;
    socket.on('data', (data) => (heard[k] += data));
  });
  const sends = ['--send', 'init\\r\\n', '--every', '0', '--send', 'hex:3F', '--every', '20ms'];
  const command = startCli(['record', server.device, '-o', out, ...sends, '--record-sent', '9']);
  await expect.poll(() => heard[0]).toMatch(/^init\r\n\?{3,}$/);
  server.sockets[0].destroy();
  await expect.poll(() => heard[1]).toMatch(/^init\r\n\?{3,}$/);
  await said(command, 'Reading', 2);
  command.child.kill('SIGTERM');
  await command.done;
  expect(textsOf(out).join('')).toMatch(/^(init\r\n\?{3,}){2}$/);
  expect(new Set(recordsOf(out).map(({ id }) => id))).toEqual(new Set([9]));
});

test.each([
  [['-o', 'x', '--keep-parts', '2'], 'cannot be used with'],
  [['--dir', 'x', '--keep-parts', '2'], 'needs a limit for a part'],
  [['--dir', 'x', '--keep-size', '1MB', '--split-size', '2MB'], 'does not fit'],
  [['--dir', 'x', '--ring-earlier'], 'A ring needs'],
  [['-o', 'x', '--before', '1s'], 'need --trigger'],
  [['-o', 'x', '--trigger', 'id =='], 'In the trigger'],
  [['-o', 'x', '--trigger', 'id', '--after=-1s'], 'negative'],
  [['-o', 'x', '--record-sent', '1'], 'an id of their own'],
  [['-o', 'x', '--send', 'a'], 'nothing can be sent'],
  [['-o', 'x', '--send', 'a\\q'], 'no escape'],
])('refuses %j', async (args, words) => {
  const cwd = tempFolder();
  const { code, stderr } = await startCli(['record', 'demo://', ...args], { cwd }).done;
  expect([code, stderr, readdirSync(cwd)]).toEqual([2, expect.stringContaining(words), []]);
});
