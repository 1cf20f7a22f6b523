import { expect, it } from 'vitest';
import { logBytes } from '../../../shared/testing/binlog';
import { SECOND } from '../../../shared/time';
import { tempFile } from '../../testing/files';
import { engineOn, HEAT, ovenFiles, ovenRecord } from '../../testing/oven';

const WHOLE = { from: 0n, to: 21n * SECOND };
const OTHER = `${HEAT.field} in run 1`;

/** The other run was recorded from 105 s on, when the oven had 5 °C. */
async function compared() {
  const { folder, parts, profile } = ovenFiles();
  const records = Array.from({ length: 10 }, (_, k) => ({
    ...ovenRecord(k + 5),
    time: BigInt(105 + k) * SECOND,
  }));
  const other = tempFile('warm.binlog', logBytes(records), folder);
  const workspace = {
    format: 'logdeck-workspace',
    version: 1,
    marks: [{ time: '110', note: 'on' }],
  };
  tempFile('warm.logdeck.json', JSON.stringify(workspace), folder);
  const engine = await engineOn([parts[0]], profile);
  await engine.call(
    'plots.set',
    [false, true].map((isDifference) => ({ view: 'time', sources: [HEAT], isDifference })),
  );
  await engine.call('runs.add', { paths: [other] });
  const difference = async () =>
    (await engine.call('plots.statistics', WHOLE))[(await engine.state()).plots[1].series[0].key];
  await expect.poll(difference).toMatchObject({ count: 10 });
  return { ...engine, other, difference };
}

it('lays a run over the open log from its start, with its marks, difference and statistics', async () => {
  const { call, state, difference } = await compared();
  expect((await state()).runs).toMatchObject([
    { title: 'warm.binlog', offset: -105n * SECOND, marks: [{ time: 110n * SECOND, note: 'on' }] },
  ]);
  expect(await difference()).toMatchObject({ mean: -5, deviation: 0 });
  await expect
    .poll(async () => (await call('plots.statistics', WHOLE))[OTHER])
    .toMatchObject({ count: 10, change: 9, greatest: { value: 14, time: 9n * SECOND } });
  const readings = await call('plots.readings', { time: 3n * SECOND, record: 3 });
  expect([readings[HEAT.field].text, readings[OTHER].text]).toEqual(['3', '8']);
});

it('lines runs up at the first match of a filter, and says where there is none', async () => {
  const { call, difference } = await compared();
  await call('runs.lineUpAtMatch', { key: 1, filter: 'Oven.mode == "heating"' });
  await expect.poll(difference).toMatchObject({ count: 10, mean: 0, deviation: 0 });
  await expect(call('runs.lineUpAtMatch', { key: 1, filter: 'id == 2' })).rejects.toThrow(
    'No record of warm.binlog',
  );
});

it('refuses a fourth run and a missing one, and ends them with the log', async () => {
  const { call, until, other } = await compared();
  const add = (file = other) => call('runs.add', { paths: [file] });
  await expect(add(`${other}.gone`)).rejects.toThrow('warm.binlog.gone');
  await add();
  await add();
  await expect(add()).rejects.toThrow('At most 3');
  await call('log.close');
  await until({ runs: [] });
});
