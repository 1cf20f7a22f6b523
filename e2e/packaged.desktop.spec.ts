import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { HOSTS } from '../scripts/test-hosts.mjs';
import { HAS_SOCAT, openPty } from '../src/main/testing/pty';
import { barOf, button, field, openDialog, recordedTexts } from './capture-kit';
import { currentRow, expect, statusBar, test } from './fixtures';
import { startDesktop } from './hosts';
import { writeLargeLog, writeSplitSet } from './logs';
import { copySource, envIn, lendDependencies, run } from './shipped';

/** Runs `npm run package`, and unpacks its archive where nothing else of the project is. */
async function unpackedApp(folder) {
  const source = await copySource(folder);
  await lendDependencies(source);
  const printed = await run(source, 'npm', 'run', 'package');
  const app = join(folder, 'Программы и данные');
  mkdirSync(app);
  await run(app, 'tar', '-xzf', printed.trim().split('\n').at(-1), '--strip-components=1');
  rmSync(source, { recursive: true });
  return app;
}

test('the packaged app opens logs and records a serial port', async ({ folder }) => {
  const canRun = HAS_SOCAT && !HOSTS.desktop.missing;
  test.skip(!canRun && !process.env.CI, 'It needs Linux, socat and Electron.');
  test.setTimeout(600_000);
  const app = await unpackedApp(folder);
  const executable = join(app, 'logdeck');

  expect(readdirSync(app)).toContain('LICENSES.chromium.html');
  expect(readdirSync(join(app, 'resources')).sort()).toEqual([
    'LICENSE.txt',
    'THIRD-PARTY-NOTICES.txt',
    'app',
  ]);
  const notices = readFileSync(join(app, 'resources/THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['react', 'zod', '@fontsource-variable/inter', '@serialport/bindings-cpp']) {
    expect(notices).toContain(`\n${name} `);
  }
  expect(notices).not.toContain('\nvitest ');

  const first = join(folder, 'first.binlog');
  writeLargeLog(first, 5000);
  const { page, env, stop } = await startDesktop([first], envIn(folder), executable);
  try {
    await expect(statusBar(page)).toContainText('5,000 records');

    await test.step('a second launch hands over its files', async () => {
      const parts = writeSplitSet(folder);
      const second = spawn(executable, ['--no-sandbox', ...parts], { env, stdio: 'ignore' });
      expect(await once(second, 'exit')).toEqual([0, null]);
      await expect(statusBar(page)).toContainText('300 records');
    });

    await test.step('the capture process loads the serial module', async () => {
      const [tty, logs] = [join(folder, 'tty'), join(folder, 'logs')];
      const port = await openPty(tty);
      const dialog = await openDialog(page, logs);
      await field(dialog, 'Port').fill(tty);
      await button(dialog, 'Start recording').click();
      await expect(barOf(page)).toContainText('connected');
      port.write('packaged');
      await expect(currentRow(page)).toContainText('packaged');
      await button(barOf(page), 'Stop').click();
      await expect.poll(() => recordedTexts(logs)).toEqual(['packaged']);
      await port.unplug();
    });
  } finally {
    await stop();
  }

  await test.step('the command line is in it too', async () => {
    const command = ['ELECTRON_RUN_AS_NODE=1', executable, 'resources/app/out/main/cli.js'];
    expect(await run(app, 'env', ...command, 'cat', first, '--count')).toBe('5000\n');
  });
});
