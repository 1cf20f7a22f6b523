import { app, Menu, nativeTheme } from 'electron';
import { bundlePath } from '../../engine/files/bundle-path';
import { userFolder } from '../../engine/files/user-folders';
import { startEngine } from '../assembly/engine';
import { guardActivities } from './guard-activities';
import { connectWindow } from './ipc';
import { parseLaunch, type Launch } from './launch-arguments';
import { createWindow, placeOf } from './window';

/** macOS announces dropped files one by one; those that come together are one log. */
const OPEN_FILE_BATCH_MS = 100;

async function run(launch: Launch): Promise<void> {
  const engine = startEngine(bundlePath('worker.js'));
  const { session } = engine;
  const open = ({ paths, rule }: Launch): void => {
    if (paths.length > 0) session.open(paths, rule).catch(session.reports.fail);
  };
  open(launch);

  const announced: string[] = [];
  app.on('open-file', (event, path) => {
    event.preventDefault();
    announced.push(path);
    setTimeout(() => open({ paths: announced.splice(0), rule: 'auto' }), OPEN_FILE_BATCH_MS);
  });

  Menu.setApplicationMenu(null);
  await app.whenReady();
  nativeTheme.themeSource = session.settings.value.theme;
  const window = createWindow(session.settings.value.window);
  connectWindow(window, async (name, input) => {
    const outcome = await engine.dispatch(name, input);
    if (name === 'settings.update') nativeTheme.themeSource = session.settings.value.theme;
    return outcome;
  });
  // Tells `logdeck open` that it need not fall back to a browser.
  if (process.env.LOGDECK_ANNOUNCE_START) process.stdout.write('started\n');

  app.on('second-instance', (_event, _argv, _folder, second) => {
    open(second as Launch);
    if (window.isMinimized()) window.restore();
    window.focus();
  });

  let isQuitting = false;
  const quit = async (): Promise<void> => {
    if (isQuitting) return;
    isQuitting = true;
    try {
      await engine.close();
      session.settings.update({ window: placeOf(window) });
    } finally {
      app.exit();
    }
  };
  guardActivities(window, engine.activities, () => void quit());
  // The only message is that of `logdeck open`, which passes on a signal.
  process.once('SIGINT', quit).once('SIGTERM', quit).once('message', quit);
}

app.setPath('userData', userFolder('cache', 'electron'));
const launch = parseLaunch(process.argv, process.cwd(), !process.defaultApp);
if (app.requestSingleInstanceLock(launch)) void run(launch);
else app.exit();
