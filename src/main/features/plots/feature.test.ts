import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { recordBytes } from '../../../shared/testing/binlog';
import { SECOND } from '../../../shared/time';
import { testEngine } from '../../testing/engine';
import { SAMPLES } from '../../testing/files';
import { engineOn, HEAT, OVEN_PROFILE, ovenFiles, ovenRecord } from '../../testing/oven';

const WHOLE = { from: 0n, to: 200n * SECOND, columns: 800 };
const valuesIn = async (call, key) => [
  ...((await call('plots.traces', WHOLE)).bySeries[key]?.values ?? []),
];
const namesIn = ({ plots }) => plots.map(({ series }) => series.map(({ name }) => name));

async function oven(...sources) {
  const files = ovenFiles();
  const engine = await engineOn([files.parts[0]], files.profile);
  await engine.call('plots.add', { sources });
  await engine.until({ plotData: { scanning: undefined } });
  return { ...files, ...engine };
}

it('puts like with like, and each source once', async () => {
  const rates = [1, 2].map((id) => ({ id, measure: 'rate' }));
  const { call, state } = await oven(
    HEAT,
    { field: 'Oven.mode' },
    ...rates,
    { field: 'Oven.wall' },
    HEAT,
  );
  await call('plots.add', { sources: [HEAT], to: 1 });
  expect(namesIn(await state())).toEqual([
    [HEAT.field, 'Oven.wall'],
    ['Oven.mode', HEAT.field],
    ['Oven rate', 'id 2 rate'],
  ]);
});

it('refuses what cannot be plotted, by name', async () => {
  const { call, state } = await oven(HEAT);
  const add = (...sources) => call('plots.add', { sources });
  await expect(add({ field: 'Oven.wall' }, { field: 'Oven.note' })).rejects.toThrow(
    'Oven.note holds text',
  );
  await expect(add({ field: 'Oven.wal' })).rejects.toThrow('has no field "wal"');
  const sizes = Array.from({ length: 100 }, (_, id) => ({ id, measure: 'size' }));
  await expect(add(...sizes)).rejects.toThrow('at most 12 plots');
  expect(namesIn(await state())).toEqual([[HEAT.field]]);
  await expect(add({ field: 'deg(Oven.wall' })).rejects.toThrow('closing bracket');
});

it('extends a series as the log grows, and moves it with its part', async () => {
  const { call, parts } = await oven(HEAT);
  appendFileSync(parts[0], recordBytes(ovenRecord(21)));
  await expect.poll(async () => (await valuesIn(call, HEAT.field)).slice(-2)).toEqual([20, 21]);
  await call('parts.add', { paths: [parts[1]] });
  await call('parts.move', { file: parts[1], to: 0 });
  const upTo = (last) => Array.from({ length: last + 1 }, (_, second) => second);
  await expect.poll(() => valuesIn(call, HEAT.field)).toEqual([...upTo(20), ...upTo(21)]);
});

it('follows the profile, and keeps a plot while its field is gone', async () => {
  const { call, until, profile } = await oven(HEAT);
  await call('profile.use', { source: null });
  await until({ plots: [{ series: [{ error: `${HEAT.field} needs a profile.` }] }] });
  writeFileSync(profile, OVEN_PROFILE.replace('unit: °C', 'scale: 10'));
  await call('profile.use', { source: profile });
  await expect.poll(async () => (await valuesIn(call, HEAT.field)).at(-1)).toBe(200);
});

it('gives exact readings and latest values that agree with the inspector after a seek under a filter', async () => {
  const { call, state, until } = await oven({ field: 'Oven.ticks' }, { field: 'Oven.mode' });
  await call('filter.set', { filter: 'Oven.wall == -19' });
  await until({ rows: { count: 1, scanning: undefined } });
  await call('player.seek', { time: 11_500_000_000n });
  const { time, record } = (await state()).playhead;
  expect(await call('plots.readings', { time, record })).toMatchObject({
    'Oven.ticks': { text: '9223372036854775827' },
    'Oven.mode': { text: 'heating' },
  });
  const latest = async (place) => (await call('latest.get', { ...place, expanded: [] })).rows;
  const [first, second] = await latest({ time, record });
  expect(first.record.values[0]).toMatchObject({
    path: HEAT.field,
    name: '`t °C`',
    text: '19',
    note: '°C',
  });
  expect(second.record).toMatchObject({ n: 5, age: 7n * SECOND, preview: 'door open' });
  expect((await latest({ time: 0n, record: 0 }))[1].record).toBeUndefined();
});

