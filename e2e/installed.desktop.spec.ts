// The command and the library as npm installs them, outside the checkout. Once is enough, and so
// it is with the desktop's tests, though it needs no Electron.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { HOSTS } from '../scripts/test-hosts.mjs';
import { HAS_SOCAT, openPty } from '../src/main/testing/pty';
import { examplesOf } from './doc-examples';
import { expect, statusBar, test } from './fixtures';
import { startWeb } from './hosts';
import { writeSplitSet } from './logs';
import { copySource, envIn, lendDependencies, run } from './shipped';

const INSTALL = ['install', '--prefer-offline', '--no-audit'];

/** Each installs into `project`/node_modules, and gives the command. */
const INSTALLS = {
  async 'in a project from npm pack'(source, project) {
    await lendDependencies(source);
    const printed = await run(source, 'npm', 'pack', '--silent');
    writeFileSync(join(project, 'package.json'), '{}');
    await run(project, 'npm', ...INSTALL, join(source, printed.trim().split('\n').at(-1)));
    return join(project, 'node_modules/.bin/logdeck');
  },
  async 'globally from git'(source, project) {
    const author = ['-c', 'user.name=Test', '-c', 'user.email=test@localhost'];
    await run(source, 'git', 'init');
    await run(source, 'git', 'add', '.');
    await run(source, 'git', ...author, 'commit', '--no-gpg-sign', '-m', 'All');
    const [prefix, url] = [dirname(project), `git+${pathToFileURL(source)}`];
    await run(project, 'npm', ...INSTALL, '--global', '--prefix', prefix, url);
    return join(prefix, 'bin/logdeck');
  },
};

/** Commands that end by themselves, in an order in which each has its input, with words that each prints. */
const CALLS = [
  ['info logs --json', '"records":300'],
  ['join logs -o all.binlog'],
  ['cut all.binlog --id 1 -o one.binlog'],
  ['split all.binlog --dir parts --split-count 200'],
  ['merge all.binlog one.binlog -o merged.binlog'],
  ['check merged.binlog'],
  ['repair merged.binlog -o repaired.binlog'],
  ['export repaired.binlog -o all.parquet'],
  ['export repaired.binlog -o all.mcap'],
  ['import all.mcap -o back.binlog'],
  ['cat back.binlog --count', '375'],
  ['series back.binlog --of size --stats', '"count":375'],
  ['export one.binlog -o one.csv'],
  ['guess one.csv -o guess.yaml', 'Ends in 0A'],
  ['reframe one.binlog --profile lines -o lines.binlog'],
  ['play one.binlog --speed max --out file://sent.bin --json', '"records":75'],
  ['profile show ubx', 'NAV_PVT'],
  ['ports --json', '['],
  ['keygen rig', 'SHA256:'],
  ['keygen ada --dir users', 'SHA256:'],
  ['trust --json', '['],
];

/** Starts a command that goes on, and waits for it to say what `pattern` matches. */
async function started(project, pattern, command, ...args) {
  const env = envIn(project);
  // With no display, `open` serves the window as `web` does, and starts no browser.
  const headless = { DISPLAY: '', WAYLAND_DISPLAY: '' };
  const child = spawn(command, args, { cwd: project, env: { ...env, ...headless } });
  const exited = once(child, 'exit');
  let said = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (said += text));
  const stop = () => (child.kill(), exited);
  try {
    await expect.poll(() => said).toMatch(pattern);
  } catch (error) {
    await stop();
    throw error;
  }
  return { found: pattern.exec(said)[0], exited, stop };
}

async function runEveryCommand(project, command) {
  const logdeck = (line) => run(project, command, ...line.split(' '));
  const listed = [...(await logdeck('--help')).matchAll(/^ {2}(?!help)(\w+)/gm)].map((m) => m[1]);
  const called = [...CALLS.map(([line]) => line.split(' ')[0]), 'record', 'share', 'open', 'web'];
  expect(new Set(called)).toEqual(new Set(listed));

  const logs = join(project, 'logs');
  mkdirSync(logs);
  writeSplitSet(logs);
  for (const [line, words = ''] of CALLS) expect(await logdeck(line), line).toContain(words);

  const port = await openPty(join(project, 'tty'));
  const record = ['record', join(project, 'tty'), '--count', '1', '-o', 'serial.binlog'];
  const recorder = await started(project, /Reading/, command, ...record);
  port.write('!');
  expect(await recorder.exited).toEqual([0, null]);
  await port.unplug();

  const share = 'share logs --key rig.key --users users --listen 127.0.0.1:0'.split(' ');
  const server = await started(project, /127\.0\.0\.1:\d+/, command, ...share);
  const remote = `logdeck://ada@${server.found} --key users/ada.key --trust rig.pub`;
  const copied = await logdeck(`record ${remote} -o copy.binlog --json`).finally(server.stop);
  expect(JSON.parse(copied).records).toBe(300);

  await (await started(project, /http:\/\/127\.0\.0\.1/, command, 'open', 'logs')).stop();
  const env = envIn(project);
  const web = await startWeb([logs], env, command);
  await expect(statusBar(web.page)).toContainText('300 records').finally(web.stop);
}

async function runExamples(project) {
  const examples = examplesOf('docs/library.md');
  expect(examples.length).toBeGreaterThan(5);
  for (const { file, code, output } of examples) {
    writeFileSync(join(project, file), code);
    expect(await run(project, process.execPath, file), code).toBe(output);
  }
  return examples.map(({ file }) => file);
}

for (const [how, install] of Object.entries(INSTALLS)) {
  test(`installed ${how}, every command and example runs`, async ({ folder }) => {
    const canRun = HAS_SOCAT && !HOSTS.web.missing;
    test.skip(!canRun && !process.env.CI, 'It needs Linux, socat and Chromium.');
    test.setTimeout(900_000);
    const source = await copySource(folder);
    const project = join(folder, 'lib');
    mkdirSync(project);
    const command = await install(source, project);
    rmSync(source, { recursive: true });

    const installed = join(project, 'node_modules/logdeck');
    expect(existsSync(join(installed, 'LICENSE'))).toBe(true);
    expect(readFileSync(join(installed, 'out/THIRD-PARTY-NOTICES.txt'), 'utf8')).toContain('zod');
    await test.step('commands', () => runEveryCommand(project, command));
    const files = await test.step('examples', () => runExamples(project));

    await test.step('types', async () => {
      const tsc = [resolve('node_modules/typescript/bin/tsc'), '--noEmit', '--strict'];
      const strictly = (...args) =>
        run(project, process.execPath, ...tsc, '--module', 'nodenext', '--lib', 'es2023', ...args);
      // With no types of Node or of any other package.
      await strictly(join(installed, 'out/library.d.ts'));
      const node = ['--typeRoots', resolve('node_modules/@types'), '--types', 'node'];
      await strictly(...node, '--skipLibCheck', '--checkJs', ...files);
    });
  });
}
