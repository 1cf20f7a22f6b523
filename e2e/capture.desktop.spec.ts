import { barOf, button, field, openDialog, recordedTexts, tcpServer } from './capture-kit';
import { expect, test } from './fixtures';

test('a crashed window costs no record, and quitting asks first', async ({ launch, folder }) => {
  const { port, client } = await tcpServer();
  const { page, electron } = await launch();
  const dialog = await openDialog(page, folder);
  await field(dialog, 'Source').selectOption('TCP client');
  await field(dialog, 'Port').fill(port);
  await field(dialog, 'Framing').selectOption('lines');
  await button(dialog, 'Start recording').click();
  await expect(barOf(page)).toContainText('connected');
  await expect
    .poll(() =>
      electron.evaluate(({ powerSaveBlocker }) =>
        [0, 1].some((id) => powerSaveBlocker.isStarted(id)),
      ),
    )
    .toBe(true);

  const asked = await electron.evaluate(
    ({ dialog, BrowserWindow }) =>
      new Promise((resolve) => {
        dialog.showMessageBox = async (_, { detail, cancelId }) => (
          resolve(detail),
          { response: cancelId }
        );
        BrowserWindow.getAllWindows()[0].close();
      }),
  );
  expect(asked).toContain('A recording is running');

  await electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.forcefullyCrashRenderer(),
  );
  const lines = Array.from({ length: 1000 }, (_, k) => `line ${k}\n`);
  (await client).write(lines.join(''));
  await expect.poll(() => recordedTexts(folder)).toEqual(lines);
});
