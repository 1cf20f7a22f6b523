import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { CLI, cli } from '../../testing/cli';
import { eventsOf, recorded, said, textsOf } from '../../testing/devices';
import { tempFile, tempFolder } from '../../testing/files';
import { HAS_NAMESPACES, numbered, partsIn, recordLines, textsIn } from '../../testing/recording';

const newLog = () => join(tempFolder(), 'out.binlog');
const HAS_STRACE = spawnSync('strace', ['-o', '/dev/null', 'true']).status === 0;

describe('an output that another program touches', () => {
  test.each([
    ['deleted', (out) => fs.rmSync(out)],
    ['deleted with its folder', (out) => fs.rmSync(join(out, '..'), { recursive: true })],
    ['moved', (out) => fs.renameSync(out, newLog())],
  ])('is saved whole when it is %s', async (_, harm) => {
    const out = newLog();
    const lines = numbered(0, 150_000);
    const command = await recordLines('-o', out);
    command.write(lines.slice(0, -1000).join(''));
    await expect.poll(() => fs.statSync(out).size).toBeGreaterThan(3e6);
    harm(out);
    command.write(lines.slice(-1000, -1).join(''));
    await said(command, 'is saved there again');
    command.write(lines.at(-1));
    expect(await command.end()).toMatchObject({ code: 0, summary: { files: [out] } });
    expect(textsOf(out).join('')).toBe(lines.join(''));
  });

  test('is saved when it goes just before the end, and never over the file in its place', async () => {
    const out = newLog();
    const command = await recordLines('-o', out);
    command.write('a\n');
    await recorded(out, ['a\n']);
    fs.renameSync(tempFile('other', 'theirs'), out);
    const { summary } = await command.end();
    expect(summary.files.map(textsOf)).toEqual([['a\n']]);
    expect(fs.readFileSync(out, 'utf8')).toBe('theirs');
  });

  test('counts and marks the closed parts that went with the folder', async () => {
    const dir = join(tempFolder(), 'logs');
    const command = await recordLines('--dir', dir, '--split-count', '2');
    command.write('a\nb\nc\n');
    await expect.poll(() => textsIn(dir)).toHaveLength(3);
    fs.rmSync(dir, { recursive: true });
    await said(command, 'changed 2 records');
    expect((await cli('record', 'demo://', '--dir', dir)).stderr).toContain('another recorder');
    command.write('d\ne\n');
    const { summary } = await command.end();
    expect(summary).toMatchObject({ records: 5, lostRecords: 2, files: partsIn(dir) });
    expect(textsIn(dir)).toEqual(['c\n', 'd\n', 'e\n']);
    expect(eventsOf(dir, 'removed')).toMatchObject([{ count: 2 }]);
  });

  test.each(['-o', '--dir'])('is begun anew when it is emptied, with %s', async (flag) => {
    const dir = tempFolder();
    const command = await recordLines(flag, flag === '-o' ? join(dir, 'a.binlog') : dir);
    command.write('a\nb\n');
    await expect.poll(() => textsIn(dir)).toHaveLength(2);
    fs.truncateSync(partsIn(dir)[0]);
    await said(command, 'cut short');
    command.write('c\n');
    expect((await command.end()).summary).toMatchObject({ records: 3, lostRecords: 2 });
    expect(textsIn(dir)).toEqual(['c\n']);
  });
});

describe('a second writer', () => {
  const refused = { code: 1, stderr: expect.stringContaining('another recorder') };

  test('is refused a live file, under any name and by any command', async () => {
    const [out, link] = [newLog(), newLog()];
    const first = await recordLines('-o', out);
    first.write('a\n');
    await recorded(out, ['a\n']);
    fs.symlinkSync(out, link);
    const other = tempFile('other.binlog', logBytes([record(1, 0, 'x')]));
    expect(await cli('record', 'demo://', '-o', link, '--force')).toMatchObject(refused);
    expect(await cli('cut', other, '-o', out, '--force')).toMatchObject(refused);
    await first.end();
    expect(textsOf(out)).toEqual(['a\n']);
    expect(fs.readdirSync(join(out, '..'))).toEqual(['out.binlog']);
  });

  test('is refused a live folder, and gets that of a recorder that was killed', async () => {
    const dir = tempFolder();
    const second = (...args) => cli('record', 'demo://', '--count', '1', ...args);
    const first = await recordLines('--dir', dir);
    expect(await second('--dir', dir, '--prefix', 'b_')).toMatchObject(refused);
    expect(await second('-o', partsIn(dir)[0], '--force')).toMatchObject(refused);
    first.child.kill('SIGKILL');
    await first.done;
    expect((await second('--dir', dir)).code).toBe(0);
  });
});

