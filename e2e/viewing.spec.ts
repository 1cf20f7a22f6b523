import { appendFileSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { parseLog, record, recordBytes } from '../src/shared/testing/binlog';
import { currentRow, expect, playhead, SAMPLES, statusBar, test } from './fixtures';
import { writeLargeLog, writeSplitSet } from './logs';

const currentNumber = (page) => currentRow(page).getByRole('gridcell').first();
const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });

async function goTo(page, place) {
  await page.keyboard.press('ControlOrMeta+g');
  await page.getByLabel('Record or time').fill(place);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
}

test('opens a split set, seeks, changes speed, filters by id, joins and reopens', async ({
  launch,
  folder,
}) => {
  const files = writeSplitSet(folder);
  const { page, choose } = await launch();
  await choose([files[1]], () => button(page, /Open a log/).click());
  await expect(statusBar(page)).toContainText('100 records');
  await button(page, 'Open all as one timeline').click();
  await expect(statusBar(page)).toContainText('300 records · 300 shown');

  await goTo(page, '15.05');
  await expect(currentNumber(page)).toHaveText('150');
  await expect(playhead(page)).toHaveText('00:15.050');

  await button(page, /^Speed/).click();
  await page.getByRole('menuitemcheckbox', { name: '100×' }).click();
  await button(page, 'Play').click();
  await expect(playhead(page)).toHaveText('00:30.000');
  await expect(currentNumber(page)).toHaveText('299');

  await page.getByRole('checkbox', { name: 'Show id 4' }).click();
  await expect(statusBar(page)).toContainText('225 shown');
  await button(page, 'Solo id 2').click();
  await expect(statusBar(page)).toContainText('75 shown');
  await page.keyboard.press('Home');
  await expect(currentNumber(page)).toHaveText('1');
  await page.keyboard.press('ArrowDown');
  await expect(currentNumber(page)).toHaveText('5');

  const joined = join(folder, 'joined.binlog');
  await page.getByRole('tab', { name: 'Parts' }).click();
  await choose([joined], () => button(page, 'Join…').click());
  await page.getByRole('status').getByRole('button', { name: 'Open' }).click();
  await expect(page).toHaveTitle('joined.binlog – Logdeck');
  await expect(statusBar(page)).toContainText('300 records · 300 shown');
  expect(parseLog(readFileSync(joined)).map(({ time }) => time)).toEqual(
    Array.from({ length: 300 }, (_, n) => BigInt(n + 1) * 100_000_000n),
  );
});

test("plays PIP's own four parts as one timeline", async ({ launch }) => {
  test.skip(!SAMPLES, 'REFERENCE_SAMPLES is not set.');
  const { page } = await launch(join(SAMPLES, 'pip/gnss'));
  await expect(statusBar(page)).toContainText('484 records');
  for (const speed of ['2×', '5×', '10×']) {
    await page.keyboard.press('+');
    await expect(button(page, /^Speed/)).toHaveText(speed);
  }
  await page.keyboard.press('Space');
  await expect(playhead(page)).toHaveText('00:14.917');
  await expect(currentNumber(page)).toHaveText('483');
});

test('seeks, zooms and loops on the timeline, and reads bytes in the inspector', async ({
  launch,
  folder,
}) => {
  writeSplitSet(folder);
  const { page, command } = await launch(folder);
  await expect(statusBar(page)).toContainText('300 records');
  const lanes = await page.locator('.timeline-lanes').boundingBox();
  const at = (share) => [lanes.x + share * lanes.width, lanes.y + 10];

  await page.mouse.click(...at(0.5));
  await expect(playhead(page)).toHaveText(/00:15\.0/);
  await page.locator('.hex-digits [data-at="0"]').click();
  await page.keyboard.press('Shift+ArrowRight');
  const inspector = page.getByRole('region', { name: 'Bytes' });
  await expect(inspector).toContainText('u16150');
  await button(page, 'BE').click();
  await expect(inspector).toContainText('u1638400');

  await page.mouse.move(...at(0.5));
  await page.mouse.wheel(0, -900);
  await page.mouse.click(...at(0.02));
  await expect(playhead(page)).toHaveText(/00:13\.[45]/);

  await page.mouse.move(...at(0.5));
  await page.mouse.down();
  await page.mouse.move(...at(0.6), { steps: 3 });
  await page.mouse.up();
  await expect(page.getByRole('group', { name: 'Selected range' })).toContainText(
    /00:15\.0.* – 00:15\.3/,
  );
  await button(page, 'Loop').click();
  await button(page, 'Play').click();
  for (const number of ['150', '152', '150']) {
    await expect.poll(() => currentNumber(page).textContent(), { intervals: [10] }).toBe(number);
  }

  await command('Log details');
  await expect(page.getByRole('dialog')).toContainText('bench 7');
});

