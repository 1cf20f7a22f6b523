import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { logBytes, record } from '../src/shared/testing/binlog';
import { currentRow, expect, playhead, statusBar, test } from './fixtures';
import { writeManyIds, writeSplitSet } from './logs';

const PROFILE = `version: 1
messages:
  - id: 1
    name: Nav
    fields:
      - { name: yaw, type: i32le } # from the compass
      - { name: note, type: text, count: rest }
`;

/** Sixty records of `Nav`, whose yaw is a 32-bit float, which the profile has wrong. */
function writeRun(folder, name, first = 0) {
  const records = Array.from({ length: 60 }, (_, k) => {
    const data = Buffer.from('....=1+1');
    data.writeFloatLE((first + k + 1) / 4);
    return record(1, k, data);
  });
  writeFileSync(join(folder, name), logBytes(records));
  return join(folder, name);
}

async function launchRun(launch, folder) {
  const profile = join(folder, 'nav.yaml');
  writeFileSync(profile, PROFILE);
  const app = await launch(writeRun(folder, 'first.binlog'));
  await app.choose([profile], () => app.command('Open a profile'));
  await expect(currentRow(app.page)).toContainText('yaw=');
  return { ...app, profile };
}

const tab = (page, name) => page.getByRole('tab', { name });
const item = (page, name) => page.getByRole('menuitem', { name });
const rows = (page) => page.getByRole('grid', { name: 'Records' }).getByRole('row');
const rightClick = (target) => target.click({ button: 'right' });

async function clipboardOf({ page, electron }) {
  if (electron) return electron.evaluate(({ clipboard }) => clipboard.readText());
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  return page.evaluate(() => navigator.clipboard.readText());
}

