import { existsSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { currentRow, expect, playhead, statusBar, test } from './fixtures';
import { writeSplitSet } from './logs';

const DIALOGS = [
  'Commands',
  'Keys',
  'Log details',
  'Problems',
  'Go to a record',
  'Plot…',
  'Add a column',
  'Mark the playhead',
  'Import C structs',
  'Start or stop a capture',
  'Replay to a device',
  'Cut to a new log',
  'Split into parts',
  'Merge by time',
  'Export…',
  'Check for damage',
  'Share this log',
  'Connect to a share',
];

test('every screen passes axe, light and dark', async ({ launch }) => {
  const { page, command } = await launch();
  const found = [];
  const check = async (screen, within = 'html') => {
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      const axe = new AxeBuilder({ page }).setLegacyMode().include(within);
      // Only the colours differ in the dark.
      const { violations } = await (
        colorScheme === 'dark' ? axe.withRules('color-contrast') : axe
      ).analyze();
      for (const { id, nodes } of violations) {
        found.push(
          ...nodes.map(({ html }) => `${screen}, ${colorScheme}: ${id}: ${html.slice(0, 200)}`),
        );
      }
    }
  };

  await check('Start');
  await command('Open the demo');
  await expect(currentRow(page)).toContainText('Imu');
  await check('The demo');
  for (const name of DIALOGS) {
    await (name === 'Commands' ? page.keyboard.press('ControlOrMeta+k') : command(name));
    await page.getByRole('dialog').waitFor();
    await check(name, '.dialog');
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
  }
  expect(found).toEqual([]);
});

test('the main job can be done by keyboard alone', async ({ launch, folder }) => {
  const [first] = writeSplitSet(folder);
  const { page, choose, command } = await launch();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (target) => {
    await target.waitFor({ state: 'attached' });
    for (
      let left = 80;
      left > 0 && !(await target.evaluate((it) => it === document.activeElement));
      left--
    )
      await press('Tab');
    await expect(target).toBeFocused();
  };

  await choose([first], () => press('ControlOrMeta+o'));
  await tabTo(page.getByRole('button', { name: 'Open all as one timeline' }));
  await press('Enter');
  await expect(statusBar(page)).toContainText('300 records');

  await tabTo(page.getByRole('checkbox', { name: 'Show id 1' }));
  await press('Space');
  await expect(statusBar(page)).toContainText('225 shown');
  await press('/');
  await page.keyboard.type('time > 29');
  await press('Enter');
  await expect(statusBar(page)).toContainText('8 shown');

  await tabTo(page.getByRole('grid', { name: 'Records' }));
  await press('Home', 'ArrowDown');
  await expect(playhead(page)).toHaveText('00:29.200');
  await press('Space');
  await expect(playhead(page)).toHaveText('00:30.000');

  await tabTo(page.getByRole('application', { name: /^Bytes/ }));
  await press('ArrowRight', 'Shift+ArrowRight');
  await expect(page.getByRole('region', { name: 'Bytes' })).toContainText('u16299');

  const joined = join(folder, 'joined.binlog');
  await choose([joined], () => command('Join'));
  await expect.poll(() => existsSync(joined)).toBe(true);
});
