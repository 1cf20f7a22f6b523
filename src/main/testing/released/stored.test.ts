import * as fs from 'node:fs';
import { join } from 'node:path';
import { parquetReadObjects } from 'hyparquet';
import { describe, expect, it } from 'vitest';
import { parseLog } from '../../../shared/testing/binlog';
import { startCli } from '../cli';
import { testEngine } from '../engine';
import { RELEASE, released, unpack } from './unpack';

const run = (root, line) => startCli(line.split(' '), { cwd: root }).done;
const jsonLines = (text) =>
  String(text)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('the window', () => {
  function start() {
    const root = unpack();
    const engine = testEngine();
    const open = (name) => engine.call('log.open', { paths: [join(root, 'logs', name)] });
    return { ...engine, root, open, told: released('window.json', root) };
  }

  it('has the settings, recent lists, set-ups and forms', async () => {
    const { state, told, root } = start();
    const now = await state();
    expect(now).toMatchObject({ ...told.atStart, notices: [] });
    expect(JSON.stringify(now.profileChoices)).toContain(JSON.stringify(join(root, 'oven.yaml')));
  });

  it('has its own key and its users', async () => {
    const { call, told, root } = start();
    const users = join(root, 'config', 'users');
    expect(await call('remote.key', { key: '', allowWeakRsa: false })).toMatchObject(told.ownKey);
    expect(await call('share.users', { users, allowWeakRsa: false })).toMatchObject(told.users);
  });

  it('brings back what was set up around a log', async () => {
    const { open, until, told } = start();
    await open('oven.binlog');
    await until({ ...told.workspace, notices: [] });
  });

  it('opens a saved workspace', async () => {
    const { call, until, told, root } = start();
    const copy = join(root, 'oven.binlog');
    fs.copyFileSync(join(root, 'logs', 'oven.binlog'), copy);
    await call('log.open', { paths: [copy] });
    await call('workspace.open', { file: join(root, 'workspace.json') });
    const profile = { source: expect.stringMatching(/oven\.yaml$/) };
    await until({ ...told.workspace, profile, notices: [] });
  });

  it("shows a recording's gaps", async () => {
    const { open, until, told } = start();
    await open('gap.binlog');
    await until(told.gaps);
  });
});

describe('the command', () => {
  it.each(Object.keys(released('printed.json')))('prints the same for %s', async (line) => {
    const root = unpack();
    const { code, stdout } = await run(root, line);
    const json = line.endsWith('jsonl') ? jsonLines(stdout) : JSON.parse(stdout);
    expect({ code, json }).toMatchObject(released('printed.json', root)[line]);
  });

  it('makes the same key from a seed', async () => {
    const root = unpack();
    await run(root, 'keygen bench --seed-file seed.txt');
    const [made, kept] = ['.', 'keys'].map((dir) => fs.readFileSync(join(root, dir, 'bench.key')));
    expect(made).toEqual(kept);
  });
});

describe('exports', () => {
  const EXPORTS = fs.readdirSync(join(RELEASE, 'stored/exports'));
  const isDecoded = (name) => name.startsWith('decoded');

  it.each(EXPORTS.filter((name) => !/parquet|bin/.test(name)))('imports %s', async (name) => {
    const root = unpack();
    const { code } = await run(root, `import exports/${name} -o new.binlog`);
    const [records, all] = ['new.binlog', 'logs/headed.binlog'].map((file) =>
      parseLog(fs.readFileSync(join(root, file))),
    );
    const exported = all.filter(({ id }) => id === 1 || !isDecoded(name));
    expect({ code, records }).toEqual({ code: 0, records: exported });
  });

  /** These are read by users' own programs, by the names of their columns. */
  const READERS = {
    bin: (bytes) => [...bytes],
    jsonl: jsonLines,
    parquet: (bytes) => parquetReadObjects({ file: new Uint8Array(bytes).buffer, utf8: false }),
    csv(bytes) {
      const [names, ...rows] = String(bytes)
        .trim()
        .split(/\r?\n/)
        .map((line) => line.split(','));
      return rows.map((row) => Object.fromEntries(names.map((name, k) => [name, row[k]])));
    },
  };
  const readerOf = (name) => READERS[name.split('.')[1]];

  it.each(EXPORTS.filter(readerOf))('still writes all that is in %s', async (name) => {
    const root = unpack();
    const decoding = isDecoded(name) ? ' --id 1 --profile oven.yaml' : '';
    await run(root, `export logs/headed.binlog -o ${name}${decoding}`);
    const read = (folder) => readerOf(name)(fs.readFileSync(join(root, folder, name)));
    expect(await read('.')).toMatchObject(await read('exports'));
  });
});
