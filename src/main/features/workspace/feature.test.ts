import * as fs from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { SECOND } from '../../../shared/time';
import { userFolder } from '../../engine/files/user-folders';
import { startEngine } from '../../hosts/assembly/engine';
import { WORKER } from '../../testing/cli';
import { tempFile } from '../../testing/files';
import { engineOn, HEAT, OVEN_PROFILE, ovenFiles } from '../../testing/oven';
import { memoryFile } from './workspace-files';

const FILTER = `${HEAT.field} > 3`;
const LAYOUT = { middle: { charts: 61, records: 39 } };
const SET_UP = {
  profile: { title: 'oven.yaml' },
  query: { filter: FILTER, columns: [HEAT.field] },
  ids: { filter: { mode: 'except', ids: [2] } },
  plots: [{ series: [{ name: HEAT.field, unit: '°C' }] }],
  marks: [{ time: 23n * SECOND, note: 'Дверь <b>' }],
  settings: { layout: LAYOUT },
  notices: [],
};
const workspaceOf = (content) =>
  JSON.stringify({ format: 'logdeck-workspace', version: 1, ...content });

/** An oven's log that was set up as `SET_UP` says, saved for a colleague as `file`, and closed. */
async function setUpOven() {
  const files = ovenFiles();
  const { call } = await engineOn([files.folder], files.profile);
  await call('filter.set', { filter: FILTER });
  await call('columns.toggle', { path: HEAT.field });
  await call('ids.filter', SET_UP.ids.filter);
  await call('plots.add', { sources: [HEAT] });
  await call('marks.add', { ...SET_UP.marks[0], record: 25 });
  await call('settings.update', { layout: LAYOUT });
  const file = join(files.folder, 'shared.json');
  await call('workspace.save', { file });
  await call('log.close');
  await call('settings.update', { layout: {} });
  return { ...files, file };
}

it('brings everything back, and leaves the log and its folder alone', async () => {
  const { folder, parts, profile } = await setUpOven();
  const { until, call } = await engineOn([folder]);
  await until(SET_UP);
  await until({ profile: { source: profile }, rows: { count: 34 } });
  expect(fs.readdirSync(folder)).toEqual([
    'oven.yaml',
    'oven_1.binlog',
    'oven_2.binlog',
    'shared.json',
  ]);
  expect(fs.readFileSync(parts[0])).toEqual(fs.readFileSync(ovenFiles().parts[0]));

  const other = ovenFiles();
  await call('log.open', { paths: [other.folder] });
  await until({ profile: { source: profile }, plots: SET_UP.plots });
  await until({ marks: [], query: { filter: '' }, ids: { filter: { ids: [] } } });
});

it('forgets nothing on quitting, nor when the profile has been deleted', async () => {
  const { folder, profile } = await setUpOven();
  const engine = startEngine(WORKER);
  await engine.session.open([folder]);
  await engine.close();
  fs.rmSync(profile);
  await (await engineOn([folder])).until(SET_UP);
});

it("sets up a colleague's copy from the file alone, and keeps their marks", async () => {
  const { folder, file } = await setUpOven();
  const text = fs.readFileSync(file, 'utf8');
  expect(text).not.toContain(basename(folder));
  for (const own of [folder, userFolder('config', 'workspaces')])
    fs.rmSync(own, { recursive: true });

  const copy = ovenFiles();
  const sent = tempFile(
    'sent.json',
    Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  );
  const { call, until } = await engineOn([copy.folder]);
  await call('marks.add', { time: 0n, record: 0, note: 'mine' });
  for (const again of [sent, sent]) await call('workspace.open', { file: again });
  await until({ ...SET_UP, marks: [{ note: 'mine' }, ...SET_UP.marks] });
});

it('takes up a workspace that lies beside the log, and never reads a file that it names', async () => {
  const { folder, profile } = ovenFiles();
  tempFile(
    'oven_1.logdeck.json',
    workspaceOf({ profile: { source: profile }, marks: [{ time: '2' }] }),
    folder,
  );
  const { until } = await engineOn([folder]);
  await until({
    profile: null,
    marks: [{ time: 2n * SECOND }],
    notices: [{ message: expect.stringContaining('does not hold its text') }],
  });
});

it('leaves the edits of an unpacked profile alone', async () => {
  const { call, state } = await engineOn([ovenFiles().folder]);
  const file = tempFile(
    'a.json',
    workspaceOf({ profile: { source: '../a.yaml', text: `${OVEN_PROFILE}# a` } }),
  );
  await call('workspace.open', { file });
  const { source } = (await state()).profile;
  fs.appendFileSync(source, ' and mine');
  await call('workspace.open', { file });
  expect((await state()).profile.source).not.toBe(source);
  expect(fs.readFileSync(source, 'utf8')).toMatch(/and mine$/);
});

it.each([
  ['{ "plots": ', 'is not JSON'],
  ['null', 'is not a Logdeck workspace'],
  [workspaceOf({ version: 3 }), 'version 3, and this Logdeck reads up to version 2'],
  [workspaceOf({ marks: [{ time: 'noon' }] }), 'has a mistake at marks[0].time'],
])('refuses %s, and sets it aside where it is the memory of a log', async (text, message) => {
  const { folder, parts } = await setUpOven();
  fs.writeFileSync(memoryFile(parts[0]), text);
  const { call, state } = await engineOn([folder]);
  const [{ message: notice, tip }] = (await state()).notices;
  expect(notice).toContain(message);
  const aside = /kept as (.*)\.$/.exec(tip)[1];
  await expect(call('workspace.open', { file: aside })).rejects.toThrow(message);
});

it('keeps a mark on its record when parts move, and steps from mark to mark', async () => {
  const { folder, parts } = await setUpOven();
  const { call, until } = await engineOn([folder]);
  await call('marks.add', { time: 20n * SECOND, record: 21, note: 'end of one' });
  await call('marks.add', { time: 20n * SECOND, record: 22, note: 'start of two' });
  for (const [direction, record] of [
    [1, 21],
    [1, 22],
    [1, 25],
    [1, 21],
    [-1, 25],
  ]) {
    await call('marks.step', { direction });
    await until({ playhead: { record } });
  }
  await call('parts.move', { file: parts[1], to: 0 });
  await until({ marks: [{ time: 0n }, { time: 3n * SECOND }, { time: 40n * SECOND }] });
});
