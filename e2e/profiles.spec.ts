import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ChunkWriter } from '../src/shared/pip/chunk-writer';
import { PIP } from '../src/shared/pip/codecs';
import { logBytes, record } from '../src/shared/testing/binlog';
import { ubxFrame } from '../src/shared/testing/frames';
import { currentRow, expect, statusBar, test } from './fixtures';

function writeLog(folder, records, header?) {
  const file = join(folder, 'a.binlog');
  writeFileSync(file, logBytes(records, header));
  return file;
}

const field = (page, name) => page.getByRole('treeitem', { name, exact: true });
const byte = (page, at) => page.locator(`.hex-digits [data-at="${at}"]`);

test('a built-in profile is offered, and its fields light bytes, filter and become columns', async ({
  launch,
  folder,
}) => {
  const fix = (numSV, size = 92) => ubxFrame(0x107, Buffer.alloc(size).fill(numSV, 23, 24));
  const fixes = [fix(9), fix(5), fix(9), fix(4, 30)];
  const { page } = await launch(
    writeLog(
      folder,
      fixes.map((data, k) => record(0x107, k, data)),
    ),
  );
  await expect(currentRow(page)).toContainText('NAV_PVT');

  await field(page, 'numSV 9').hover();
  await expect(page.locator('.hex-digits .lit')).toHaveText(['09']);
  await page.getByRole('button', { name: 'Column for NAV_PVT.numSV' }).click();
  await expect(page.getByRole('columnheader', { name: 'numSV' })).toBeVisible();
  await expect(currentRow(page).getByRole('gridcell').nth(5)).toHaveText('9');

  await page.keyboard.press('End');
  await expect(field(page, 'numSV 4')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Fields' })).toContainText('lat needs 4 bytes');

  await page.keyboard.press('Home');
  await expect(field(page, 'numSV 9')).toBeVisible();
  await field(page, 'flags2 0').focus();
  for (const key of ['ArrowDown', 'Tab']) await page.keyboard.press(key);
  await page.getByRole('button', { name: 'Filter by NAV_PVT.numSV' }).press('Enter');
  await expect(page.getByRole('combobox', { name: 'Filter' })).toHaveValue('NAV_PVT.numSV == 9');
  await expect(statusBar(page)).toContainText('2 shown');
});

test('named bytes are saved in a profile, which follows edits outside', async ({
  launch,
  folder,
}) => {
  const file = join(folder, 'rig.yaml');
  const log = writeLog(folder, [record(7, 0, [1, 0xe8, 0x03])]);
  const { page, choose } = await launch(log);
  await byte(page, 1).click();
  await byte(page, 2).click({ modifiers: ['Shift'] });
  await page.keyboard.press('F2');
  await page.getByLabel('Name', { exact: true }).fill('t °C');
  await page.getByLabel('Scale').fill('0.1');
  await expect(page.getByRole('status', { name: 'Value' })).toHaveText('100');
  await choose([file], () => page.getByRole('button', { name: 'Add field' }).click());
  await expect(field(page, 't °C 100')).toBeVisible();

  const saved = readFileSync(file, 'utf8');
  expect(saved).toContain('{ name: t °C, offset: 1, type: u16le, scale: 0.1 }');
  writeFileSync(file, saved.replace('u16le', 'u16'));
  await expect(page.getByRole('alert')).toContainText('rig.yaml, line 6, column 40');
  await expect(field(page, 't °C 100')).toBeVisible();
  writeFileSync(file, saved.replace('0.1', '0.01'));
  await expect(field(page, 't °C 10')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('pasted C structs become a profile', async ({ launch, folder }) => {
  const { page, choose, command } = await launch(
    writeLog(folder, [record(7, 0, [1, 0, 0, 0, 2, 0, 0xfe, 0xff])]),
  );
  await command('Import C structs');
  await page.getByLabel('Declarations').fill('struct Status { Mode mode; };');
  await expect(page.getByRole('alert')).toContainText(
    'line 1, column 17: The type Mode is not known',
  );
  await page
    .getByLabel('Declarations')
    .fill('enum Mode { Idle, Drive }; struct Status { Mode mode; char gear; short rpm; };');
  await expect(page.getByLabel('Id of Status')).toHaveValue('7');
  await choose([join(folder, 'rig.yaml')], () =>
    page.getByRole('button', { name: 'Import', exact: true }).click(),
  );
  await expect(currentRow(page)).toContainText('mode=Drive gear=2 rpm=-2');
});

test('chunk streams are recognised with no profile', async ({ launch, folder }) => {
  const payload = new ChunkWriter()
    .add(1, PIP.f32, 1.5)
    .nest(2, new ChunkWriter().add(9, PIP.i32, -3));
  const header = new ChunkWriter(1).add(4, PIP.string, 'rig 4');
  const { page, choose, command } = await launch(
    writeLog(folder, [record(7, 0, payload.toBytes())], header.toBytes()),
  );
  await expect(field(page, 'chunk9 -3 i32le')).toHaveAttribute('aria-level', '2');

  await page.getByRole('button', { name: 'Add to profile…' }).click();
  await choose([join(folder, 'rig.yaml')], () =>
    page.getByRole('button', { name: 'Add message' }).click(),
  );
  await expect(currentRow(page)).toContainText('chunk1=1.5 chunk2={chunk9=-3}');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await command('Log details');
  await expect(field(page, 'chunk4 rig 4 pistring')).toBeVisible();
});
