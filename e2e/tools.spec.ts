import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { logBytes, parseLog, record } from '../src/shared/testing/binlog';
import { expect, statusBar, test } from './fixtures';
import { writeSplitSet } from './logs';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const messages = (page) => page.getByRole('region', { name: 'Messages' });
const recordsIn = (file) => parseLog(readFileSync(file));

async function tool(page, name) {
  await button(page, 'Tools').click();
  await page.getByRole('menuitem', { name }).click();
}

test('cuts, exports, splits and merges what is selected', async ({ launch, folder }) => {
  const [part] = writeSplitSet(folder);
  const { page, choose, command } = await launch(part);
  await expect(statusBar(page)).toContainText('100 shown');
  await page.keyboard.press('ControlOrMeta+g');
  await page.getByLabel('Record or time').fill('8.1');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await command('Start the range here');
  await page.getByRole('combobox', { name: 'Filter' }).fill('id == 1');
  await page.keyboard.press('Enter');
  await expect(statusBar(page)).toContainText('25 shown');

  const cut = join(folder, 'cut.binlog');
  await tool(page, 'Cut');
  await page.getByLabel('Start at zero').check();
  await choose([cut], () => button(page, 'Cut…').click());
  await expect(messages(page)).toContainText('Wrote 5 records');
  const kept = [0, 1, 2, 3, 4].map((k) => record(1, k * 0.4, [80 + 4 * k, 0, 0, 0, 0xc0, 0x3f]));
  expect(readFileSync(cut)).toEqual(logBytes(kept, 'bench 7'));

  const jsonl = join(folder, 'out.jsonl');
  await tool(page, 'Export');
  await page.getByRole('radio', { name: 'JSON Lines' }).check();
  await page.getByLabel('Only the selected range').uncheck();
  await choose([jsonl], () => button(page, 'Export…').click());
  await expect(messages(page)).toContainText('out.jsonl');
  expect(readFileSync(jsonl, 'utf8').trim().split('\n')).toHaveLength(25);

  const split = async (limit) => {
    await page.getByLabel('Split by').selectOption('count');
    await page.getByLabel('Folder', { exact: true }).fill(join(folder, 'parts'));
    await page.getByLabel('At most').fill(limit);
    await button(page, 'Split').click();
  };
  await tool(page, 'Split');
  await split('many');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('not a whole number');
  await split('2');
  await expect(messages(page)).toContainText('as 3 parts');
  await tool(page, 'Split');
  await split('3');
  await button(page, 'Replace').click();
  await expect(messages(page)).toContainText('as 2 parts');
  expect(readdirSync(join(folder, 'parts'))).toHaveLength(2);

  const merged = join(folder, 'merged.binlog');
  await tool(page, 'Merge');
  await choose([cut], () => button(page, 'Add files…').click());
  await page.getByLabel('Time shift of cut.binlog').fill('8.2');
  await page.getByLabel('Id offset of cut.binlog').fill('100');
  await choose([merged], () => button(page, 'Merge…').click());
  await expect(messages(page)).toContainText('Wrote 10 records');
  expect(recordsIn(merged).map(({ id }) => id)).toEqual(Array(5).fill([1, 101]).flat());
});

test('shows a damaged log, checks it and repairs it', async ({ launch, folder }) => {
  const records = Array.from({ length: 100 }, (_, n) => record(1, n + 0.5, 'four'));
  const [log, repaired] = [join(folder, 'bad.binlog'), join(folder, 'good.binlog')];
  writeFileSync(log, Buffer.concat([logBytes(records).fill(0xff, 407, 607), Buffer.alloc(512)]));
  const { page, choose } = await launch(log);
  await expect(statusBar(page)).toContainText('90 records');
  await expect(statusBar(page)).toContainText('2 problems');

  await tool(page, 'Check');
  await expect(page.getByRole('dialog')).toContainText('712 bytes in 2 places');
  await expect(page.getByRole('row', { name: /^407 200/ })).toBeVisible();
  await choose([repaired], () => button(page, 'Repair…').click());
  await expect(messages(page)).toContainText('read back');
  await button(messages(page), 'Open').click();
  await expect(page).toHaveTitle(/good\.binlog/);
  await expect(statusBar(page)).toContainText('No problems');
  expect(recordsIn(repaired)).toEqual([...records.slice(0, 20), ...records.slice(30)]);
});

test('says where it is in doubt of a log', async ({ launch, folder }) => {
  const records = Array.from({ length: 100 }, (_, n) => record(1, n + 0.5, 'four'));
  const log = join(folder, 'odd.binlog');
  writeFileSync(log, logBytes(records.toSpliced(50, 0, record(7, 3_000_000_012n, 'abcd'))));
  const { page } = await launch(log);
  await expect(statusBar(page)).toContainText('101 records');

  await tool(page, 'Check');
  await expect(page.getByRole('dialog')).toContainText('In doubt');
  await expect(page.getByRole('row', { name: /^1,007 20 50/ })).toBeVisible();
  await expect(button(page, 'Repair…')).toHaveCount(0);
});

test('imports a file that is opened, and names a bad row', async ({ launch, folder }) => {
  const [good, bad, saved] = ['a.csv', 'b.csv', 'a.binlog'].map((name) => join(folder, name));
  writeFileSync(good, 'time;id;data\n0,5;7;b562\n1,5;8;01\n');
  writeFileSync(bad, 'time,id,data\n1,7,b562\n2,7,xyz\n');
  const { page, choose } = await launch(good);
  await expect(statusBar(page)).toContainText('2 records');
  expect(existsSync(saved)).toBe(false);
  await expect(page.getByRole('region', { name: 'Imported log' })).toContainText('a.csv');
  await choose([saved], () => button(page, 'Save as a log…').click());
  await expect(messages(page)).toContainText('a.binlog');
  expect(recordsIn(saved)).toEqual([record(7, 0.5, [0xb5, 0x62]), record(8, 1.5, [1])]);

  await choose([bad], () => page.keyboard.press('ControlOrMeta+o'));
  await expect(messages(page)).toContainText('b.csv, line 3');
  await expect(statusBar(page)).toContainText('2 records');
});

test('cancels an export, which leaves nothing', async ({ launch, folder }) => {
  // Sparse, so that there is much to export and little to write first.
  const log = join(folder, 'large.binlog');
  writeFileSync(log, logBytes([]));
  for (let k = 1; k <= 4000; k++) {
    writeFileSync(log, Buffer.from(`0100000000001000${'0'.repeat(16)}`, 'hex'), { flag: 'a' });
    truncateSync(log, 7 + k * (16 + 2 ** 20));
  }
  const { page, choose } = await launch(log);
  await expect(statusBar(page)).toContainText('indexed');
  await tool(page, 'Export');
  await choose([join(folder, 'out.csv')], () => button(page, 'Export…').click());
  await button(page, 'Cancel exporting').click();
  await expect(page.getByRole('progressbar', { name: 'Exporting' })).toBeHidden();
  expect(readdirSync(folder)).toEqual(['large.binlog']);
});