describe('--force', () => {
  test('keeps the old file until the new one has a record, and takes its events away', async () => {
    const out = tempFile('out.binlog', 'old');
    const stale = tempFile('out.events.jsonl', 'of the old one', join(out, '..'));
    await (await recordLines('-o', out, '--force')).end();
    await cli('record', 'demo://', '-o', out, '--force', '--min-free', '9000TB');
    expect(fs.readFileSync(out, 'utf8')).toBe('old');
    const command = await recordLines('-o', out, '--force');
    command.write('new\n');
    await expect.poll(() => fs.existsSync(stale)).toBe(false);
    await command.end();
    expect([textsOf(out), fs.readdirSync(join(out, '..'))]).toEqual([['new\n'], ['out.binlog']]);
  });
});

describe.skipIf(!HAS_NAMESPACES)('on a disk that fills', () => {
  /** Runs `script` in a file system of 64 KiB, and gives what it said and the files that it left. */
  function onSmallDisk(script) {
    const [disk, left] = [tempFolder(), tempFolder()];
    const input = tempFile('lines', numbered(0, 20_000).join(''));
    const recorder = `record() { "${process.execPath}" "${CLI}" record "${input}" --profile lines --min-free 0 "$@"; }`;
    const all = `${recorder}; mount -t tmpfs -o size=64k x "$0" && cd "$0" && ${script}; cp -r . "$1"`;
    const { stderr } = spawnSync('unshare', ['-rm', 'sh', '-c', all, disk, left]);
    return { stderr: String(stderr), left };
  }

  test('no empty part is left, and the count is of what was stored', () => {
    const { stderr, left } = onSmallDisk('record --dir . --split-count 300');
    const texts = textsIn(left);
    expect(stderr).toContain('the disk is full');
    expect(stderr).toContain(`Recorded ${texts.length.toLocaleString('en-US')} records`);
    expect(texts).toEqual(numbered(0, texts.length));
    expect(fs.readdirSync(left).filter((name) => !textsOf(join(left, name)).length)).toEqual([]);
  });

  test.each([52, 64])('--force leaves the old file as it was, with %i KiB taken', (taken) => {
    const { stderr, left } = onSmallDisk(
      `echo old > a.binlog; head -c ${taken}k /dev/zero > filler; record -o a.binlog --force`,
    );
    expect(stderr).toContain('the disk is full');
    expect(fs.readFileSync(join(left, 'a.binlog'), 'utf8')).toBe('old\n');
  });
});

test.skipIf(!HAS_STRACE)(
  'syncs each part and the folder, and the open part, off the reading thread',
  () => {
    const [dir, trace] = [tempFolder(), join(tempFolder(), 'trace')];
    const args = ['record', 'demo://', '--dir', dir, '--split-time', '2.5s', '--duration', '3.5s'];
    const traced = ['-fy', '--seccomp-bpf', '-o', trace, '-e', 'trace=fsync,execve'];
    spawnSync('strace', [...traced, process.execPath, CLI, ...args]);
    const [start, ...calls] = fs.readFileSync(trace, 'utf8').split('\n');
    const syncsOf = (path) => calls.filter((call) => call.includes(`<${path}>`));
    expect([dir, ...partsIn(dir)].filter((path) => syncsOf(path).length === 0)).toEqual([]);
    expect(syncsOf(partsIn(dir)[0]).length).toBeGreaterThan(1);
    expect(syncsOf(partsIn(dir)[0]).map((call) => parseInt(call))).not.toContain(parseInt(start));
  },
);
