import { app, Menu } from 'electron';
import { bundlePath } from '../../engine/files/bundle-path';
import { userFolder } from '../../engine/files/user-folders';
import { startEngine } from '../assembly/engine';
import { stayAwake } from './activities';
import { DesktopWindows } from './desktop-windows';
import { parseLaunch, type Launch } from './launch-arguments';

/** macOS announces dropped files one by one; those that come together are one log. */
const OPEN_FILE_BATCH_MS = 100;

async function run(launch: Launch): Promise<void> {
  const engine = startEngine(bundlePath('worker.js'));
  let sessionInFront = () => engine.session;
  const open = ({ paths, rule }: Launch): void => {
    const session = sessionInFront();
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
  const windows = new DesktopWindows(engine);
  sessionInFront = () => windows.front.served.session;
  // Tells `logdeck open` that it need not fall back to a browser.
  if (process.env.LOGDECK_ANNOUNCE_START) process.stdout.write('started\n');

  app.on('second-instance', (_event, _argv, _folder, second) => {
    open(second as Launch);
    const { window } = windows.front;
    if (window.isMinimized()) window.restore();
    window.focus();
  });

  stayAwake(engine.activities);
  // The only message is that of `logdeck open`, which passes on a signal.
  process.once('SIGINT', windows.quit).once('SIGTERM', windows.quit).once('message', windows.quit);
}

app.setPath('userData', userFolder('cache', 'electron'));
const launch = parseLaunch(process.argv, process.cwd(), !process.defaultApp);
if (app.requestSingleInstanceLock(launch)) void run(launch);
else app.exit();
