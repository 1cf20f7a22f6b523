import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HAS_SOCAT, openPty } from '../src/main/testing/pty';
import { button, dialogOf, field } from './capture-kit';
import { expect, test } from './fixtures';

/** Two kinds of frame in turn: `A5 3C id length body xor`. */
function frameOf(k) {
  const body = Buffer.alloc(k % 2 ? 6 : 12);
  body.set([k % 2 ? 4 : 7, body.length]);
  body.writeFloatLE(40 * Math.sin(k / 25), 2);
  return [0xa5, 0x3c, ...body, body.reduce((sum, byte) => sum ^ byte)];
}

test('an unknown stream on a port gives its frames and a plot in eight steps', async ({
  launch,
  folder,
}) => {
  test.skip(!HAS_SOCAT, 'It needs Linux and socat.');
  const [tty, profile] = [join(folder, 'tty'), join(folder, 'device.yaml')];
  const port = await openPty(tty);
  let sent = 0;
  const send = () =>
    port.write(Buffer.from(Array.from({ length: 20 }, () => frameOf(sent++)).flat()));
  const timer = setInterval(send, 50);
  try {
    const { page, choose } = await launch();
    const dialog = dialogOf(page);
    await page.getByRole('button', { name: /Record from a serial port/ }).click();
    await field(dialog, 'Port').fill(tty);
    await button(dialog, 'Guess').click();
    await expect(dialog).toContainText(
      'Sync A5 3C, length u8 at 3 plus 3, xor8 from byte 2, id u8 at 2',
    );
    await button(dialog, 'Use guess 1').click();
    await button(dialog, 'Start recording').click();
    await expect(page.getByRole('contentinfo')).toContainText(/\d{3} records/);
    await button(page, 'Guess the fields…').click();
    const guesses = page.getByRole('dialog', { name: /Guessed fields of id/ });
    await expect(field(guesses, 'Type of the field at 4')).toHaveValue('f32le');
    await choose([profile], () => button(guesses, 'Accept and plot value4').click());

    await expect(page.getByRole('figure', { name: /Plot of Message\d\.value4/ })).toBeVisible();
    expect(readFileSync(profile, 'utf8').match(/\{ name: .*\}/g)).toEqual([
      '{ name: value4, offset: 4, type: f32le }',
    ]);
  } finally {
    clearInterval(timer);
    await port.unplug();
  }
});

test('the preview keeps its bytes after it is stopped', async ({ launch }) => {
  const { page, command } = await launch();
  await command('demo receiver');
  const dialog = dialogOf(page);
  const rows = dialog.getByRole('list', { name: 'Latest frames' }).getByRole('listitem');
  await expect(rows.nth(5)).toBeAttached();
  await button(dialog, 'Stop preview').click();
  await expect(button(dialog, 'Start preview')).toBeVisible();
  await expect(rows.last()).toBeVisible();
});
