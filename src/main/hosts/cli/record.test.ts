import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { ubxFrame } from '../../../shared/testing/frames';
import { CLI, cli, startCli } from '../../testing/cli';
import { recorded, recordsOf, said, textsOf } from '../../testing/devices';
import { SAMPLES, tempFile, tempFolder } from '../../testing/files';

const newLog = () => join(tempFolder(), 'out.binlog');
const POSIX = process.platform !== 'win32';

describe('from a file', () => {
  const frames = [ubxFrame(0x107, 'one'), ubxFrame(0x104, 'two')];
  const broken = Buffer.from(frames[0]).fill(0, 7, 8);
  const stream = Buffer.concat([Buffer.from('noise'), frames[0], broken, frames[1]]);

  test('frames it, and sums up', async () => {
    const out = newLog();
    const { code, stdout } = await cli(
      'record',
      `file://${tempFile('s', stream)}`,
      '--profile',
      'ubx',
      '-o',
      out,
      '--json',
    );
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toEqual({
      records: 2,
      bytes: 22,
      missedBytes: 16,
      badChecksums: 1,
      dropped: 0,
      files: [out],
    });
    expect(recordsOf(out).map(({ id }) => id)).toEqual([0x107, 0x104]);
  });

  test('with --keep-missed a wrong profile loses nothing, and reframe mends it', async () => {
    const [wrong, mended] = [newLog(), newLog()];
    await cli(
      'record',
      tempFile('s', stream),
      '--profile',
      'nmea',
      '--keep-missed',
      '99',
      '-o',
      wrong,
    );
    expect(recordsOf(wrong)).toMatchObject([{ id: 99, data: Uint8Array.from(stream) }]);
    const { stdout } = await cli('reframe', wrong, '--profile', 'ubx', '-o', mended, '--json');
    expect(JSON.parse(stdout)).toMatchObject({ records: 2, missedBytes: 16 });
    const { time } = recordsOf(wrong)[0];
    expect(recordsOf(mended)).toEqual([
      record(0x107, time, frames[0]),
      record(0x104, time, frames[1]),
    ]);
  });

  test('splits, stores a user header, and stops at a count', async () => {
    const dir = tempFolder();
    const lines = tempFile('s', 'a\nb\nc\nd\ne\nf\n');
    await cli(
      'record',
      lines,
      '--profile',
      'lines',
      '--dir',
      dir,
      '--prefix',
      'run_',
      '--split-count',
      '2',
      '--count',
      '5',
      '--header',
      'CAFE',
    );
    const parts = readdirSync(dir)
      .sort()
      .map((name) => join(dir, name));
    expect(parts.map(textsOf)).toEqual([['a\n', 'b\n'], ['c\n', 'd\n'], ['e\n']]);
    expect(parts[0]).toMatch(/run_\d{4}_\d\d_\d\d__/);
    expect(readFileSync(parts[2]).subarray(0, 13).toString('latin1')).toBe(
      'BINLOG2\x02\0\0\0\xca\xfe',
    );
  });

  test('gives each of several devices its own extractor and ids', async () => {
    const out = newLog();
    const devices = [tempFile('a', 'a\n'), tempFile('b', frames[0]), tempFile('c', 'c\n')];
    const each = (flag, ...values) => values.flatMap((value) => [flag, value]);
    await cli(
      'record',
      ...devices,
      ...each('--profile', 'lines', 'ubx', 'lines'),
      ...each('--id-offset', '0', '0x1000', '0'),
      '--id',
      '5',
      '-o',
      out,
    );
    expect(
      recordsOf(out)
        .map(({ id }) => id)
        .sort((a, b) => a - b),
    ).toEqual([5, 7, 0x1107]);
  });

  test('takes devices and chained filters from a connection file in UTF-16', async () => {
    const out = newLog();
    const text = `\ufeffdevice.in = file://${tempFile('s', '..<abc')} (ro)
      device.in.disconnectTimeout = 3
      filter.f.device = in\nfilter.f.splitMode = header\nfilter.f.header = 0x3c\nfilter.f.payloadSize = 3
      filter.g.device = f\nfilter.g.splitMode = size\nfilter.g.packetSize = 2`;
    const { stderr } = await cli(
      'record',
      '--config',
      tempFile('c.conf', Buffer.from(text, 'utf16le')),
      '-o',
      out,
    );
    expect(stderr).toContain('disconnectTimeout is not used');
    expect(textsOf(out)).toEqual(['<abc', '<a', 'bc']);
    expect(recordsOf(out).map(({ id }) => id)).toEqual([1, 2, 2]);
  });

  test('plays binlog:// with its ids, on its schedule', async () => {
    const out = newLog();
    const dir = tempFolder();
    tempFile('a_1.binlog', logBytes([record(7, 0, 'x'), record(9, 2, 'y')]), dir);
    tempFile('b_1.binlog', logBytes([record(1, 0, 'other')]), dir);
    await cli('record', `binlog://${dir}:a_:1:10X`, '-o', out);
    const [first, second] = recordsOf(out);
    expect([first.id, second.id, textsOf(out)]).toEqual([7, 9, ['x', 'y']]);
    expect(second.time).toBeGreaterThanOrEqual(200_000_000n);
  });

  test.skipIf(!SAMPLES)('the built-in profiles frame real streams', async () => {
    const answers = JSON.parse(readFileSync(join(SAMPLES, 'captures', 'expected.json')));
    for (const kind of ['ubx', 'nmea', 'rtcm3', 'mavlink']) {
      const { file, frames, frame_bytes } = answers.find((answer) => answer.kind === kind);
      const { stdout } = await cli(
        'record',
        join(SAMPLES, 'captures', file),
        '--profile',
        kind,
        '-o',
        newLog(),
        '--json',
      );
      expect(JSON.parse(stdout)).toMatchObject({ records: frames, bytes: frame_bytes });
    }
  });
});

