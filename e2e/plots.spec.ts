import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { logBytes, record, recordBytes } from '../src/shared/testing/binlog';
import { doubles } from '../src/shared/testing/metered-log';
import { currentRow, expect, playhead, SAMPLES, statusBar, test } from './fixtures';
import { writeSplitSet } from './logs';

const plotOf = (page, name) => page.getByRole('figure', { name: `Plot of ${name}` });
const reading = (page, name) => page.getByRole('status', { name, exact: true });

/** What the eye sees of a line: its highest pixel on the page, and how many pixels have its colour. */
const lineOf = (plot, token = '--series-0') =>
  plot.locator('canvas').evaluate((canvas, token) => {
    const hex = getComputedStyle(canvas).getPropertyValue(token).trim();
    const color = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
    const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const lit = [];
    for (let at = 0; at < data.length; at += 4) {
      if (data[at + 3] > 150 && color.every((part, k) => Math.abs(data[at + k] - part) < 50))
        lit.push(at / 4);
    }
    const { left, top } = canvas.getBoundingClientRect();
    return { pixels: lit.length, x: left + (lit[0] % width), y: top + Math.floor(lit[0] / width) };
  }, token);

const expectDrawn = (plot, token?) =>
  expect.poll(async () => (await lineOf(plot, token)).pixels).toBeGreaterThan(80);

