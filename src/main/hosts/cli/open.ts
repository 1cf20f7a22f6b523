import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { TimeRule } from '../../../shared/binlog/time-rule';
import { toFailure } from '../../../shared/errors';
import { bundlePath } from '../../engine/files/bundle-path';
import { hasDisplay } from '../web/open-browser';
import { timeRuleOption } from './arguments';
import { findElectron } from './find-electron';
import { tell } from './terminal';

/** The usual reasons among Chromium's many lines: no display, a missing library, a fatal check. */
const CAUSE = /Missing X server.*|error while loading.*|(?<=FATAL.*?\] ).*/;

export function define(command: Command): void {
  command
    .description('start the desktop app, or else do what "web" does')
    .argument('[log...]', 'files or a folder, read as one timeline')
    .addOption(timeRuleOption())
    .action(async (paths: string[], { time }: { time: TimeRule }) => {
      const obstacle = await runDesktop(paths, time);
      if (obstacle === undefined) return;
      tell(`${obstacle}, so the window is served to a browser instead.`);
      const { serve } = await import('./web');
      await serve(paths, { time, port: 0, open: true });
    });
}

/** Runs the desktop app to its end. Returns what kept it from starting, if anything did. */
async function runDesktop(paths: string[], time: TimeRule): Promise<string | undefined> {
  if (!hasDisplay()) return 'There is no display';
  const electron = await findElectron();
  if ('missing' in electron) return electron.missing;

  const args = [bundlePath('..', '..'), `--time=${time}`, ...paths.map((path) => resolve(path))];
  // Chromium's sandbox refuses to run as root.
  if (process.getuid?.() === 0) args.unshift('--no-sandbox');
  const child = spawn(electron.binary, args, {
    env: {
      ...process.env,
      ELECTRON_RUN_AS_NODE: undefined,
      ELECTRON_NO_ATTACH_CONSOLE: '1',
      LOGDECK_ANNOUNCE_START: '1',
    },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    // On Windows, Ctrl+C and our own end would otherwise kill it, and its recording, outright.
    detached: process.platform === 'win32',
  });
  let hasStarted = false;
  let complaint = '';
  child.stdout?.on('data', (text) => (hasStarted ||= String(text).includes('started')));
  child.stderr?.on('data', (text) => (complaint = (complaint + text).slice(-2000)));
  let isAskedToQuit = false;
  // A message, since on Windows every signal that is sent to a process kills it.
  const pass = (signal: NodeJS.Signals): void => {
    if (isAskedToQuit) child.kill(signal);
    else child.send('quit', () => {});
    isAskedToQuit = true;
  };
  process.on('SIGINT', pass).on('SIGTERM', pass);
  try {
    const [code] = await once(child, 'close');
    if (code === 0 || isAskedToQuit) return undefined;
    const cause = CAUSE.exec(complaint)?.[0] ?? `it ended with ${code ?? child.signalCode}`;
    if (!hasStarted) return `Electron could not start (${cause})`;
    tell(complaint);
    process.exitCode = 1;
    return undefined;
  } catch (error) {
    return `Electron could not start (${toFailure(error).message})`;
  } finally {
    process.off('SIGINT', pass).off('SIGTERM', pass);
  }
}