it('saves every point of a range as CSV, exact and safe for a spreadsheet', async () => {
  const { call, folder, parts } = await oven({ field: 'Oven.wall' });
  const sources = [
    { field: 'Oven.mode' },
    { field: 'Oven.ticks' },
    { id: 1, measure: 'interval' },
    { id: 2, measure: 'size' },
  ];
  await call('plots.add', { sources, to: 0 });
  const input = {
    file: join(folder, 'plot.csv'),
    plot: 0,
    range: { from: 4n * SECOND, to: 6n * SECOND },
  };
  expect(await call('plots.saveCsv', input)).toEqual({ rows: 3 });
  expect(readFileSync(input.file, 'utf8').split('\n')).toEqual([
    'n,time,Oven.wall (°C),Oven.mode,Oven.ticks,Oven interval (ms),id 2 size (B)',
    "4,4.000000000,-4,'=off,9223372036854775812,1000,",
    '5,4.500000000,,,,,9',
    "6,5.000000000,-5,'=off,9223372036854775813,1000,",
    '',
  ]);
  const overLog = { file: parts[0], force: true };
  await expect(call('plots.saveCsv', { ...input, ...overLog })).rejects.toThrow('also an input');
  await expect(call('plots.savePng', { ...overLog, image: new Uint8Array(1) })).rejects.toThrow(
    'also an input',
  );
});

it('opens the demo with its profile and plots, one dropout and one spike', async () => {
  const { call, until, state } = testEngine();
  await call('demo.open');
  await until({
    profile: { title: 'rover.yaml' },
    dropouts: { listed: [{ name: 'Gnss', isFinal: false }] },
    plotData: { scanning: undefined },
    notices: [],
  });
  const { plots, annotations } = await state();
  expect(plots.flatMap(({ series }) => series.filter(({ error }) => error))).toEqual([]);
  expect(annotations).toContainEqual(
    expect.objectContaining({ kind: 'dropout', label: 'Gnss is silent for 7.6 s' }),
  );
  expect((await valuesIn(call, 'Motors.leftCurrent')).filter((amps) => amps > 10)).toHaveLength(1);
});

describe.skipIf(!SAMPLES)('a real receiver', () => {
  it('has a track of all its fixes', async () => {
    const { call, until, state } = await engineOn([join(SAMPLES, 'pip/gnss')], 'ubx');
    await call('plots.set', [
      { view: 'xy', sources: [{ field: 'NAV_PVT.lon' }, { field: 'NAV_PVT.lat' }] },
    ]);
    await until({ plotData: { scanning: undefined } });
    const { plots, ids, log } = await state();
    const { bySeries } = await call('plots.traces', { from: 0n, to: log.end, columns: 300 });
    const { values } = bySeries[plots[0].series[1].key];
    expect(values).toHaveLength(ids.listed.find(({ name }) => name === 'NAV_PVT').count);
    expect(values[0]).toBeCloseTo(50.135, 3);
  });
});

it('plots a formula live, keeps it in the profile with a unit, and follows the filter', async () => {
  const { call, until, parts, profile } = await oven({ field: 'integral(-Oven.wall)' });
  appendFileSync(parts[0], recordBytes(ovenRecord(21)));
  await expect.poll(async () => (await valuesIn(call, 'integral(-Oven.wall)')).at(-1)).toBe(220.5);

  await call('plots.nameFormula', { name: 'step', of: 'diff(Oven.wall)' });
  await call('plots.nameFormula', { name: 'step', of: '2 * Oven.wall', unit: 'K' });
  expect(readFileSync(profile, 'utf8').match(/step/g)).toHaveLength(1);
  await call('plots.set', [{ view: 'time', sources: [{ field: 'step' }], followsFilter: true }]);
  await call('filter.set', { filter: 'Oven.wall < -19' });
  const key = 'step if Oven.wall < -19';
  await until({ plots: [{ series: [{ key, name: 'step', unit: 'K' }] }] });
  await expect.poll(() => valuesIn(call, key)).toEqual([-40, -42]);
});
