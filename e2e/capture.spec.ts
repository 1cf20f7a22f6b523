import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { HAS_SOCAT, openPty } from '../src/main/testing/pty';
import { logBytes, record } from '../src/shared/testing/binlog';
import {
  barOf,
  button,
  dialogOf,
  field,
  openDialog,
  recordedTexts,
  tcpServer,
} from './capture-kit';
import { currentRow, expect, statusBar, test } from './fixtures';

test('previews and records a serial port, through an unplug', async ({ launch, folder }) => {
  test.skip(!HAS_SOCAT, 'It needs Linux and socat.');
  const tty = join(folder, 'tty');
  let port = await openPty(tty);
  const { page } = await launch();
  const dialog = await openDialog(page, folder);
  await field(dialog, 'Port').fill(tty);
  await field(dialog, 'Framing').selectOption('Custom');
  await field(dialog, 'Mode').selectOption('Header to footer');
  await expect(dialog).toContainText('needs header');
  await field(dialog, 'Header').fill('3C');
  await field(dialog, 'Footer').fill('3E');
  await field(dialog, 'Split at records').fill('2');

  await button(dialog, 'Start preview').click();
  const preview = dialog.getByRole('region', { name: 'Preview' });
  await expect(preview).toContainText('connected');
  port.write('???<previewed>');
  await expect(preview).toContainText('3 missed bytes');
  await expect(preview).toContainText('<previewed>');

  await button(dialog, 'Start recording').click();
  const bar = barOf(page);
  await expect(bar).toContainText('connected');
  port.write('<one>?<two>');
  await expect(currentRow(page)).toContainText('<two>');
  await expect(bar).toContainText('1 missed byte');

  await field(bar, 'What to send').fill('hello');
  await button(bar, 'Send').click();
  await expect(field(bar, 'What to send')).toBeEmpty();
  await field(bar, 'Send as').selectOption('Hex');
  await field(bar, 'What to send').fill('21 3f');
  await page.keyboard.press('Enter');
  await expect.poll(() => String(port.received())).toBe('hello\r\n!?');

  await port.unplug();
  await expect(bar).toContainText('no link, retrying');
  port = await openPty(tty);
  await expect(bar).toContainText('connected');
  port.write('<three>');
  await expect(currentRow(page)).toContainText('<three>');

  await button(page, 'Previous record').click();
  port.write('<four>');
  await expect(statusBar(page)).toContainText('4 records');
  await expect(currentRow(page)).toContainText('<two>');
  await button(page, 'Return to live').click();
  await expect(currentRow(page)).toContainText('<four>');

  await button(bar, 'Pause recording').click();
  await expect(bar).toContainText('Paused');
  port.write('<dropped>?<x>');
  await expect(bar).toContainText('2 missed bytes');
  await button(bar, 'Stop').click();
  await expect(page.getByText('Recorded 4 records')).toBeVisible();
  expect(recordedTexts(folder)).toEqual(['<one>', '<two>', '<three>', '<four>']);
  await port.unplug();

  const timeline = page.getByRole('region', { name: 'Timeline' });
  const { width, height } = await timeline.boundingBox();
  let step = 0;
  await expect(async () => {
    await timeline.hover({ position: { x: (width * (3 + (step++ % 16))) / 20, y: height / 2 } });
    await expect(timeline).toContainText('No link to', { timeout: 200 });
  }).toPass({ intervals: [0] });
});

test('the demo receiver needs no hardware, and a set-up outlives the app', async ({
  launch,
  host,
}) => {
  const first = await launch();
  await first.command('demo receiver');
  const dialog = dialogOf(first.page);
  await expect(dialog.getByRole('listitem').first()).toContainText('b5 62');
  if (host === 'web')
    expect((await new AxeBuilder({ page: first.page }).analyze()).violations).toEqual([]);
  await button(dialog, 'Set-ups').click();
  await first.page.getByRole('menuitem', { name: 'Save this set-up' }).click();
  await field(first.page, 'Name').fill('Bench');
  await button(first.page, 'Save').click();
  await expect(button(dialog, 'Set-ups')).toHaveText('Bench');
  await first.stop();

  const { page } = await launch();
  await button(page.getByRole('banner'), 'Capture').click();
  await page.getByRole('menuitem', { name: 'Bench' }).click();
  await expect(barOf(page)).toContainText('Demo receiver');
  await expect(page.getByRole('grid', { name: 'Records' })).toContainText('NAV_PVT');
  await page.keyboard.press('ControlOrMeta+e');
  await expect(barOf(page)).toBeHidden();
});

test('reads a connection file, and says in the dialog why a device fails', async ({
  launch,
  folder,
}) => {
  const { port } = await tcpServer();
  const file = join(folder, 'rig.conf');
  writeFileSync(
    file,
    `device.a = tcp-listen://127.0.0.1:${port}\nchannel.0.from = a\nfilter.f.device = a\nfilter.f.splitMode = size\nfilter.f.packetSize = 12`,
  );
  const { page, choose } = await launch();
  const dialog = await openDialog(page, folder);
  await button(dialog, 'Set-ups').click();
  await choose([file], () => page.getByRole('menuitem', { name: 'configuration file' }).click());
  await expect(field(dialog, 'Frame bytes')).toHaveValue('12');
  await expect(dialog).toContainText('channel.0.from is not used');
  await button(dialog, 'Start recording').click();
  await expect(dialog.getByRole('alert')).toContainText('in use by another program');
});

test('replays what the playhead plays, following pause, step and seek', async ({
  launch,
  folder,
}) => {
  const log = join(folder, 'in.binlog');
  const times = [0, 0.01, 3600, 7200, 10_800, 10_800.01];
  writeFileSync(log, logBytes(times.map((time, k) => record(1, time, `<${k}> `))));
  const { port, client } = await tcpServer();
  const { page, command } = await launch(log);
  await expect(statusBar(page)).toContainText('indexed');
  await command('Replay to a device');
  await field(page, 'Send to').selectOption('TCP client');
  await field(page, 'Port').fill(port);
  await button(page, 'Connect').click();
  let received = '';
  const socket = (await client).on('data', (data) => (received += data));
  const chip = page.getByRole('group', { name: 'Replay' });
  await expect(chip).toContainText('0 sent');

  await button(page, 'Play').click();
  await expect.poll(() => received).toBe('<0> <1> ');
  await button(page, 'Pause').click();
  await button(page, 'Next record').click();
  await expect.poll(() => received).toBe('<0> <1> <2> ');
  await page.getByRole('row').filter({ hasText: '<4>' }).click();
  await button(page, 'Play').click();
  await expect.poll(() => received).toBe('<0> <1> <2> <4> <5> ');
  await expect(chip).toContainText(/5 sent · .* late/);

  socket.destroy();
  await expect(page.getByRole('alert')).toContainText('The replay has stopped');
  await expect(chip).toBeHidden();
});

test('asks which section of a configuration file to read', async ({ launch, folder }) => {
  const file = join(folder, 'rig.conf');
  writeFileSync(file, '[bench]\nreceiver.port = 4001\n[field]\ndevice = COM7\nspeed = 9600');
  const { page, choose } = await launch();
  const dialog = await openDialog(page, folder);
  await button(dialog, 'Set-ups').click();
  await choose([file], () => page.getByRole('menuitem', { name: 'configuration file' }).click());
  await field(page, 'Section').selectOption('field');
  await page.getByRole('button', { name: 'Read', exact: true }).click();
  await expect(field(dialog, 'Port')).toHaveValue('COM7');
});
