import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { cli, startCli } from '../../testing/cli';
import { tempFile, tempFolder } from '../../testing/files';
import { recordsIn } from '../../testing/tools';

const RECORDS = Array.from({ length: 30 }, (_, n) => record(1 + (n % 2), n + 0.5, `n=${n + 10}`));
const newLog = () => tempFile('log.binlog', logBytes(RECORDS));
const beside = (file, name) => join(dirname(file), name);

test('cut replaces an output only when forced, and never its input', async () => {
  const log = newLog();
  const out = tempFile('out.binlog', 'precious');
  expect(await cli('cut', log, '-o', out)).toMatchObject({ code: 1 });
  expect(await cli('cut', log, '-o', log, '--force')).toMatchObject({ code: 1 });
  expect(readFileSync(out, 'utf8')).toBe('precious');
  const done = await cli('cut', log, '--id', '2', '--from', '27', '--rebase', '-o', out, '--force');
  expect(done).toMatchObject({ code: 0, stdout: '', stderr: expect.stringContaining('2 records') });
  expect(recordsIn(out)).toEqual([record(2, 0, 'n=37'), record(2, 2, 'n=39')]);
});

test('split and join give the same bytes back', async () => {
  const log = newLog();
  const [dir, out] = [beside(log, 'parts'), beside(log, 'joined.binlog')];
  expect((await cli('split', log, '--dir', dir, '--split-time', '9s')).stderr).toContain('3 parts');
  await cli('join', dir, '-o', out);
  expect(readFileSync(out)).toEqual(readFileSync(log));
});

test('merge shifts the input that is named', async () => {
  const log = newLog();
  const out = beside(log, 'out.binlog');
  await cli('merge', log, log, '--shift', '1=-250ms', '--id-offset', '1=100', '-o', out);
  expect(recordsIn(out).slice(0, 2)).toEqual([record(101, 0.25, 'n=10'), RECORDS[0]]);
});

test('cat, check and repair go on past damage', async () => {
  const log = tempFile('log.binlog', logBytes(RECORDS).fill(0, 207, 247));
  const out = beside(log, 'out.binlog');
  const stderr = expect.stringContaining('40 bytes skipped at offset 207');
  expect(await cli('cat', log, '--count')).toMatchObject({ code: 0, stdout: '28\n', stderr });
  expect(await cli('check', log)).toMatchObject({ code: 3, stdout: stderr });
  expect(await cli('repair', log, '-o', out)).toMatchObject({ code: 0, stderr });
  const { code, stdout } = await cli('check', out, '--json');
  expect([code, JSON.parse(stdout)]).toMatchObject([0, { records: 28, damage: [] }]);
});

test('every command finds the records that a changed size swallowed', async () => {
  const records = Array.from({ length: 900 }, (_, n) => record(1, n / 7 + 0.01, 'four'));
  const bytes = logBytes(records);
  bytes.writeInt32LE(4 + 20 * 300, 7 + 20 * 400 + 4);
  const log = tempFile('log.binlog', bytes);
  const stderr = expect.stringContaining('20 bytes skipped at offset 8,007');
  for (const command of ['cut', 'repair']) {
    const out = beside(log, `${command}.binlog`);
    expect(await cli(command, log, '-o', out)).toMatchObject({ code: 0, stderr });
    expect(recordsIn(out)).toEqual(records.toSpliced(400, 1));
  }
  expect(await cli('cat', log, '--count')).toMatchObject({ stdout: '899\n', stderr });
  expect(await cli('check', log)).toMatchObject({ code: 3, stdout: stderr });
});

test('check says that it is in doubt, and cat and repair keep the record', async () => {
  const records = RECORDS.toSpliced(20, 0, record(7, 3_000_000_012n, 'abcd'));
  const log = tempFile('log.binlog', logBytes(records));
  const out = beside(log, 'out.binlog');
  const stderr = expect.stringContaining('record 20 at offset 407 is in doubt');
  const checked = await cli('check', log);
  expect(checked).toMatchObject({ code: 3, stdout: stderr });
  expect(checked.stdout).toContain('In doubt: 31 records in 1 part');
  expect(JSON.parse((await cli('check', log, '--json')).stdout)).toMatchObject({
    verdict: 'in doubt',
    damage: [],
    doubts: [{ offset: 407, length: 20, record: 20 }],
  });
  expect(await cli('cat', log, '--count')).toMatchObject({ code: 0, stdout: '31\n', stderr });
  expect(await cli('repair', log, '-o', out)).toMatchObject({ code: 0, stderr });
  expect(recordsIn(out)).toEqual(records);
});

test.each(['csv', 'mcap'])('export and import go by the extension .%s', async (extension) => {
  const log = newLog();
  const [away, back] = [beside(log, `a.${extension}`), beside(log, 'back.binlog')];
  await cli('export', log, '--records', '5:', '-o', away);
  await cli('import', away, '-o', back);
  expect(recordsIn(back)).toEqual(RECORDS.slice(5));
});

test('a failed import names the line and leaves nothing', async () => {
  const csv = tempFile('a.csv', 'time,id,data\n1,1,ab\n2,1,xy\n');
  const { code, stderr } = await cli('import', csv, '-o', beside(csv, 'out.binlog'));
  expect([code, stderr]).toEqual([1, expect.stringContaining('a.csv, line 3')]);
  expect(readdirSync(dirname(csv))).toEqual(['a.csv']);
});

test.each([
  [['split', '--dir', 'parts'], '--split-size'],
  [['split', '--dir', 'parts', '--split-size', '0'], 'above 0'],
  [['merge', '--shift', '1=5', '-o', 'out.binlog'], 'no input 1'],
  [['merge', '--shift', '5', '-o', 'out.binlog'], 'K=VALUE'],
  [['export', '-o', 'out.xlsx'], '.parquet'],
])('%j is a wrong call', async (args, text) => {
  const { code, stderr } = await startCli([...args, newLog()], { cwd: tempFolder() }).done;
  expect([code, stderr]).toEqual([2, expect.stringContaining(text)]);
});

describe.skipIf(process.platform === 'win32')('an export that is stopped', () => {
  test.each([
    ['SIGINT', 0],
    ['SIGKILL', 1],
  ])('by %s has no file under its name', async (signal, hiddenFiles) => {
    // Sparse, so that there is much to export and little to write first.
    const log = tempFile('log.binlog', logBytes([]));
    const head = Buffer.from('01000000' + '00001000' + '0'.repeat(16), 'hex');
    for (let k = 1; k <= 2000; k++) {
      writeFileSync(log, head, { flag: 'a' });
      truncateSync(log, 7 + k * (16 + 2 ** 20));
    }
    const folder = tempFolder();
    const { child, done } = startCli(['export', log, '-o', join(folder, 'out.csv')]);
    await expect.poll(() => readdirSync(folder)).toHaveLength(1);
    child.kill(signal);
    await done;
    expect(existsSync(join(folder, 'out.csv'))).toBe(false);
    expect(readdirSync(folder)).toHaveLength(hiddenFiles);
  });
});