test("a field's type or name is corrected in three steps, and taken back in one", async ({
  launch,
  folder,
}) => {
  const { page, profile } = await launchRun(launch, folder);
  const field = (name) => page.getByRole('treeitem', { name });
  await page.getByRole('button', { name: 'Plot Nav.yaw' }).click();

  await field('yaw').getByText('yaw').dblclick();
  await page.getByLabel('Type').selectOption({ index: 0 });
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(field('yaw 0.25')).toBeVisible();

  await rightClick(field('yaw'));
  await item(page, 'Edit or rename').click();
  await page.getByLabel('Name', { exact: true }).fill('heading');
  await page.getByLabel('Scale').fill('180/pi');
  await page.keyboard.press('Enter');
  await expect(field('heading 14.32394')).toBeVisible();
  await expect(page.getByRole('figure', { name: 'Plot of Nav.heading' })).toBeVisible();
  expect(readFileSync(profile, 'utf8')).toMatch(/heading.*# from the compass/);

  await page.keyboard.press('ControlOrMeta+z');
  await expect(field('yaw 0.25')).toBeVisible();
  await expect(page.getByRole('figure', { name: 'Plot of Nav.yaw' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Shift+z');

  await rightClick(field('heading'));
  await item(page, 'Delete from the profile').click();
  await expect(page.getByRole('treeitem')).toHaveText([/note=1\+1/]);
});

test('20 rows are copied with their fields in three steps', async ({ launch, folder }) => {
  const app = await launchRun(launch, folder);
  const { page } = app;
  await app.resize(1600, 1080);
  await rows(page).nth(1).click();
  await rows(page)
    .nth(20)
    .click({ modifiers: ['Shift'] });
  await page.keyboard.press('ControlOrMeta+c');

  await expect(page.getByText('Copied 20 rows.')).toBeVisible();
  const lines = (await clipboardOf(app)).trimEnd().split('\n');
  expect([lines.length, lines[0], lines[20]]).toEqual([
    21,
    'n\ttime\tid\tmessage\tsize\tNav.yaw\tNav.note',
    "19\t19.000000000\t1\tNav\t8\t1084227584\t'=1+1",
  ]);

  await rows(page)
    .nth(2)
    .click({ modifiers: ['ControlOrMeta'] });
  await rightClick(rows(page).nth(3));
  await item(page, 'Copy rows as hex').click();
  await expect(page.getByText('Copied 19 rows.')).toBeVisible();
  await page.keyboard.press('End');
  await expect(currentRow(page)).toContainText('59');
  await page.keyboard.press('Shift+ArrowUp');
  await expect(currentRow(page)).toHaveCount(2);
});

test('a third run opens with the same profile, plots and columns in two steps', async ({
  launch,
  folder,
}) => {
  const { page, choose } = await launchRun(launch, folder);
  await page.getByRole('button', { name: 'Plot Nav.yaw' }).click();
  await page.keyboard.press('c');
  await page.getByLabel('Field or formula').pressSequentially('diff(Nav.y');
  await page.keyboard.press('Tab');
  await page.keyboard.type(')');
  await page.keyboard.press('Enter');
  await expect(rows(page).nth(2)).toContainText('8388608');

  for (const [name, first] of [
    ['second.binlog', 100],
    ['third.binlog', 200],
  ]) {
    await choose([writeRun(folder, name, first)], () => page.keyboard.press('ControlOrMeta+o'));
    await expect(page).toHaveTitle(`${name} – Logdeck`);
    await expect(page.getByRole('figure', { name: 'Plot of Nav.yaw' })).toBeVisible();
    await expect(page.getByRole('button', { name: 'Profile: nav.yaml' })).toBeVisible();
    await expect(page.getByRole('columnheader', { name: 'diff(Nav.yaw)' })).toBeVisible();
  }
});

test('a key that closes a dialog does nothing behind it', async ({ launch, folder }) => {
  const { page } = await launchRun(launch, folder);
  const loop = page.getByRole('button', { name: 'Loop' });
  await page.keyboard.press('[');
  await loop.focus();
  for (const [opener, text] of [
    ['p', 'yaw'],
    ['m', 'a note'],
    ['ControlOrMeta+g', '3'],
  ]) {
    await page.keyboard.press(opener);
    await page.getByRole('dialog').locator('input').first().fill(text);
    await page.keyboard.down('Enter');
    await expect(loop).toBeFocused();
    // A second `down` is a repeat of the key that is held.
    await page.keyboard.down('Enter');
    await page.keyboard.up('Enter');
  }
  await page.keyboard.press('m');
  await page.getByRole('textbox', { name: 'Note' }).press('Escape');
  await expect(loop).toBeFocused();
  await page.keyboard.press('End');
  await expect(playhead(page)).toHaveText('00:59.000');
  await expect(loop).toHaveAttribute('aria-pressed', 'false');
  await expect(page.getByRole('group', { name: 'Selected range' })).toBeVisible();
});

test('views are moved, folded, maximised and closed, and stay so', async ({ launch, folder }) => {
  writeSplitSet(folder);
  const first = await launch(folder);
  const paneWith = (page, name) => page.getByRole('tablist').filter({ has: tab(page, name) });
  {
    const { page, command } = first;
    await expect(statusBar(page)).toContainText('indexed');
    await tab(page, 'Marks').dragTo(page.getByRole('tabpanel', { name: 'Records' }), {
      force: true,
    });
    await expect(paneWith(page, 'Records').getByRole('tab')).toHaveText([/Records/, /Marks/]);

    await page.getByRole('button', { name: 'Arrange Inspector' }).press('Enter');
    await item(page, 'Move…').press('Enter');
    await page.getByLabel('Place').selectOption('Right of');
    await page.getByRole('dialog').getByLabel('Pane').selectOption('Timeline');
    await page.getByRole('button', { name: 'Move', exact: true }).press('Enter');
    await expect(page.getByRole('separator', { name: 'Width of Timeline' })).toBeVisible();

    await tab(page, 'Plots').dblclick();
    await expect(page.getByRole('tab')).toHaveCount(1);
    await command('View: Ids');
    await rightClick(tab(page, 'Dropouts'));
    await item(page, 'Close').click();
    await page.keyboard.press('ControlOrMeta+b');
    await expect(page.getByRole('button', { name: 'Show Ids' })).toBeVisible();
    await page.keyboard.press('End');
    await expect(playhead(page)).toHaveText('00:30.000');
    await first.stop();
  }
  const { page, command } = await launch(folder);
  await expect(paneWith(page, 'Records').getByRole('tab')).toHaveCount(2);
  await page.getByRole('button', { name: 'Show Parts' }).click();
  await expect(page.getByRole('region', { name: 'Parts', exact: true })).toBeVisible();
  await expect(tab(page, 'Dropouts')).toBeHidden();
  await command('Reset the layout');
  await expect(paneWith(page, 'Marks').getByRole('tab')).toHaveText([/Marks/, /Dropouts/]);
});

test('300 ids leave every view in reach at 1024×640', async ({ launch, folder }) => {
  const { page, resize } = await launch(writeManyIds(folder, 300));
  await resize(1024, 640);
  await expect(tab(page, 'Ids 300')).toBeVisible();
  for (const each of await page.getByRole('tab').all()) await expect(each).toBeInViewport();
  const lanes = page.getByRole('region', { name: 'Timeline' }).getByRole('listitem');
  await expect(lanes.last()).toHaveText(/29\d other ids/);
  expect((await lanes.first().boundingBox()).height).toBeGreaterThanOrEqual(13);
  await lanes.first().hover();
  await page.mouse.wheel(0, 9000);
  await expect(lanes.nth(-2)).toHaveText('300');

  const grid = page.getByRole('grid', { name: 'Records' });
  const pressesToGrid = async (key) => {
    await page.getByRole('button', { name: 'Open', exact: true }).focus();
    let presses = 0;
    for (; presses < 40 && !(await grid.evaluate((it) => it === document.activeElement)); presses++)
      await page.keyboard.press(key);
    return presses;
  };
  expect(await pressesToGrid('Tab')).toBeLessThan(35);
  expect(await pressesToGrid('F6')).toBe(5);
  await page.getByRole('searchbox', { name: 'Find an id' }).focus();
  for (const key of ['Tab', 'ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expect(lanes).toHaveText(['2']);

  await rightClick(lanes);
  await item(page, 'Show all ids').waitFor();
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include('.menu').analyze();
  expect(violations).toEqual([]);
  await item(page, 'Show all ids').click();
  await rightClick(page.locator('.timeline-lanes'));
  await item(page, 'Start the range here').click();
  await expect(page.getByRole('group', { name: 'Selected range' })).toContainText(/^00:(29|30)\./);
});

test('a second log opens in a window of its own', async ({ launch, folder }) => {
  const { page, choose, command, electron } = await launch(writeRun(folder, 'first.binlog'));
  const opened = page.context().waitForEvent('page');
  await choose([writeSplitSet(folder)[0]], () => command('Open in a new window'));
  const second = await opened;
  await expect(statusBar(second)).toContainText('100 records');
  await second.getByRole('combobox', { name: 'Filter' }).fill('id == 2');
  await second.keyboard.press('Enter');
  await expect(statusBar(second)).toContainText('25 shown');
  await expect(statusBar(page)).toContainText('60 records · 60 shown');
  await page.getByRole('button', { name: 'Earlier filters' }).click();
  await expect(page.getByRole('option', { name: 'id == 2' })).toBeVisible();

  const closed = page.waitForEvent('close');
  await (electron?.evaluate(({ BrowserWindow }) => BrowserWindow.fromId(1).close()) ??
    page.close());
  await closed;
  await second.reload();
  await expect(statusBar(second)).toContainText('25 shown');
});
