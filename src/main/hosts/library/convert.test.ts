import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { tempFile, tempFolder } from '../../testing/files';
import { exportRecords, importFiles, LogReader, Profile } from '.';

async function imported(files, options?) {
  const outcome = await importFiles(files, join(tempFolder(), 'a.binlog'), options);
  const log = new LogReader(outcome.file);
  onTestFinished(() => log.close());
  return { ...outcome, log };
}

const CONSOLE = 'volts,amps\n12.1,0.5\n11.8,2.5\n';

test('tables are imported in order, with the profile that reads them', async () => {
  const files = ['t;v\n250;1,5\n', 't;v\n500;2,5\n'].map((text) => tempFile('a.csv', text));
  const { log, profile, file } = await imported(files, { timeUnit: 'ms' });
  expect([...log].map((record) => [record.time, Profile.load(profile).decode(record)])).toEqual([
    [250_000_000n, { message: 'Row', fields: { v: 1.5 } }],
    [500_000_000n, { message: 'Row', fields: { v: 2.5 } }],
  ]);
  await expect(importFiles(files, file)).rejects.toMatchObject({ code: 'exists' });
});

test('a learned profile names rows by their header, and the given one stays as it was', async () => {
  const { log, profile } = await imported(tempFile('a.txt', CONSOLE));
  const [lines, ubx] = [Profile.load(profile), Profile.load('ubx')];
  expect(log.learn(lines).decode(log.read(1)).fields).toMatchObject({ volts: 12.1, amps: 0.5 });
  expect(lines.decode(log.read(1)).fields).toMatchObject({ values: [12.1, 0.5] });
  expect(log.learn(ubx)).toBe(ubx);
});

test('an export has the learned fields of what is selected, and imports again', async () => {
  const { log } = await imported(tempFile('a.txt', CONSOLE));
  const file = join(tempFolder(), 'a.csv');
  const selection = { profile: Profile.load('lines'), where: 'Line.amps > 1' };
  expect(await exportRecords(log, file, selection)).toMatchObject({ records: 1, warnings: [] });
  expect(readFileSync(file, 'utf8')).toMatch(/Line\.volts,Line\.amps,error\s+2,.*,11\.8,2\.5,\s+$/);
  expect([...(await imported(file)).log]).toEqual([{ ...log.read(2), n: 0 }]);

  await expect(exportRecords(log, file)).rejects.toMatchObject({ code: 'exists' });
  await exportRecords(log, file, { format: 'jsonl', force: true, records: [0, 1] });
  expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({ n: 0, size: 11 });
});
