import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CANDUMP, CAR_DBC } from '../src/shared/testing/can';
import { drop } from './drop';
import { currentRow, expect, test } from './fixtures';

test('a CAN log shows its frames, and their signals once DBCs are dropped on it', async ({
  launch,
  folder,
}) => {
  const write = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));
  const { page } = await launch(write('drive.log', CANDUMP));
  await expect(currentRow(page)).toContainText('canId=263');

  await drop(page, write('car.dbc', CAR_DBC), write('body.dbc', 'BO_ 291 Door: 8 X\n SG_ Open'));
  await expect(currentRow(page)).toContainText('Speed=2000 Coolant=24 Fan=On');
  await page.getByRole('treeitem', { name: /^Coolant 24/ }).hover();
  await expect(page.locator('.hex-digits .lit')).toHaveText(['28', '01']);
  await page.keyboard.press('End');
  await expect(currentRow(page)).toContainText('Door');
});