describe('while it runs', () => {
  const fromStdin = (out, ...more) => startCli(['record', '-', '-o', out, ...more]);

  test('after kill -9 the file holds what was read, missed bytes too', async () => {
    const out = newLog();
    const command = fromStdin(out, '--profile', 'ubx', '--keep-missed', '9');
    command.child.stdin.write(Buffer.concat([ubxFrame(1, 'a'), Buffer.from('some noise')]));
    await expect.poll(() => recordsOf(out).map(({ id }) => id)).toEqual([1, 9]);
    command.child.kill('SIGKILL');
    await command.done;
    expect(recordsOf(out)).toHaveLength(2);
  });

  test('an idle gap ends the last frame, with no further read', async () => {
    const out = newLog();
    const command = fromStdin(
      out,
      '--profile',
      tempFile('p.yaml', 'name: p\nframing: { mode: idle, timeout: 30 }'),
    );
    command.child.stdin.write('burst');
    await recorded(out, ['burst']);
  });

  test.skipIf(!POSIX)('SIGUSR2 pauses it, and SIGTERM ends it well', async () => {
    const out = newLog();
    const command = fromStdin(out, '--profile', 'lines');
    const { child } = command;
    child.stdin.write('a\n');
    await recorded(out, ['a\n']);
    child.kill('SIGUSR2');
    await said(command, 'Paused');
    await new Promise((written) => child.stdin.write('dropped\n'.repeat(200_000), written));
    await sleep(300);
    child.kill('SIGUSR2');
    await said(command, 'Resumed');
    child.stdin.write('b\n');
    await expect.poll(() => textsOf(out).at(-1)).toBe('b\n');
    child.kill('SIGTERM');
    expect((await command.done).code).toBe(0);
    expect(textsOf(out).length).toBeLessThan(100_000);
  });

  test('--duration ends it, and an empty recording leaves no file', async () => {
    const out = newLog();
    const { code, stderr } = await fromStdin(out, '--duration', '100ms').done;
    expect([code, existsSync(out)]).toEqual([0, false]);
    expect(stderr).toContain('Nothing was recorded');
  });

  test.skipIf(!POSIX)('a named pipe with no writer does not keep it from ending', async () => {
    const pipe = join(tempFolder(), 'pipe');
    spawnSync('mkfifo', [pipe]);
    expect(
      (await cli('record', `file://${pipe}`, '--duration', '100ms', '-o', newLog())).code,
    ).toBe(0);
  });

  test('the demo device gives frames that the ubx profile takes', async () => {
    const out = newLog();
    await cli('record', 'demo://', '--profile', 'ubx', '--count', '2', '-o', out);
    expect(recordsOf(out).map(({ id }) => id)).toEqual([0x107, 0x107]);
  });
});

describe('when the disk fails', () => {
  test.skipIf(!POSIX)('a failed write ends it with an error and a valid file', async () => {
    const out = newLog();
    const input = tempFile('s', 'a line\n'.repeat(10_000));
    const args = [process.execPath, CLI, 'record', input, '--profile', 'lines', '-o', out];
    const child = spawn('sh', ['-c', 'ulimit -f 20; exec "$@"', 'sh', ...args]);
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    expect((await once(child, 'close'))[0]).toBe(1);
    expect(stderr).toContain(`Cannot write ${out}`);
    expect(recordsOf(out).length).toBeGreaterThan(100);
    const info = JSON.parse((await cli('info', out, '--json')).stdout);
    expect(info).toMatchObject({ records: recordsOf(out).length, damage: [] });
  });

  test('it stops rather than fill the disk', async () => {
    const { code, stderr } = await cli('record', 'demo://', '--min-free', '9000TB', '-o', newLog());
    expect(code).toBe(1);
    expect(stderr).toMatch(/is full.*must stay so/);
  });
});

describe('refuses', () => {
  test.each([
    [['-o', 'x'], 'Name a device'],
    [['-'], '-o FILE or --dir'],
    [['nope://x', '-o', 'x'], 'no kind of device'],
    [['-', '-o', 'x', '--split-count', '2'], 'cannot be used with'],
    [['-', '-o', 'x', '--id', '0'], 'from 1'],
    [['-', '-o', 'x', '--keep-missed', '1'], 'an id of their own'],
    [['-', '-o', 'x', '--profile', 'ubx', '--profile', 'nmea'], '2 times for 1 device'],
    [['demo:// (wo)', '-o', 'x'], 'write-only'],
  ])('%j', async (args, words) => {
    const { code, stderr } = await startCli(['record', ...args], { cwd: tempFolder() }).done;
    expect([code, stderr]).toEqual([2, expect.stringContaining(words)]);
  });

  test('to replace a file unasked, its own input, or any file for a device that fails', async () => {
    const out = newLog();
    writeFileSync(out, 'precious');
    expect((await cli('record', 'demo://', '-o', out)).stderr).toContain('--force');
    expect((await cli('record', `file://${out}`, '-o', out, '--force')).stderr).toContain(
      'also an input',
    );
    expect((await cli('record', `file://${out}.absent`, '-o', out, '--force')).code).toBe(1);
    expect(readFileSync(out, 'utf8')).toBe('precious');
  });
});
