import { execFile } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { HAS_SOCAT, openPty } from '../src/main/testing/pty';
import { logBytes, record } from '../src/shared/testing/binlog';
import { button, dialogOf, field } from './capture-kit';
import { currentRow, expect, statusBar, test } from './fixtures';

/** A device on a pty that prints what `next` gives, until `use` ends. */
async function withDevice(tty, next, use) {
  const port = await openPty(tty);
  const timer = setInterval(async () => port.write(await next()), 100);
  try {
    await use();
  } finally {
    clearInterval(timer);
    await port.unplug();
  }
}

/** How many pixels of a plot have the colour of its series. */
const inkOf = (page, name, token) =>
  page
    .getByRole('figure', { name: `Plot of ${name}` })
    .locator('canvas')
    .evaluate((canvas, token) => {
      const color = parseInt(getComputedStyle(canvas).getPropertyValue(token).trim().slice(1), 16);
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const isInk = (at) =>
        [16, 8, 0].every((shift, k) => Math.abs(data[at + k] - ((color >> shift) & 255)) < 50);
      return data.filter((alpha, at) => at % 4 === 3 && alpha > 150 && isInk(at - 3)).length;
    }, token);

test('a device that prints two values has them plotted live in five steps', async ({
  launch,
  folder,
}) => {
  test.skip(!HAS_SOCAT, 'It needs Linux and socat.');
  const tty = join(folder, 'tty');
  let line = 'temp:21.5,hum:40\r\n';
  await withDevice(
    tty,
    () => line,
    async () => {
      const { page } = await launch();
      const dialog = dialogOf(page);
      await page.getByRole('button', { name: /Record from a serial port/ }).click();
      await field(dialog, 'Port').fill(tty);
      await button(dialog, 'Start preview').click();
      await expect(dialog).toContainText('Recognised as lines, which is now the framing.');
      await button(dialog, 'Start recording').click();
      await page.getByRole('button', { name: 'Plot the values of id 1' }).click();

      const reading = (name) => page.getByRole('status', { name: `Line.${name}`, exact: true });
      await expect(reading('temp')).toContainText('21.5');
      await expect(reading('hum')).toContainText('40');
      line = 'temp:23,hum:38,fan=900\r\n';
      await expect(reading('temp')).toContainText('23');
      await expect.poll(() => inkOf(page, 'Line.temp', '--series-0')).toBeGreaterThan(50);
      await expect.poll(() => inkOf(page, 'Line.hum', '--series-1')).toBeGreaterThan(50);

      const filter = page.getByRole('combobox', { name: 'Filter' });
      await filter.pressSequentially('Line.fa');
      await expect(page.getByRole('option', { name: /fan/ })).toBeVisible();
    },
  );
});

test('the preview finds the baud rate', async ({ launch, folder }) => {
  test.skip(!HAS_SOCAT, 'It needs Linux and socat.');
  const tty = join(folder, 'tty');
  const next = async () => {
    const { stdout } = await promisify(execFile)('stty', ['-F', tty, 'speed']).catch(() => ({}));
    return stdout === '9600\n' ? 'temp:21.5,hum:40\r\n' : Buffer.from('00f880fe00e0', 'hex');
  };
  await withDevice(tty, next, async () => {
    const { page } = await launch();
    await page.keyboard.press('ControlOrMeta+e');
    const dialog = dialogOf(page);
    await field(dialog, 'Port').fill(tty);
    await button(dialog, 'Start preview').click();
    await button(dialog, 'Try the usual baud rates').click();
    await expect(field(dialog, 'Framing')).toHaveValue('lines', { timeout: 30_000 });
    await expect(field(dialog, 'Baud')).toHaveValue('9600');
  });
});

test('a profile that clearly fits is applied, and stays off once that is undone', async ({
  launch,
  folder,
}) => {
  const log = join(folder, 'a.binlog');
  writeFileSync(log, logBytes([record(1, 0, '{"temp":21.5}'), record(1, 1, '{"temp":22}')]));
  const { page, choose } = await launch(log);
  await expect(currentRow(page)).toContainText('temp=21.5');
  await button(page, 'Undo').click();
  await expect(currentRow(page)).not.toContainText('temp=21.5');
  await choose([log], () => page.keyboard.press('ControlOrMeta+o'));
  await expect(button(page, 'Decode with lines')).toBeVisible();
});

test('tables open as one log, and a doubt about one can be answered', async ({
  launch,
  folder,
}) => {
  const [first, second, saved] = ['day_2.csv', 'day_10.csv', 'days.binlog'].map((name) =>
    join(folder, name),
  );
  writeFileSync(first, 'Date,Time,Level\n03/14/2026,08:00:00,1.5\n');
  writeFileSync(second, 'Date,Time,Level\n03/15/2026,08:00:00,2.5\n');
  const { page, choose } = await launch(second, first);
  await expect(statusBar(page)).toContainText('2 records');
  await expect(currentRow(page)).toContainText('Level=1.5');

  writeFileSync(first, 'Date,Time,Level\n03/04/2026,08:00:00,3.5\n');
  await choose([first], () => page.keyboard.press('ControlOrMeta+o'));
  await expect(page.getByText('could not be read as it is')).toBeVisible();
  await button(page, 'Import options…').click();
  await expect(page.getByRole('dialog')).toContainText('the day or the month first');
  await field(page, 'Dates').selectOption('mdy');
  await button(page, 'Read again').click();
  await expect(currentRow(page)).toContainText('Level=3.5');
  await choose([saved], () => button(page, 'Save as a log…').click());
  await expect.poll(() => existsSync(join(folder, 'days.profile.yaml'))).toBe(true);
});
