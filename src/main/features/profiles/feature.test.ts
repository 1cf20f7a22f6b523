import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { ubxFrame } from '../../../shared/testing/frames';
import { startEngine } from '../../hosts/assembly/engine';
import { WORKER } from '../../testing/cli';
import { tempFile, tempFolder } from '../../testing/files';

async function open(records) {
  const engine = startEngine(WORKER);
  onTestFinished(() => engine.close());
  const log = tempFile('a.binlog', logBytes(records));
  await engine.session.open([log]);
  await expect.poll(() => engine.session.log.records).toBe(records.length);
  const call = async (name, input) => {
    const { value, failure } = await engine.dispatch(name, input);
    return failure?.message ?? value;
  };
  return { log, call, state: async () => (await call('state.changes', { since: 0 })).changed };
}

const naming = (offset, saveAs) => ({
  n: 0,
  messageName: 'New',
  field: { name: 'x', offset, type: 'u8' },
  saveAs,
});

it("names bytes in a copy of a built-in profile, counting from the protocol's body", async () => {
  const { call } = await open([record(0x161, 0, ubxFrame(0x161, [1, 2, 3, 4]))]);
  const file = join(tempFolder(), 'mine.yaml');
  await call('profile.use', { source: 'ubx' });
  expect(await call('profile.addField', naming(2, file))).toContain("outside the record's body");
  await call('profile.addField', naming(8, file));
  expect((await call('record.fields', { n: 0 })).nodes).toMatchObject([
    { path: 'NAV_EOE.iTOW' },
    { path: 'NAV_EOE.x', start: 8, text: '3' },
  ]);
  expect(readFileSync(file, 'utf8')).toContain('# A u-blox 7 ends here.');
});

it('makes messages of pasted structs, for the target that is named', async () => {
  const { call } = await open([record(7, 0, [1, 0, 0, 0, 9, 0, 0, 0])]);
  const input = {
    declarations: 'typedef struct tag { char mode; long ticks; } Status;',
    target: 'arm32',
    saveAs: join(tempFolder(), 'rig.yaml'),
  };
  expect(await call('profile.addStructs', { ...input, ids: [['Other', 7]] })).toContain('Other');
  await call('profile.addStructs', { ...input, ids: [['Status', 7]] });
  expect((await call('record.fields', { n: 0 })).nodes).toMatchObject([
    { path: 'Status.mode', text: '1' },
    { path: 'Status.ticks', start: 4, text: '9' },
  ]);
});

it('never saves a profile over the log', async () => {
  const { call, log } = await open([record(7, 0, [1])]);
  expect(await call('profile.addField', naming(0, log))).toContain('is also an input');
});

it('drops the profile with the log, and offers it for the next that it fits', async () => {
  const { call, state } = await open([record(7, 0, [1])]);
  await call('profile.addField', naming(0, join(tempFolder(), 'rig.yaml')));
  await call('filter.set', { filter: 'New.x == 1' });
  await call('log.open', { paths: [tempFile('next.binlog', logBytes([record(7, 0, [2])]))] });
  await expect
    .poll(state)
    .toMatchObject({ profile: null, query: { filter: '' }, profileOffer: { title: 'rig.yaml' } });
});
