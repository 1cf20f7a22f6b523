import * as fs from 'node:fs';
import { expect, it } from 'vitest';
import { logBytes, record, recordBytes } from '../../../shared/testing/binlog';
import { testEngine } from '../../testing/engine';
import { tempFile } from '../../testing/files';

const PROFILE =
  'version: 1\nmessages:\n  - { id: 1, name: Tick, fields: [{ name: n, type: u8 }] }\n';

async function open(window, name, ids) {
  const file = tempFile(name, logBytes(ids.map((id, k) => record(id, k + 1, 'x'))));
  await window.call('log.open', { paths: [file] });
  await window.until({ log: { records: ids.length, indexing: undefined } });
  return file;
}

async function twoLogs() {
  const first = testEngine();
  const second = first.addSession();
  await open(second, 'b.binlog', [7, 1, 7]);
  const file = await open(first, 'a.binlog', [1, 2, 1, 2]);
  return { first, second, file };
}

const idsOf = async ({ call }) =>
  (await call('rows.get', { from: 0, count: 9 })).rows.map(({ id }) => id);

/** All but what is the user's rather than a log's, and what a search of its own may still change. */
async function logState({ state }) {
  const all = await state();
  for (const name of ['recent', 'profileChoices', 'dropouts', 'profileOffer']) delete all[name];
  return structuredClone(all);
}

it('leaves one log as it is, whatever is done to another', async () => {
  const { first, second, file } = await twoLogs();
  await second.call('player.seek', { record: 1 });
  const before = await logState(second);

  await first.call('profile.use', { source: tempFile('tick.yaml', PROFILE) });
  await first.call('ids.filter', { mode: 'only', ids: [1] });
  await first.call('ids.search', { text: 'tick' });
  await first.call('player.configure', { loop: true });
  await first.call('marks.add', { time: 1_000_000_000n, record: 0, note: 'here' });
  fs.appendFileSync(file, recordBytes(record(1, 9, 'x')));
  await first.until({
    log: { records: 5, live: true },
    rows: { count: 3 },
    ids: { listed: [{ name: 'Tick' }] },
    annotations: [{ kind: 'mark' }],
  });
  expect(await logState(second)).toEqual(before);

  fs.rmSync(file);
  await first.until({ problems: { total: 1 } });
  expect((await first.state()).notices).toContainEqual(expect.objectContaining({ kind: 'error' }));
  expect(await logState(second)).toEqual(before);

  await first.call('log.close');
  expect(await logState(second)).toEqual(before);
  expect(await idsOf(second)).toEqual([7, 1, 7]);
});

it('filters both at once on the same workers, and carries on when one session ends', async () => {
  const { first, second } = await twoLogs();
  await first.call('ids.filter', { mode: 'only', ids: [2] });
  await second.call('ids.filter', { mode: 'only', ids: [1] });
  await expect.poll(() => Promise.all([idsOf(first), idsOf(second)])).toEqual([[2, 2], [1]]);

  await second.close();
  await first.call('ids.filter', { mode: 'only', ids: [1] });
  await expect.poll(() => idsOf(first)).toEqual([1, 1]);
});

it('shares the settings and the recent logs', async () => {
  const { first, second } = await twoLogs();
  const { version } = await first.call('state.changes', { since: 0 });
  await second.call('settings.update', { theme: 'dark' });
  const { changed } = await first.call('state.changes', { since: version });
  expect(changed.settings.theme).toBe('dark');
  const { recent } = await second.state();
  expect(recent.slice(0, 2)).toMatchObject([{ title: 'a.binlog' }, { title: 'b.binlog' }]);
});

it("adds to the user's lists from both windows, and keeps a layout to its own", async () => {
  const { first, second } = await twoLogs();
  const { version } = await first.call('state.changes', { since: 0 });
  await second.call('filter.set', { filter: 'id == 7' });
  const { changed } = await first.call('state.changes', { since: version });
  expect(changed.filterHistory).toEqual(['id == 7']);
  await first.call('filter.set', { filter: 'id == 2' });
  await second.call('filter.set', { filter: 'id == 1' });
  await first.until({ filterHistory: ['id == 1', 'id == 2', 'id == 7'] });

  await second.call('settings.update', { layout: { rows: { upper: 50, timeline: 50 } } });
  expect((await first.state()).settings.layout).toEqual({});
});
