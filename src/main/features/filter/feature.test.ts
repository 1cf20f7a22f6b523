import { expect, it } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { tempFile } from '../../testing/files';
import { engineOn, ovenFiles, ovenRecord } from '../../testing/oven';

const cellsOf = async (call, from, count) =>
  (await call('rows.get', { from, count })).rows.map(({ cells }) => cells);
const copy = async (call, form, ...stretches) =>
  (await call('rows.copy', { form, stretches })).text;

it('shows formulas as columns, whose values no filter changes', async () => {
  const { parts, profile } = ovenFiles();
  const { call, until } = await engineOn([parts[0]], profile);
  for (const text of ['Oven.wall / 3', 'Oven.mode', 'diff(Oven.wall)'])
    await call('columns.add', { text });
  await until({ rows: { columns: ['Oven.wall / 3', 'mode', 'diff(Oven.wall)'] } });
  expect(await cellsOf(call, 4, 2)).toEqual([
    ['-1.3333333', '=off', '-1'],
    ['', '', ''],
  ]);
  await call('filter.set', { filter: 'Oven.wall in (-3, -12)' });
  await until({ rows: { count: 2 } });
  expect(await cellsOf(call, 1, 1)).toEqual([['-4', 'heating', '-1']]);
  await expect(call('columns.add', { text: 'Oven.wal + 1' })).rejects.toThrow('wal');
});

it('works out a formula that remembers, far into a log and with no profile', async () => {
  const records = Array.from({ length: 100_000 }, (_, k) => record(1, k, Buffer.of(2)));
  const { call, until } = await engineOn([tempFile('long.binlog', logBytes(records))]);
  await call('columns.add', { text: 'integral(data[0])' });
  expect(await copy(call, 'table', [99_000, 99_000])).toContain('\t198000\t');
  expect(await cellsOf(call, 99_999, 1)).toEqual([['…']]);
  await until({ cellRevision: 1 });
  expect(await cellsOf(call, 99_999, 1)).toEqual([['199998']]);
  expect(await cellsOf(call, 40_000, 2)).toEqual([['80000'], ['80002']]);
  await expect(copy(call, 'hex', [0, 99_999])).rejects.toThrow('At most 10,000 rows');
});

it('copies rows as a table, hex and JSON', async () => {
  const { parts, profile } = ovenFiles();
  const { call } = await engineOn([parts[0]], profile);
  expect(
    (await copy(call, 'table', [5, 5], [4, 5])).split('\n').map((line) => line.split('\t')),
  ).toEqual([
    [
      'n',
      'time',
      'id',
      'message',
      'size',
      'Oven.`t °C`',
      'Oven.wall',
      'Oven.mode',
      'Oven.ticks',
      'data',
    ],
    ['4', '4.000000000', '1', 'Oven', '13', '4', '-4', "'=off", "'9223372036854775812", ''],
    ['5', '4.500000000', '2', '', '9', '', '', '', '', "'64 6f 6f 72 20 6f 70 65 6e"],
    [''],
  ]);
  expect(await copy(call, 'hex', [5, 5])).toBe('64 6f 6f 72 20 6f 70 65 6e\n');
  expect(JSON.parse(await copy(call, 'json', [21, 99]))).toMatchObject([
    { n: 21, time: '20.000000000', fields: { wall: -20, ticks: '9223372036854775828' } },
  ]);
});

it.each([
  ['=1+1', "'=1+1"],
  ['007', "'007"],
  ['1-2', "'1-2"],
  ['MAR1', "'MAR1"],
  ['TRUE', "'TRUE"],
  ['a\t=b "c"', '"a\t=b ""c"""'],
  ['door open', 'door open'],
])('keeps the text %j as text in a spreadsheet', async (note, cell) => {
  const data = Buffer.concat([ovenRecord(1).data, Buffer.from(note)]);
  const file = tempFile('a.binlog', logBytes([record(1, 1, data)]));
  const { call } = await engineOn([file], ovenFiles().profile);
  expect((await copy(call, 'table', [0, 0])).slice(-cell.length - 2)).toBe(`\t${cell}\n`);
});
