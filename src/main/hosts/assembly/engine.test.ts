import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { logBytes, record, recordBytes } from '../../../shared/testing/binlog';
import { userFolder } from '../../engine/files/user-folders';
import { testEngine } from '../../testing/engine';
import { tempFile, tempFolder } from '../../testing/files';

const partOf = (id) => logBytes([record(id, 1, 'a'), record(9, 2, 'b')]);

function threeParts() {
  const folder = tempFolder();
  return [1, 2, 3].map((id) => tempFile(`run_part${id}.binlog`, partOf(id), folder));
}

async function opened(paths) {
  const engine = testEngine();
  await engine.call('log.open', { paths });
  await engine.until({ log: { indexing: undefined } });
  const ids = async () =>
    (await engine.call('rows.get', { from: 0, count: 99 })).rows.map(({ id }) => id).join('');
  return { ...engine, ids };
}

it("offers a part's siblings, and reorders and removes parts", async () => {
  const files = threeParts();
  const { call, until, ids } = await opened([files[1]]);
  await until({ log: { records: 2, siblings: 2 } });
  await call('parts.addSiblings');
  await expect.poll(ids).toBe('192939');
  await call('parts.move', { file: files[2], to: 0 });
  await call('parts.remove', { file: files[0] });
  expect(await ids()).toBe('3929');
  await until({ log: { end: 4_000_000_000n, siblings: 0 } });
  await call('log.setRule', { rule: 'keep' });
  await until({ log: { end: 2_000_000_000n } });
});

it('keeps list and steps to the id filter, with record numbers fixed', async () => {
  const { call, until } = await opened(threeParts());
  await call('ids.filter', { mode: 'except', ids: [9] });
  await until({ rows: { count: 3, scanning: undefined } });
  expect((await call('rows.get', { from: 0, count: 9 })).rows.map(({ n }) => n)).toEqual([0, 2, 4]);
  await call('player.step', { direction: 1 });
  await until({ playhead: { record: 2, row: 1 } });
});

it('follows a folder that is being written, under a filter too', async () => {
  const files = threeParts();
  const { call, until, ids } = await opened([dirname(files[0])]);
  await call('ids.filter', { mode: 'except', ids: [9] });
  const half = recordBytes(record(5, 4, 'late'));
  fs.appendFileSync(files[2], Buffer.concat([recordBytes(record(4, 3, 'c')), half.subarray(0, 9)]));
  await until({
    log: { records: 7, live: true },
    playhead: { record: 6, following: true },
    problems: { total: 0 },
  });
  fs.appendFileSync(files[2], half.subarray(9));
  tempFile('run_part4.binlog', partOf(6), dirname(files[0]));
  await expect.poll(ids).toBe('123456');
});

it('says when the open log is deleted', async () => {
  const [file] = threeParts();
  const { until } = await opened([file]);
  fs.rmSync(file);
  const message = `${file} was deleted while it was open.`;
  await until({
    notices: expect.arrayContaining([expect.objectContaining({ kind: 'error', message })]),
    problems: { listed: [{ message }] },
  });
});

it('keeps the open log when another cannot be opened', async () => {
  const { call, ids } = await opened(threeParts());
  await expect(call('log.open', { paths: [tempFile('b.binlog', 'BINLOG9')] })).rejects.toThrow(
    'newer version',
  );
  expect(await ids()).toBe('192939');
});

it('leaves no file when a join is cancelled', async () => {
  const file = tempFile('big.binlog', logBytes(Array(100_000).fill(record(1, 1, 'payload'))));
  const { call, state } = await opened([file]);
  const out = tempFolder();
  const joining = call('log.join', { file: join(out, 'joined.binlog') });
  await call('tasks.cancel', { id: (await state()).tasks[0].id });
  await expect(joining).rejects.toMatchObject({ code: 'cancelled' });
  expect(fs.readdirSync(out)).toEqual([]);
});

it('carries on with the log open when its worker dies', async () => {
  const workers = [];
  const note = (worker) => workers.push(worker);
  process.on('worker', note);
  const { call, until } = testEngine();
  await call('log.open', { paths: threeParts() });
  await new Promise(process.nextTick);
  process.off('worker', note);
  expect(await Promise.all(workers.map((worker) => worker.terminate()))).not.toEqual([]);
  await until({ log: { records: 6, indexing: undefined }, notices: [] });
});

it('keeps settings and recent logs, and sets a broken settings file aside', async () => {
  const [file] = threeParts();
  await (await opened([file])).call('settings.update', { theme: 'dark' });
  const { settings, recent } = await testEngine().state();
  expect([settings.theme, recent[0].title]).toEqual(['dark', basename(file)]);

  fs.writeFileSync(userFolder('config', 'settings.json'), '{"version": 1, "theme": ');
  await testEngine().until({ settings: { theme: 'system' }, notices: [{ kind: 'warning' }] });
  expect(fs.readdirSync(userFolder('config'))).toContainEqual(
    expect.stringMatching(/\.unreadable$/),
  );
});