async function chooseFrom(page, menu, item) {
  await page.getByRole('button', { name: menu }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

test("the demo's spike is found by eye and by filter, and its dropout is listed", async ({
  launch,
}) => {
  const { page } = await launch();
  await page.getByRole('button', { name: 'Try the demo' }).click();
  await page.getByRole('tab', { name: 'Dropouts 1' }).click();
  await expect(page.getByRole('region', { name: 'Dropouts' })).toContainText(
    '01:11.003 Gnss 7.6 s',
  );
  await expect(page.getByRole('region', { name: 'Plots' })).toHaveAttribute('aria-busy', 'false');
  const currents = plotOf(page, 'Motors.leftCurrent');
  await expect(async () => {
    const { x, y } = await lineOf(currents);
    await page.mouse.move(x + 2, y);
    await expect(page.getByRole('tooltip')).toContainText('14.2 A', { timeout: 2000 });
  }).toPass();
  await page.mouse.down();
  await page.mouse.up();
  await expect(currentRow(page)).toContainText('leftCurrent=14.2');
  await expect(reading(page, 'Motors.leftCurrent')).toHaveText('14.2 A');
  const latest = page.getByRole('region', { name: 'Latest values' });
  await expect(latest.getByRole('listitem', { name: 'Event' })).toContainText('path clear');

  await page.keyboard.press('Home');
  await page.getByRole('combobox', { name: 'Filter' }).fill('Motors.leftCurrent > 10');
  await page.keyboard.press('Enter');
  await expect(statusBar(page)).toContainText(' 1 shown');
  await page.getByRole('row', { name: 'leftCurrent=14.2' }).click();
  await expect(playhead(page)).toContainText('02:07.342');

  await page.getByRole('button', { name: '01:11.003' }).click();
  await expect(playhead(page)).toContainText('01:11.003');
  await page.keyboard.press('s');
  await expect(page.getByRole('table', { name: 'Statistics' })).toContainText('In view, 53.2 s');
});

test("a real receiver's track is plotted", async ({ launch }) => {
  test.skip(!SAMPLES, 'REFERENCE_SAMPLES is not set.');
  const { page } = await launch(join(SAMPLES, 'pip/gnss'));
  await page.getByRole('button', { name: 'Plot the track of id NAV_PVT' }).click();
  await expectDrawn(plotOf(page, 'NAV_PVT.lat against NAV_PVT.lon'), '--accent');
  await page.keyboard.press('End');
  await expect(reading(page, 'NAV_PVT.lat')).toHaveText(/^50\.135\d+ deg$/);
  await expect(page.getByRole('img', { name: 'At the playhead' })).toBeVisible();
});

test('fields are clicked and dragged into plots, which grow with the log and are saved', async ({
  launch,
  folder,
}) => {
  const sample = (k) => record(1, Math.floor(k / 2), doubles(k, 1e14, -k));
  const file = join(folder, 'a.binlog');
  writeFileSync(file, logBytes(Array.from({ length: 40 }, (_, k) => sample(k))));
  const fields = ['rising', 'flat', 'falling'].map((name) => ({ name, type: 'f64le' }));
  const text = JSON.stringify({ name: 'a', messages: [{ id: 1, name: 'M', fields }] });
  const workspace = { format: 'logdeck-workspace', version: 1, profile: { source: 'a', text } };
  writeFileSync(join(folder, 'a.logdeck.json'), JSON.stringify(workspace));

  const { page, choose } = await launch(file);
  const field = (name) => page.getByRole('treeitem', { name });
  await field('rising').getByRole('button', { name: 'Plot M.rising' }).click();
  await field('flat').getByRole('button', { name: 'Plot M.flat' }).click();
  await expectDrawn(plotOf(page, 'M.flat'), '--series-1');
  await field('falling').dragTo(plotOf(page, 'M.rising'));
  await expectDrawn(plotOf(page, 'M.rising, M.falling'), '--series-2');

  appendFileSync(file, recordBytes(sample(40)));
  await expect(reading(page, 'M.falling')).toHaveText('-40');
  await page.getByRole('button', { name: 'First record' }).click();
  await expect(reading(page, 'M.falling')).toHaveText('0');
  await page.keyboard.press('[');
  await expect(page.getByRole('row', { name: 'M.rising' }).getByRole('cell')).toHaveText([
    '41',
    '0',
    '40',
    '20',
    '11.832',
    '40',
  ]);

  const [csv, png] = ['plot.csv', 'plot.png'].map((name) => join(folder, name));
  await choose([csv], () => chooseFrom(page, 'Options of plot 1', 'Save as CSV'));
  await expect(page.getByText('Saved 41 rows')).toBeVisible();
  expect(readFileSync(csv, 'utf8')).toMatch(
    /^n,time,M.rising,M.falling\n[^]*\n40,20.000000000,40,-40\n$/,
  );

  await chooseFrom(page, 'Options of plot 1', 'Show as XY');
  await expectDrawn(plotOf(page, 'M.falling against M.rising'), '--accent');
  await choose([png], () => chooseFrom(page, 'Options of plot 2', 'Save as PNG'));
  await expect(page.getByText('Saved the plot')).toBeVisible();
  const image = readFileSync(png);
  expect([image.toString('latin1', 1, 4), image.readUInt32BE(16)]).toEqual(['PNG', 1224]);
});

test('marks and plots come back, and go to a colleague as a file', async ({ launch, folder }) => {
  const parts = writeSplitSet(folder);
  const first = await launch(folder);
  await first.page.getByRole('button', { name: 'Plot the interval of id 2' }).click();
  await first.page.keyboard.press('End');
  await expect(playhead(first.page)).toContainText('00:30.000');
  await first.page.keyboard.press('ControlOrMeta+m');
  await first.page.getByLabel('Note').fill('it stalls at 40 °C');
  await first.page.keyboard.press('Enter');
  await expect(first.page.getByRole('region', { name: 'Marks' })).toContainText('it stalls');
  const sent = join(folder, 'sent.json');
  await first.choose([sent], () => first.command('Save the workspace'));
  await expect(first.page.getByText('Saved the workspace')).toBeVisible();
  await first.stop();

  const { page, choose, command } = await launch(folder);
  const marks = page.getByRole('region', { name: 'Marks' });
  await expect(marks).toContainText('00:30.000 it stalls at 40 °C');
  await page.keyboard.press('ControlOrMeta+Shift+n');
  await expect(currentRow(page)).toContainText('299');
  await expect(reading(page, 'id 2 interval')).toHaveText('400 ms');

  await choose([parts[2]], () => page.keyboard.press('ControlOrMeta+o'));
  await expect(marks).toContainText('marks the playhead');
  await choose([sent], () => command('Open a workspace'));
  await expect(marks).toContainText('00:10.000 it stalls');
  await expectDrawn(plotOf(page, 'id 2 interval'), '--series-1');

  await marks.getByRole('listitem').hover();
  await marks.getByRole('button', { name: 'Remove the mark' }).click();
  await expect(marks).not.toContainText('it stalls');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(marks).toContainText('00:10.000 it stalls');
});
