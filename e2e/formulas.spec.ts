import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { logBytes, record } from '../src/shared/testing/binlog';
import { doubles } from '../src/shared/testing/metered-log';
import { expect, test } from './fixtures';

const PROFILE = `messages:
  - { id: 1, name: Nav, fields: [{ name: yaw, type: f64le }, { name: lat, type: f64le }, { name: lon, type: f64le }] }
  - { id: 2, name: Cmd, fields: [{ name: yaw, type: f64le }] }
`;
const ERROR = 'deg(Nav.yaw - Cmd.yaw)';

const reading = (page, name) => page.getByRole('status', { name, exact: true });

/** 20 s at 100 Hz, in which the heading error steps to `degrees` at the second `turn`, which is marked. */
function writeRun(folder, name, turn, degrees) {
  const records = Array.from({ length: 2000 }, (_, k) => {
    const error = k >= 100 * turn ? (degrees * Math.PI) / 180 : 0;
    const place = [50 + Math.sin(k / 400) / 1e3, 8 + (turn * Math.cos(k / 400)) / 3e3];
    const time = BigInt(k) * 10_000_000n;
    return [
      record(2, time, doubles(Math.sin(k / 20))),
      record(1, time, doubles(Math.sin(k / 20) + error, ...place)),
    ];
  });
  const file = join(folder, `${name}.binlog`);
  writeFileSync(file, logBytes(records.flat()));
  const marks = [{ time: String(turn), note: 'turn' }];
  const profile = { source: 'rover.yaml', text: PROFILE };
  writeFileSync(
    join(folder, `${name}.logdeck.json`),
    JSON.stringify({ format: 'logdeck-workspace', version: 1, profile, marks }),
  );
  return file;
}

async function plot(page, text) {
  await page.keyboard.press('p');
  await page.getByLabel('Find a field or an id').fill(text);
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
}

test('a formula is plotted in 2 steps, and laid over a second run at a mark in 4', async ({
  launch,
  folder,
}) => {
  const second = writeRun(folder, 'second', 8, 10);
  const { page, choose } = await launch(writeRun(folder, 'first', 5, 30));
  await page.getByRole('button', { name: 'Plot the track of id Nav' }).waitFor();
  await plot(page, ERROR);
  await expect(page.getByRole('figure', { name: `Plot of ${ERROR}` })).toBeVisible();

  await choose([second], () => page.keyboard.press('o'));
  await page.getByRole('button', { name: 'Line up second.binlog' }).click();
  await page.getByRole('menuitem', { name: 'Line up at the mark “turn”' }).click();
  await expect(page.getByRole('list', { name: 'Other runs' })).toContainText('-3.000 s');
  await page.getByRole('button', { name: '00:05.000 turn' }).click();
  await page.keyboard.press('ArrowRight');
  await expect(reading(page, `${ERROR} in second.binlog`)).toHaveText(/^10\b/);

  await page.getByRole('figure').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Plot the difference' }).click();
  await expect(reading(page, `${ERROR} minus second.binlog`)).toHaveText(/^20\b/);
  await expect(page.getByRole('region', { name: 'Plots' })).toHaveAttribute('aria-busy', 'false');
  await expect(page.getByRole('figure', { name: 'minus second' })).not.toContainText('No values');

  const shift = page.getByRole('button', { name: 'Shift of second.binlog' });
  const { x, y } = await shift.boundingBox();
  await shift.hover();
  await page.mouse.down();
  await page.mouse.move(x - 100, y);
  await page.mouse.up();
  await expect(page.getByRole('list', { name: 'Other runs' })).toContainText('by hand');
  await expect(shift).toHaveText(/^-[4-9]\.\d+ s$/);
});

test('a formula is completed, checked and named, and a track is found by its word', async ({
  launch,
  folder,
}) => {
  const { page, choose, command } = await launch(writeRun(folder, 'first', 5, 30));
  await page.getByRole('button', { name: 'Plot the track of id Nav' }).waitFor();
  await page.keyboard.press('p');
  const input = page.getByLabel('Find a field or an id');
  await input.fill('deg(Nav.yaw - Cmd.jaw)');
  await expect(page.getByRole('dialog')).toContainText('Column 15: Cmd has no field "jaw"');
  await input.fill('deg(Nav.yaw - Cmd.y');
  await input.press('Tab');
  await input.press(')');
  await input.press('Enter');

  await page.getByRole('button', { name: 'Options of plot 1' }).click();
  await page.getByRole('menuitem', { name: `Edit or name ${ERROR}` }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('headingError');
  await page.getByLabel('Unit').fill('°');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  await page.getByRole('button', { name: 'Last record' }).click();
  await expect(reading(page, 'headingError')).toHaveText('30 °');
  const saved = join(folder, 'saved.json');
  await choose([saved], () => command('Save the workspace'));
  await expect(page.getByText('Saved the workspace')).toBeVisible();
  expect(readFileSync(saved, 'utf8')).toContain('name: headingError');

  await plot(page, 'track');
  await expect(page.getByRole('figure', { name: 'Plot of Nav.lat against Nav.lon' })).toBeVisible();
});

test('the demo has readouts with limits, a histogram, a spectrum, a console, an array and a search', async ({
  launch,
}) => {
  const { page, command } = await launch();
  await page.getByRole('button', { name: 'Try the demo' }).click();
  await expect(page.getByRole('region', { name: 'Plots' })).toHaveAttribute('aria-busy', 'false');
  await page.getByRole('button', { name: 'Last record' }).click();
  const region = (name) => page.getByRole('region', { name }).last();
  const fromMenu = async (name) => {
    await page.getByRole('button', { name: 'Options of plot 1' }).click();
    await page.getByRole('menuitem', { name }).click();
  };

  await fromMenu('Axis and limits');
  await page.getByLabel('Lower limit').fill('12');
  await page.keyboard.press('Enter');
  await fromMenu('Show the readouts');
  await expect(page.getByRole('listitem', { name: 'Motors.leftCurrent' }).last()).toContainText(
    'Below 12',
  );
  await fromMenu('Show the histogram');
  await expect(region('Histogram')).toContainText(/points in view, in bins of 0\.\d+ A/);
  await fromMenu('Show the spectrum');
  await expect(region('Spectrum')).toContainText(/Highest: [\d.]+ A at [\d.]+ Hz/);
  await command('View: Array');
  await expect(region('Array')).toContainText('3 values of record');
  await command('View: Console');
  await expect(region('Console')).toContainText('path clear');

  await page.getByLabel('Search the values').fill('batt volt');
  await expect(region('Latest values').getByRole('button')).toHaveText([/Battery/, /voltage/]);
});
