import { appendFileSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { stretches } from '../../../shared/filter/walk-ids';
import { findKeys } from '../../../shared/plots/key-finder';
import { KeyIndex } from '../../../shared/plots/key-index';
import { parseSource } from '../../../shared/plots/plot';
import { Decoder } from '../../../shared/profiles/decoder';
import { parseProfile } from '../../../shared/profiles/parse-profile';
import { logBytes, record, recordBytes } from '../../../shared/testing/binlog';
import { extract, mavlinkFrame, nmeaSentence, rtuFrame } from '../../../shared/testing/frames';
import { logOf } from '../../../shared/testing/memory-log';
import { SECOND } from '../../../shared/time';
import { testEngine } from '../../testing/engine';
import { tempFile } from '../../testing/files';

const LAT = { field: 'GLOBAL_POSITION_INT.lat' };
const LON = { field: 'GLOBAL_POSITION_INT.lon' };

function position(system, lat) {
  const payload = Buffer.alloc(28);
  payload.writeInt32LE(lat * 1e7, 4);
  payload.writeInt32LE(lat && 11e7, 8);
  return [34, mavlinkFrame({ id: 33, crcExtra: 104, system }, payload)];
}

function namedValue(name, value) {
  const payload = Buffer.alloc(18);
  payload.writeFloatLE(value, 4);
  payload.write(name, 8);
  return [252, mavlinkFrame({ id: 251, crcExtra: 170 }, payload)];
}

const timed = (frames, from = 0) =>
  frames.map(([id, data], k) => record(id, BigInt(from + k) * SECOND, data));
const namesIn = ({ plots }) => plots.map(({ series }) => series.map(({ name }) => name));

async function engineWith(frames, source = 'mavlink') {
  const engine = testEngine();
  const { call, until, state } = engine;
  const file = tempFile('a.binlog', logBytes(timed(frames)));
  await call('log.open', { paths: [file] });
  await until({ log: { records: frames.length } });
  await call('profile.use', { source });
  const ids = [...new Set(frames.map(([id]) => id))];
  await expect.poll(() => call('plots.series', { ids })).not.toEqual([]);
  /** The values of each plotted series, by its name. */
  const values = async () => {
    await until({ plotData: { scanning: undefined } });
    const { bySeries } = await call('plots.traces', { from: 0n, to: 99n * SECOND, columns: 800 });
    const all = (await state()).plots.flatMap(({ series }) => series);
    return Object.fromEntries(
      all.flatMap(({ name, key }) => (bySeries[key] ? [[name, [...bySeries[key].values]]] : [])),
    );
  };
  return { ...engine, file, values };
}

const TWO = [position(1, 47), position(2, 48), position(1, 47), position(2, 48.5)];

it('plots each sender as a series of its own', async () => {
  const { call, values } = await engineWith(TWO);
  await call('plots.add', { sources: [LAT] });
  expect(await values()).toEqual({
    [`${LAT.field} (sysid 1)`]: [47, 47],
    [`${LAT.field} (sysid 2)`]: [48, 48.5],
  });
});

it("plots the inspected record's series, or one that is typed", async () => {
  const { call, values } = await engineWith(TWO);
  const { where } = await call('record.fields', { n: 1 });
  const typed = parseSource(`${LAT.field} where ${LAT.field} < 48`);
  await call('plots.add', { sources: [{ ...LAT, where }, typed] });
  expect(await values()).toEqual({
    [`${LAT.field} (sysid 2)`]: [48, 48.5],
    [`${LAT.field} (${LAT.field} < 48)`]: [47, 47],
  });
  await expect(call('plots.add', { sources: [{ ...LAT, where: 'sysid ==' }] })).rejects.toThrow();
});

it('keeps senders apart in a formula, or says that it would mix them', async () => {
  const { call, values } = await engineWith(TWO);
  const add = (text) => call('plots.add', { sources: [parseSource(text)] });
  const second = 'where GLOBAL_POSITION_INT.sysid == 2';
  await expect(add(`diff(${LAT.field})`)).rejects.toThrow('would mix the 2 series');
  await expect(add(`diff(${LAT.field}) ${second}`)).rejects.toThrow('would mix the 2 series');
  await add(`diff(${LAT.field} ${second})`);
  await add(`2 * ${LAT.field}`);
  expect(Object.values(await values())).toEqual([[0.5], [94, 94], [96, 97]]);
});

it('splits a plot when a second sender turns up in a growing log', async () => {
  const { call, state, file } = await engineWith([position(1, 47)]);
  await call('plots.set', [{ view: 'xy', sources: [LON, LAT] }]);
  expect(namesIn(await state())).toEqual([[LON.field, LAT.field]]);
  appendFileSync(file, recordBytes(timed([position(2, 48)], 1)[0]));
  await expect
    .poll(async () => namesIn(await state()))
    .toEqual([1, 2].map((sysid) => [LON, LAT].map(({ field }) => `${field} (sysid ${sysid})`)));
});

it('opens a workspace of version 1, and saves one that keeps its series', async () => {
  const { call, state, file } = await engineWith(TWO);
  const old = { format: 'logdeck-workspace', version: 1, profile: { source: 'mavlink' } };
  const plots = [{ view: 'time', sources: [LAT] }];
  await call('workspace.open', { file: tempFile('old.json', JSON.stringify({ ...old, plots })) });
  await expect.poll(async () => namesIn(await state())[0]).toHaveLength(2);
  await call('workspace.save', { file: `${file}.json` });
  const saved = JSON.parse(readFileSync(`${file}.json`, 'utf8'));
  expect([saved.version, saved.plots[0].sources[1].where]).toEqual([
    2,
    expect.stringContaining('sysid == 2'),
  ]);
});

it('gives named values their own latest values, and refuses to mix more than a plot holds', async () => {
  const names = Array.from({ length: 14 }, (_, k) => `v"${k}`);
  const { call } = await engineWith(names.map((name, k) => namedValue(name, k)));
  const latest = (record) =>
    call('latest.get', { time: BigInt(record) * SECOND, record, expanded: [] });
  expect((await latest(1)).rows.map(({ label, record }) => [label, record.values[1].text])).toEqual(
    [
      ['v"0', '0'],
      ['v"1', '1'],
    ],
  );
  const { rows, moreSeries } = await latest(13);
  expect([rows.map(({ label }) => label), moreSeries]).toEqual([names.slice(2), 2]);
  const field = 'NAMED_VALUE_FLOAT.value';
  await call('plots.add', { sources: [{ field, where: rows[0].where }] });
  await expect(call('plots.add', { sources: [{ field }] })).rejects.toThrow('14 series');
});

it('tells talkers apart by their ids', async () => {
  const headings = ['GP', 'HE'].map((talker, k) => [
    parseInt(`${talker}HDT`, 36),
    nmeaSentence(`${talker}HDT,${k},T`),
  ]);
  const { call, values } = await engineWith(
    headings.map(([id, text]) => [id, Buffer.from(text)]),
    'nmea',
  );
  const [{ where }] = await call('plots.series', { ids: [headings[1][0]] });
  await call('plots.add', { sources: [{ field: 'HDT.heading', where }, { field: 'HDT.heading' }] });
  expect(await values()).toEqual({
    'HDT.heading (HEHDT)': [1],
    'HDT.heading (2 ids together)': [0, 1],
  });
});

it('tells Modbus replies apart by the address that was asked for', async () => {
  const talk = ['01 03 0064 0001', '01 03 02 00e6', '01 03 00c8 0001', '01 03 02 0032'];
  const { frames } = extract(
    { mode: 'modbus' },
    talk.map((body) => rtuFrame(body)),
  );
  const { call, values } = await engineWith(
    frames.map(({ id, data }) => [id, data]),
    'modbus',
  );
  const field = 'ReadHoldingRegisters.registers[0]';
  await call('plots.add', { sources: [{ field }] });
  expect(await values()).toEqual({ [`${field} (@100)`]: [230], [`${field} (@200)`]: [50] });
});

it('leaves a position of 0°, 0° out of a track', async () => {
  const { call, values } = await engineWith([position(1, 0), position(1, 47), position(1, 48)]);
  await call('plots.set', [{ view: 'xy', sources: [LON, LAT] }]);
  expect((await values())[LAT.field].filter(Number.isFinite)).toEqual([47, 48]);
});

it("finds each series' latest record, however the log was cut into scans", () => {
  const decoder = new Decoder(
    parseProfile('messages: [{ id: 1, name: M, key: [k], fields: [{ name: k, type: u8 }] }]'),
  );
  const keys = Array.from({ length: 30_000 }, (_, n) => (n % 9001 === 7 ? 2 + (n % 2) : n % 2));
  const log = logOf(keys.map((key, n) => record(1, n, [key])));
  const place = fc.nat(keys.length - 1);
  fc.assert(
    fc.property(place, place, (cut, n) => {
      const index = new KeyIndex(decoder);
      index.setIds([1]);
      for (const stretch of [...stretches(log, 0, cut), ...stretches(log, cut)]) {
        index.add(findKeys(log, decoder, stretch), stretch[1]);
      }
      const wanted = [0, 1, 2, 3].map((key) => keys.lastIndexOf(key, n)).filter((at) => at >= 0);
      expect(index.latest(log, [1], n).map(({ record }) => record)).toEqual(wanted);
    }),
    { numRuns: 25 },
  );
});
