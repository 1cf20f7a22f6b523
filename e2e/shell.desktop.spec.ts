import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, statusBar, test } from './fixtures';
import { writeSplitSet } from './logs';

const pageText = (electron) =>
  electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const isUp = !webContents.isCrashed() && !webContents.isLoading();
    return isUp ? webContents.executeJavaScript('document.body.innerText') : '';
  });

test('the page has no Node, opens no window and goes nowhere else', async ({ launch }) => {
  const { page, electron } = await launch();
  const found = await page.evaluate(() => [
    typeof require,
    typeof process,
    window.open('about:blank'),
  ]);
  expect(found).toEqual(['undefined', 'undefined', null]);
  const refused = await page.evaluate(() => window.logdeck.send('log.open', { paths: 7 }));
  expect(refused.failure.code).toBe('bad-request');
  const url = page.url();
  await page.evaluate(() => location.assign('file:///'));
  expect(await pageText(electron)).toContain('Open a log');
  expect(page.url()).toBe(url);
});

test('the native menu runs commands and follows their state', async ({ launch, folder }) => {
  const { page, electron } = await launch(writeSplitSet(folder)[0]);
  const canClose = () =>
    electron.evaluate(
      ({ Menu }) => Menu.getApplicationMenu()?.getMenuItemById('open.close').enabled,
    );
  await expect.poll(canClose).toBe(true);
  await electron.evaluate(({ Menu }) =>
    Menu.getApplicationMenu().getMenuItemById('open.close').click(),
  );
  await expect(statusBar(page)).toContainText('No log is open');
  await expect.poll(canClose).toBe(false);
});

test('"logdeck open" hands its log to the app that is running', async ({ launch, folder }) => {
  writeSplitSet(folder);
  const { page, env } = await launch();
  const second = spawn(process.execPath, [`${process.cwd()}/out/main/cli.js`, 'open', '.'], {
    cwd: folder,
    env,
  });
  expect(await once(second, 'exit')).toEqual([0, null]);
  await expect(statusBar(page)).toContainText('300 records');
});

test('Ctrl+C in "logdeck open" has the app quit in good order', async ({ launch, folder }) => {
  writeSplitSet(folder);
  // The first app only lends its display: with another home, the second is an app of its own.
  const home = join(folder, '..', 'second');
  const env = { ...(await launch()).env, LOGDECK_HOME: home };
  const launcher = spawn(process.execPath, ['out/main/cli.js', 'open', folder], { env });
  const exited = once(launcher, 'exit');
  const settings = () => JSON.parse(readFileSync(join(home, 'config', 'settings.json'), 'utf8'));
  await expect(() => expect(settings().recent).toHaveLength(1)).toPass();
  launcher.kill('SIGINT');
  expect(await exited).toEqual([0, null]);
  expect(settings().window).toHaveProperty('width');
});

test('a crashed page comes back with the log still open', async ({ launch, folder }) => {
  writeSplitSet(folder);
  const { page, electron } = await launch(folder);
  await expect(statusBar(page)).toContainText('300 records');
  const rendererId = () =>
    electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.getOSProcessId(),
    );
  const before = await rendererId();
  process.kill(before, 'SIGKILL');
  await expect.poll(async () => [0, before].includes(await rendererId())).toBe(false);
  await expect.poll(() => pageText(electron)).toContain('300 records');
});

test('the window keeps its size', async ({ launch }) => {
  const first = await launch();
  await first.resize(1100, 700);
  await first.stop();
  const { page } = await launch();
  await expect.poll(() => page.evaluate(() => innerWidth)).toBe(1100);
});
