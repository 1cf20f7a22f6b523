import { dialog, powerSaveBlocker, type BrowserWindow } from 'electron';

const CHECK_INTERVAL_MS = 1000;

/** Keeps the machine awake while the engine is recording or the like. */
export function stayAwake(activities: () => string[]): void {
  let blocker: number | undefined;
  setInterval(() => {
    if (activities().length > 0) {
      blocker ??= powerSaveBlocker.start('prevent-app-suspension');
    } else if (blocker !== undefined) {
      powerSaveBlocker.stop(blocker);
      blocker = undefined;
    }
  }, CHECK_INTERVAL_MS);
}

/** Asks first if closing the window would stop something. */
export async function mayClose(
  window: BrowserWindow,
  running: string[],
  isLast: boolean,
): Promise<boolean> {
  if (running.length === 0) return true;
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: isLast ? 'Quit Logdeck?' : 'Close this window?',
    detail: running.join('\n'),
    buttons: ['Keep running', isLast ? 'Stop and quit' : 'Stop and close'],
    defaultId: 0,
    cancelId: 0,
  });
  return response === 1;
}
