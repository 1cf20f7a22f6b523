import { dialog, powerSaveBlocker, type BrowserWindow } from 'electron';

const CHECK_INTERVAL_MS = 1000;

/** While the engine is recording or the like, keeps the machine awake and asks before quitting. */
export function guardActivities(
  window: BrowserWindow,
  activities: () => string[],
  quit: () => void,
): void {
  let blocker: number | undefined;
  setInterval(() => {
    if (activities().length > 0) {
      blocker ??= powerSaveBlocker.start('prevent-app-suspension');
    } else if (blocker !== undefined) {
      powerSaveBlocker.stop(blocker);
      blocker = undefined;
    }
  }, CHECK_INTERVAL_MS);

  const mayQuit = async (): Promise<boolean> => {
    const running = activities();
    if (running.length === 0) return true;
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: 'Quit Logdeck?',
      detail: running.join('\n'),
      buttons: ['Keep running', 'Stop and quit'],
      defaultId: 0,
      cancelId: 0,
    });
    return response === 1;
  };
  window.on('close', (event) => {
    event.preventDefault();
    void mayQuit().then((may) => may && quit());
  });
}
