import { rmSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { barOf, button, field, openDialog, recordedTexts, tcpServer } from './capture-kit';
import { currentRow, expect, statusBar, test } from './fixtures';

/** Opens the dialog for lines from a new server, with the named groups unfolded. */
async function setUp(page, folder, ...groups) {
  const { port, client } = await tcpServer();
  const dialog = await openDialog(page, folder);
  await field(dialog, 'Source').selectOption('TCP client');
  await field(dialog, 'Port').fill(port);
  await field(dialog, 'Framing').selectOption('lines');
  for (const group of groups) await dialog.locator('summary', { hasText: group }).click();
  const start = () =>
    button(dialog, 'Start recording')
      .click()
      .then(() => client);
  return { dialog, start };
}

test('a ring turns under the window, and saved commands are sent and recorded', async ({
  launch,
  folder,
  host,
}) => {
  const { page } = await launch();
  const { dialog, start } = await setUp(page, folder, 'Ring', 'Sending');
  await field(dialog, 'Split at records').fill('2');
  await field(dialog, 'Keep parts').fill('2');
  await field(dialog, 'Record what is sent as id').fill('9');
  await button(dialog, 'Add a command').click();
  await field(dialog, 'Button').fill('Reset');
  await field(dialog, 'Sends').fill('RST');
  if (host === 'web') expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  const socket = await start();
  let heard = '';
  socket.on('data', (data) => (heard += data));
  const send = async (...lines) => {
    for (const line of lines) {
      socket.write(`${line}\n`);
      await expect(page.getByRole('grid', { name: 'Records' })).toContainText(line);
    }
  };

  await send('one', 'two', 'three', 'four');
  await button(page, 'Previous record').click();
  await expect(currentRow(page)).toContainText('three');
  await send('five');
  await expect(barOf(page)).toContainText('1 old part deleted');
  await expect(statusBar(page)).toContainText('3 records');
  await expect(currentRow(page)).toContainText('three');

  await button(barOf(page), 'Reset').click();
  await expect.poll(() => heard).toBe('RST\r\n');
  await button(barOf(page), 'Stop').click();
  await expect(page.getByText('Recorded 6 records')).toBeVisible();
  expect(recordedTexts(folder)).toEqual(['three\n', 'four\n', 'five\n', 'RST\r\n']);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a trigger waits, keeps a match, and the window outlasts a deleted folder', async ({
  launch,
  folder,
}) => {
  const logs = join(folder, 'logs');
  const { page } = await launch();
  const { dialog, start } = await setUp(page, logs, 'Trigger');
  await field(dialog, 'Trigger filter').fill('Line.text contains');
  await button(dialog, 'Start recording').click();
  await expect(dialog.getByRole('alert')).toContainText('In the trigger');
  await field(dialog, 'Trigger filter').fill('Line.text contains "FAULT"');
  await field(dialog, 'Before').fill('1min');
  await field(dialog, 'After').fill('1min');
  const socket = await start();
  await expect(barOf(page)).toContainText('Armed');
  socket.write('calm\nFAULT\n');
  await expect(barOf(page)).toContainText('1 match');
  await expect(statusBar(page)).toContainText('2 records');

  rmSync(logs, { recursive: true });
  await expect(page.getByText('is saved there again')).toBeVisible();
  socket.write('after\n');
  await expect(currentRow(page)).toContainText('after');
  expect(recordedTexts(logs)).toEqual(['calm\n', 'FAULT\n', 'after\n']);
});

test('a command repeats until it is switched off, and a match alerts', async ({
  launch,
  folder,
}) => {
  const { page } = await launch();
  const { dialog, start } = await setUp(page, folder, 'Trigger', 'Sending');
  await field(dialog, 'Trigger filter').fill('size == 6');
  await field(dialog, 'On a match').selectOption('Only alert');
  await field(dialog, 'Record what is sent as id').fill('9');
  await button(dialog, 'Add a command').click();
  await field(dialog, 'Sends').fill('poll');
  await field(dialog, 'Every').fill('50ms');
  let heard = '';
  (await start()).on('data', (data) => (heard += data));
  await expect.poll(() => heard).toMatch(/^(poll\r\n){3}/);
  const latest = page.getByText(/^Last at/);
  const first = await latest.innerText();
  await expect(latest).not.toHaveText(first);
  await expect(page.getByRole('alert')).toHaveText([/^Trigger: size == 6/]);
  const repeat = button(barOf(page), 'Send poll every 50 ms');
  await repeat.click();
  await expect(repeat).toHaveAttribute('aria-pressed', 'false');
  await field(barOf(page), 'What to send').fill('last');
  await page.keyboard.press('Enter');
  await expect.poll(() => heard).toMatch(/last\r\n$/);
});