test('reorders and removes parts, and changes the time rule', async ({ launch, folder }) => {
  writeSplitSet(folder);
  const { page } = await launch(folder);
  await page.getByRole('tab', { name: 'Parts' }).click();
  const parts = page.getByRole('region', { name: 'Parts', exact: true });
  await parts.getByRole('button', { name: /Move .*_20 up/ }).click();
  await expect(parts.getByRole('listitem')).toHaveText([
    /_00\+0\.000/,
    /_20\+20\.000/,
    /_10\+30\.000/,
  ]);
  await parts.getByRole('button', { name: /Remove .*_10 from/ }).click();
  await button(page, 'Time rule').click();
  await page.getByRole('menuitemcheckbox', { name: /append/ }).click();
  await expect(parts.getByRole('listitem')).toHaveText([/_00\+0\.000/, /_20\+10\.000/]);
});

test('opens a dropped file, names where it is cut, and says what a foreign file is', async ({
  launch,
  folder,
}) => {
  const [, file, foreign] = writeSplitSet(folder);
  truncateSync(file, 7 + 22 * 50 + 5);
  truncateSync(foreign, 0);
  appendFileSync(foreign, Buffer.from('fe62696e0000', 'hex'));
  const { page } = await launch();
  const browser = await page.context().newCDPSession(page);
  const drop = async (path) => {
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await browser.send('Input.dispatchDragEvent', { type, x: 500, y: 300, data });
    }
  };
  await drop(file);
  await expect(statusBar(page)).toContainText('50 records');
  await button(page, '1 problem').click();
  await expect(page.getByRole('dialog')).toContainText('offset 1,107');
  await button(page, 'Go there').click();
  await expect(currentNumber(page)).toHaveText('49');

  await drop(foreign);
  await expect(page.getByRole('alert')).toContainText('a MySQL binary log');
  await expect(statusBar(page)).toContainText('50 records');
});

test('follows a log that another program is writing', async ({ launch, folder }) => {
  const file = writeSplitSet(folder)[2];
  const { page } = await launch(folder);
  await expect(statusBar(page)).toContainText('300 records');
  appendFileSync(file, recordBytes(record(9, 11, 'fresh news')));
  await expect(currentRow(page)).toContainText('fresh news');
  await expect(statusBar(page)).toContainText('301 records');
});

test('scrolls to the last of 10 million rows', async ({ launch, folder }) => {
  const file = join(folder, 'large.binlog');
  writeLargeLog(file, 10_000_000);
  const { page } = await launch(file);
  await expect(statusBar(page)).toContainText('10,000,000 records');
  const bar = await page.getByRole('scrollbar', { name: 'Scroll the records' }).boundingBox();
  await page.mouse.move(bar.x + 6, bar.y + 8);
  await page.mouse.down();
  await page.mouse.move(bar.x + 6, bar.y + bar.height + 40, { steps: 10 });
  await page.mouse.up();
  await expect(page.getByRole('grid', { name: 'Records' }).getByRole('row').last()).toContainText(
    '9,999,999',
  );
  await button(page, 'Follow the playhead').click();
  await expect(currentNumber(page)).toHaveText('0');
  await goTo(page, '7,654,321');
  await expect(playhead(page)).toHaveText('2:07:34.321');
});

test('keeps the theme and the recent logs for the next start', async ({ launch, folder }) => {
  const [file] = writeSplitSet(folder);
  const first = await launch(file);
  await first.command('Dark theme');
  await expect(first.page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await first.stop();
  const { page } = await launch();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page
    .getByRole('region', { name: 'Recent logs' })
    .getByRole('button', { name: /rig_/ })
    .click();
  await expect(statusBar(page)).toContainText('100 records');
});
