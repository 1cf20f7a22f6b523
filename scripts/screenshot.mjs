// Takes the README's picture: the demo in the real desktop app, light and dark.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runnerImport } from 'vite';

const { startDesktop } = (await runnerImport('./e2e/hosts.ts')).module;
const home = mkdtempSync(join(tmpdir(), 'logdeck-screenshot-'));
const { page, resize, stop } = await startDesktop([], { ...process.env, LOGDECK_HOME: home });
const send = (...request) => page.evaluate((all) => globalThis.logdeck.send(...all), request);
try {
  await resize(1600, 960);
  await page.getByRole('button', { name: 'Try the demo' }).click();
  await page.getByRole('tab', { name: 'Dropouts' }).click();
  await page.getByText('Gnss 7.6 s').waitFor();
  await send('player.seek', { record: 20_091 });
  await page.getByRole('treeitem', { name: 'leftCurrent' }).hover();
  for (const theme of ['light', 'dark']) {
    await send('settings.update', { theme });
    await page.waitForTimeout(1500);
    await page.screenshot({ path: `docs/window-${theme}.png` });
  }
} finally {
  await stop();
  rmSync(home, { recursive: true });
}
