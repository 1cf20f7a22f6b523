import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { HOSTS } from '../scripts/test-hosts.mjs';
import { startDesktop, startWeb } from './hosts';

export { expect };
export const SAMPLES = process.env.REFERENCE_SAMPLES ?? '';

export const test = base.extend({
  host: ['web', { option: true }],

  /** An empty folder for the test's files. */
  async folder({ host }, use) {
    const root = mkdtempSync(join(tmpdir(), `logdeck-${host}-`));
    mkdirSync(join(root, 'files'));
    await use(join(root, 'files'));
    rmSync(root, { recursive: true, force: true });
  },

  /**
   * `await launch(...logs)` starts the app and gives `{ page, choose, resize, command, stop }`, and
   * on the desktop `electron`. Launches of one test share their settings. An error in the page fails it.
   */
  async launch({ host, folder }, use) {
    const { missing } = HOSTS[host];
    test.skip(Boolean(missing) && !process.env.CI, `The ${host} host cannot run: ${missing}.`);
    const env = { ...process.env, LOGDECK_HOME: join(folder, '..', 'home') };
    const started = [];
    const errors = [];
    await use(async (...args) => {
      const app = await (host === 'desktop' ? startDesktop : startWeb)(args, env);
      started.push(app);
      const { page } = app;
      page.on('pageerror', (error) => errors.push(error.stack));
      page.on('console', (line) => line.type() === 'error' && errors.push(line.text()));
      await page.getByRole('banner').waitFor();
      /** Runs a command by its name in the palette. */
      const command = async (name) => {
        await page.keyboard.press('ControlOrMeta+k');
        await page.getByRole('combobox', { name: 'Find a command' }).fill(name);
        await page.keyboard.press('Enter');
        await page.getByRole('dialog', { name: 'Commands' }).waitFor({ state: 'hidden' });
      };
      return { ...app, command };
    });
    for (const app of started) await app.stop();
    expect(errors).toEqual([]);
  },
});

export const statusBar = (page) => page.getByRole('contentinfo');
export const currentRow = (page) =>
  page.getByRole('grid', { name: 'Records' }).getByRole('row', { selected: true });
export const playhead = (page) => page.getByRole('timer', { name: 'Playhead' });
