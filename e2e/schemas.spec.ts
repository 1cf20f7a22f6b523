import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { bagOf, CHANNELS } from '../src/main/testing/bags';
import { logBytes, record } from '../src/shared/testing/binlog';
import { drop } from './drop';
import { currentRow, expect, statusBar, test } from './fixtures';

const NAV = `syntax = "proto3";
package rig;
import "common/point.proto";
message Nav { int32 speed = 1; Point at = 2; }
message Note { string text = 1; }`;

function write(folder, name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const button = (page, name) => page.getByRole('button', { name, exact: true });

test('a dropped .proto asks for the ids, shows a record, and is applied', async ({
  launch,
  folder,
}) => {
  const records = Array.from({ length: 50 }, (_, k) => record(7, k, [8, k + 1, 0x12, 2, 8, 3]));
  const { page, choose } = await launch();
  await drop(page, write(folder, 'run.binlog', logBytes(records)));
  await expect(statusBar(page)).toContainText('50 records');
  await drop(page, write(folder, 'nav.proto', NAV));
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('line 3: The import common/point.proto is not found.');

  await page.getByLabel('Id of rig.Note').fill('7');
  await expect(dialog).toContainText('has no string in field 1');
  await page.getByLabel('Id of rig.Note').fill('');
  await page.getByLabel('Id of rig.Nav').fill('7');
  await expect(dialog).toContainText('line 4: There is no type Point.');
  await drop(page, write(folder, 'point.proto', 'message Point { optional sint32 x = 1; }'));
  await expect(dialog).toContainText('speed=1 at={x=-2}');
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);

  await choose([join(folder, 'rig.yaml')], () => button(page, 'Import').click());
  await expect(currentRow(page)).toContainText('speed=1 at={x=-2}');
  await button(page, 'Plot Nav.speed').click();
  await expect(page.getByRole('region', { name: 'Plots' })).toContainText('Nav.speed');
});

test('an MCAP opens with its topics as names and its fields decoded', async ({
  launch,
  folder,
}) => {
  const { page } = await launch();
  await drop(page, write(folder, 'bag.mcap', await bagOf(CHANNELS)));
  await expect(currentRow(page)).toContainText(/\/probe.*frame_id=ab/);
  await expect(page.getByText('v=1.5')).toBeVisible();
});
