import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { expect, it } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { tempFile, tempFolder } from '../../testing/files';
import { engineOn } from '../../testing/oven';

const tenSeconds = (from) => logBytes([record(1, from, 'a'), record(1, from + 10, 'b')]);
const dated = (stamp) => `rig_2026_01_${stamp}`;

it.each([
  ['runs that each start at zero', { run1: 0, run2: 0, run3: 0 }, 0],
  ['files that are only numbers', { 17: 0, 2024: 0 }, 0],
  ['numbered files with one clock', { a_2: 10, a_1: 0, a_3: 20, a_4: 9000 }, 2],
  ['files that are called parts', { 'a-part2': 0, 'a-part1': 0 }, 1],
  ['another day', { [dated('02__10_00_00')]: 0, [dated('03__10_00_10')]: 0 }, 0],
  [
    'one recording of two',
    Object.fromEntries(
      ['10_00_10', '10_00_00', '10_00_20', '15_00_00'].map((at) => [dated(`02__${at}`), 0]),
    ),
    2,
  ],
])('offers as parts only what carries a log on: %s', async (_, starts, siblings) => {
  const folder = tempFolder();
  const [first] = Object.entries(starts).map(([name, start]) =>
    tempFile(`${name}.binlog`, tenSeconds(start), folder),
  );
  const { until, call } = await engineOn([first]);
  await until({ log: { records: 2, siblings } });
  await call('parts.addSiblings');
  await until({ log: { records: 2 + 2 * siblings } });
});

it('drops the errors of a log with the log', async () => {
  const [gone, next] = ['a', 'b'].map((name) => tempFile(`${name}.binlog`, tenSeconds(0)));
  const { until, call } = await engineOn([gone]);
  fs.rmSync(gone);
  await until({ notices: [{ kind: 'error' }] });
  await call('log.open', { paths: [next] });
  await until({ notices: [] });
});

it('starts file dialogs where the user last was, and never in the cache', async () => {
  const file = tempFile('a.binlog', tenSeconds(0));
  const { until, call } = await engineOn([file]);
  await call('demo.open');
  await until({ place: { folder: dirname(file), file: expect.stringContaining('rover_') } });
});
