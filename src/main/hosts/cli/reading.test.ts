import { appendFileSync, linkSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { logBytes, record, recordBytes } from '../../../shared/testing/binlog';
import { cli, startCli } from '../../testing/cli';
import { tempFile, tempFolder } from '../../testing/files';

function twoParts() {
  const folder = tempFolder();
  const files = [
    tempFile('run_2.binlog', logBytes([record(1, 0.5, 'ab'), record(-5, 1.5, '')], 'hi'), folder),
    tempFile('run_10.binlog', logBytes([record(1, 0.25, 'cde')]), folder),
  ];
  return { folder, files };
}

describe('info', () => {
  it('prints the JSON of the contract', async () => {
    const { folder, files } = twoParts();
    expect(JSON.parse((await cli('info', folder, '--json')).stdout)).toEqual({
      version: 0x32,
      records: 3,
      bytes: 73,
      start: '0.500000000',
      end: '1.750000000',
      header: '6869',
      parts: [
        { file: files[0], records: 2, offset: '0.000000000' },
        { file: files[1], records: 1, offset: '1.500000000' },
      ],
      ids: [
        { id: -5, count: 1, minSize: 0, maxSize: 0, start: '1.500000000', end: '1.500000000' },
        { id: 1, count: 2, minSize: 2, maxSize: 3, start: '0.500000000', end: '1.750000000' },
      ],
      damage: [],
    });
  });

  it('succeeds on a cut log, with a warning that names the offset', async () => {
    const file = tempFile(
      'a.binlog',
      logBytes([record(1, 1, 'a'), record(1, 2, 'bc')]).subarray(0, -1),
    );
    const { code, stdout, stderr } = await cli('info', file);
    expect([code, stdout, stderr]).toEqual([
      0,
      expect.stringMatching(/Records +1\n/),
      expect.stringContaining('offset 24'),
    ]);
  });
});

describe('cat', () => {
  it('prints JSON Lines, raw payloads and a count', async () => {
    const { folder } = twoParts();
    const out = async (...args) => (await cli('cat', folder, ...args)).stdout;
    expect(await out('--format', 'jsonl', '--records', '2:')).toBe(
      '{"n":2,"time":"1.750000000","id":1,"size":3,"data":"636465"}\n',
    );
    expect(await out('--format', 'raw')).toBe('abcde');
    expect(await out('--count', '--id', '1', '--from', '500ms', '--to', '1.75')).toBe('1\n');
    expect(await out('--count', '--time', 'keep', '--to', '1')).toBe('2\n');
  });

  it('finds bytes in every block of a long log', async () => {
    const records = Array.from({ length: 5000 }, (_, n) =>
      record(1, n + 1, n % 700 === 300 ? 'a needle' : 'hay'),
    );
    const file = tempFile('a.binlog', logBytes(records));
    const needle = Buffer.from('needle').toString('hex');
    expect((await cli('cat', file, '--count', '--contains', needle)).stdout).toBe('7\n');
  });

  it('follows a folder as records and parts are added', async () => {
    const { folder, files } = twoParts();
    const { output } = startCli(['cat', folder, '--follow', '--format', 'raw']);
    await expect.poll(() => output().stdout).toBe('abcde');
    appendFileSync(files[1], recordBytes(record(1, 1, 'f')));
    tempFile('run_11.binlog', logBytes([record(1, 0, 'g')]), folder);
    await expect.poll(() => output().stdout).toBe('abcdefg');
  });

  it('ends quietly when its pipe is closed', async () => {
    const file = tempFile('a.binlog', logBytes(Array(50_000).fill(record(1, 1, 'some payload'))));
    const { child, done } = startCli(['cat', file]);
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await done).toMatchObject({ code: 0, stderr: '' });
  });
});

describe('join', () => {
  it('writes the parts as one file, with the user header and every odd record', async () => {
    const output = join(tempFolder(), 'out.binlog');
    expect((await cli('join', twoParts().folder, '-o', output)).code).toBe(0);
    expect(readFileSync(output)).toEqual(
      logBytes([record(1, 0.5, 'ab'), record(-5, 1.5, ''), record(1, 1.75, 'cde')], 'hi'),
    );
  });

  it('replaces a file only with --force, and an input under no name', async () => {
    const { folder, files } = twoParts();
    const output = tempFile('out.binlog', 'mine');
    expect(await cli('join', folder, '-o', output)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--force'),
    });
    expect(readFileSync(output, 'utf8')).toBe('mine');
    expect((await cli('join', folder, '-o', output, '--force')).code).toBe(0);
    const link = join(tempFolder(), 'link.binlog');
    linkSync(files[0], link);
    expect(await cli('join', folder, '-o', link, '--force')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('also an input'),
    });
  });

  it('leaves nothing behind when it fails half way', async () => {
    const folder = tempFolder();
    for (const name of ['a', 'b'])
      tempFile(`${name}.binlog`, logBytes([record(1, 1.7e9, 'x')]), folder);
    const out = tempFolder();
    const { code, stderr } = await cli(
      'join',
      folder,
      '--time',
      'append',
      '-o',
      join(out, 'out.binlog'),
    );
    expect([code, stderr, readdirSync(out)]).toEqual([
      1,
      expect.stringContaining(`record 1 of ${out}/out.binlog`),
      [],
    ]);
  });
});

it.each([
  [['info'], 2, 'missing required argument'],
  [['nonsense'], 2, 'unknown command'],
  [['cat', 'x', '--from', 'soon'], 2, '"soon" is not a time'],
  [['info', 'x', '--time', 'never'], 2, 'auto, append, names, keep'],
  [['info', 'absent.binlog'], 1, 'there is no such file'],
])('%j exits with %i', async (args, code, message) =>
  expect(await cli(...args)).toMatchObject({
    code,
    stdout: '',
    stderr: expect.stringContaining(message),
  }),
);
