import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { SECOND } from '../../../shared/time';
import { tempFile, tempFolder } from '../../testing/files';
import { engineOn, HEAT, OVEN_PROFILE, ovenFiles, ovenRecord } from '../../testing/oven';

const HEAT_PLOT = [{ series: [{ name: HEAT.field }] }];
const markAt = (second, note) => ({ time: BigInt(second) * SECOND, record: second, note });
const runOf = (name, ...seconds) => tempFile(name, logBytes(seconds.map(ovenRecord)));

describe('a log', () => {
  it('has one workspace and one recent entry once its parts are opened as one', async () => {
    const folder = tempFolder();
    const [, second] = ['00', '02'].map((at) =>
      tempFile(`a_2026_01_02__10_00_${at}.binlog`, logBytes([0, 1, 2].map(ovenRecord)), folder),
    );
    const { call, until, state } = await engineOn([folder]);
    await call('marks.add', markAt(0, 'as a folder'));
    await call('log.open', { paths: [second] });
    await until({ log: { siblings: 1 }, marks: [] });
    await call('marks.add', markAt(1, 'as a part'));
    await call('parts.addSiblings');
    await until({ log: { records: 6 } });
    await call('plots.add', { sources: [{ id: 1, measure: 'size' }] });
    const whole = {
      log: { records: 6 },
      plots: [{ view: 'time' }],
      marks: [{ note: 'as a folder' }, { note: 'as a part', record: 4 }],
    };
    await call('recent.open', (await state()).recent[0]);
    await until(whole);
    await call('log.open', { paths: [folder] });
    await until(whole);
  });

  it('keeps its workspace when it is moved and renamed, and gives none to a copy', async () => {
    const file = runOf('a.binlog', 0, 1, 2, 3);
    const { call, until } = await engineOn([file]);
    await call('marks.add', markAt(2, 'here'));
    const [copy, moved] = ['copy.binlog', 'moved.binlog'].map((name) => join(tempFolder(), name));
    fs.copyFileSync(file, copy);
    await call('log.open', { paths: [copy] });
    await until({ log: { records: 4 }, marks: [] });
    fs.renameSync(file, moved);
    await call('log.open', { paths: [moved] });
    await until({ marks: [{ note: 'here', record: 2 }] });
  });

  it('keeps its workspace when the file that it was imported from is moved', async () => {
    const rows = [1, 2, 3].map((time) => `{"time":${time},"id":1,"data":"0${time}"}\n`);
    const file = tempFile('a.jsonl', rows.join(''));
    const { call, until } = await engineOn([file]);
    await until({ place: { file } });
    await call('marks.add', markAt(2, 'here'));
    const moved = join(tempFolder(), 'b.jsonl');
    fs.renameSync(file, moved);
    await call('log.open', { paths: [moved] });
    await until({ marks: [{ note: 'here' }], place: { file: moved } });
  });
});

describe('a profile', () => {
  async function setUpRun() {
    const profile = tempFile('oven.yaml', OVEN_PROFILE);
    const engine = await engineOn([runOf('first.binlog', 5, 6, 7)], profile);
    await engine.call('plots.add', { sources: [HEAT] });
    await engine.call('columns.add', { text: 'Oven.wall * 2' });
    await engine.call('marks.add', markAt(1, 'of the first run alone'));
    await engine.call('settings.update', { layout: { middle: { charts: 80, records: 20 } } });
    await engine.call('log.close');
    await engine.call('settings.update', { layout: {} });
    return { ...engine, profile };
  }
  const READY = {
    plots: HEAT_PLOT,
    query: { columns: ['Oven.wall * 2'] },
    settings: { layout: { middle: { charts: 80 } } },
    marks: [],
  };

  it("comes with its plots, columns and layout to its device's next run", async () => {
    const { call, until, profile } = await setUpRun();
    await call('log.open', { paths: [runOf('next.binlog', 8, 9)] });
    await until({ ...READY, profile: { source: profile }, notices: [{ kind: 'info' }] });
    await call('history.undo');
    await until({ profile: null, plots: [] });
  });

  it('lends its plots to the next table that has the same columns', async () => {
    const table = (name, heat) => tempFile(name, `time,heat\n1,${heat}.5\n2,${heat}.25\n`);
    const { call, until, state } = await engineOn([table('a.csv', 20)]);
    await until({ profile: { isBuiltIn: false } });
    const field = `${(await state()).profile.content.messages[0].name}.heat`;
    await call('plots.add', { sources: [{ field }] });
    await call('log.open', { paths: [table('a.csv', 30)] });
    await until({ plots: [{ series: [{ name: field }] }] });
  });

  it('is only offered for records of other sizes, and brings its plots when chosen', async () => {
    const { call, until, profile } = await setUpRun();
    const other = tempFile('other.binlog', logBytes([record(1, 1, 'x'.repeat(40))]));
    await call('log.open', { paths: [other] });
    await until({ profileOffer: { source: profile }, profile: null, plots: [] });
    await call('profile.use', { source: profile });
    await until(READY);
  });
});

describe('undo', () => {
  const FIELD = { n: 0, messageName: '', field: { name: 'low', offset: 0, type: 'u8' } };

  it('takes back marks, plots and edits of the profile in order, and makes them again', async () => {
    const { parts, profile } = ovenFiles();
    const { call, until } = await engineOn([parts[0]], profile);
    await call('plots.add', { sources: [HEAT] });
    await call('profile.addField', FIELD);
    await call('marks.add', markAt(2, 'a'));
    const edited = fs.readFileSync(profile, 'utf8');

    await call('history.undo');
    await until({ marks: [], history: { undo: 'profile', redo: 'marks' } });
    await call('history.undo');
    expect(fs.readFileSync(profile, 'utf8')).toBe(OVEN_PROFILE);
    await call('history.undo');
    await until({ plots: [] });
    for (let k = 0; k < 4; k++) await call('history.redo');
    await until({ plots: HEAT_PLOT, marks: [{ note: 'a' }], history: { redo: undefined } });
    expect(fs.readFileSync(profile, 'utf8')).toBe(edited);
  });

  it('never takes back what an editor wrote, nor reaches into another log', async () => {
    const { parts, profile } = ovenFiles();
    const { call, until, state } = await engineOn([parts[0]], profile);
    await call('profile.addField', FIELD);
    const theirs = OVEN_PROFILE.replace('wall', 'door');
    fs.writeFileSync(profile, theirs);
    await expect(call('history.undo')).rejects.toThrow('changed by another program');
    await expect.poll(async () => JSON.stringify((await state()).profile)).toContain('door');
    await call('history.undo');
    await until({ profile: null });
    expect(fs.readFileSync(profile, 'utf8')).toBe(theirs);
    await call('log.open', { paths: [parts[1]] });
    expect((await state()).history).toEqual({});
  });
});
