import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { logBytes, record } from '../src/shared/testing/binlog';
import { nmeaSentence } from '../src/shared/testing/frames';
import { currentRow, expect, statusBar, test } from './fixtures';

function writeFixes(folder) {
  const fixes = Array.from({ length: 100 }, (_, k) => {
    const satellites = k % 40 === 30 ? '03' : '11';
    const text = `GPGGA,1200,4830.0,N,01115.0,E,1,${satellites},0.9,545.4,M,46.9,M,,`;
    return record(parseInt('GPGGA', 36), k, nmeaSentence(text));
  });
  writeFileSync(join(folder, 'a.binlog'), logBytes(fixes));
  return join(folder, 'a.binlog');
}

test('the filter bar checks, completes, applies and remembers', async ({ launch, folder }) => {
  const { page } = await launch(writeFixes(folder));
  const bar = page.getByRole('combobox', { name: 'Filter' });
  await expect(currentRow(page)).toContainText('numSV=11');
  await page.keyboard.press('/');
  await page.keyboard.type('nums');
  await expect(page.getByRole('option').first()).toContainText('GGA.numSV');
  await page.keyboard.press('Tab');
  await page.keyboard.type(' = 3');
  await expect(page.getByRole('alert')).toContainText('Column 11: = does not belong here.');

  await bar.fill('GGA.numSV < 6');
  await bar.press('Enter');
  await expect(statusBar(page)).toContainText('2 shown');
  await expect(page.getByRole('row').nth(2).getByRole('gridcell').first()).toHaveText('70');

  await page.getByRole('button', { name: 'Clear the filter' }).click();
  await expect(statusBar(page)).not.toContainText('2 shown');
  await bar.press('ArrowDown');
  await bar.press('Enter');
  await expect(statusBar(page)).toContainText('2 shown');

  await page.getByRole('button', { name: 'Profile: nmea' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'No profile' }).click();
  await expect(bar).toHaveAttribute('aria-invalid', 'true');
  await expect(statusBar(page)).not.toContainText('2 shown');
});

test('find goes from match to match, by text and by hex', async ({ launch, folder }) => {
  const { page } = await launch(writeFixes(folder));
  const bar = page.getByRole('search', { name: 'Find' });
  const number = currentRow(page).getByRole('gridcell').first();
  await expect(number).toHaveText('0');
  await page.keyboard.press('F3');
  await page.keyboard.type(',03,');
  await page.keyboard.press('Enter');
  await expect(number).toHaveText('30');
  await expect(page.locator('.hex-text .selected')).toHaveText([...',03,']);
  await page.keyboard.press('Shift+F3');
  await expect(bar).toContainText('Found in record 70 at offset 32, going round from the end.');

  await bar.getByRole('button', { name: 'Hex' }).click();
  await bar.getByRole('textbox').fill('DE AD');
  await page.keyboard.press('F3');
  await expect(bar).toContainText('None of the shown records holds this.');
});
