// Starts the real app in either host, and gives both one face.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { _electron, chromium } from '@playwright/test';
import { HOSTS, needsXvfb } from '../scripts/test-hosts.mjs';

const QUIET_BROWSER = [
  '--disable-gpu',
  '--disable-quic',
  '--no-pings',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** A display of its own where there is none, so that windows do not take each other's focus. */
async function startDisplay() {
  if (!needsXvfb) return { env: {}, stop() {} };
  const args = ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp'];
  const xvfb = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(xvfb.stdout, 'data');
  return { env: { DISPLAY: `:${String(number).trim()}` }, stop: () => void xvfb.kill() };
}

/** `packaged` is the executable of a packaged app, to start in place of the checkout. */
export async function startDesktop(args, env, packaged?) {
  const display = await startDisplay();
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const electron = await _electron.launch({
    executablePath: packaged ?? resolve(HOSTS.desktop.binary),
    args: [...sandbox, '--disable-gpu', ...(packaged ? [] : [resolve('.')]), ...args],
    env: { ...env, ...display.env },
    colorScheme: null,
  });
  // Playwright gets the `electron` module by a call that Electron 25's Node does not have.
  const evaluate = electron.evaluate.bind(electron);
  electron.evaluate = (run, arg) =>
    evaluate(
      (_module, [source, arg]) =>
        (0, eval)(`(${source})`)(process.mainModule.require('electron'), arg),
      [String(run), arg],
    );
  const page = await electron.firstWindow();
  const child = electron.process();
  return {
    page,
    electron,
    env: { ...env, ...display.env },
    /** Runs `open`, and answers the file dialog that it shows. */
    async choose(paths, open) {
      await electron.evaluate(({ dialog }, filePaths) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
        dialog.showSaveDialog = async () => ({ canceled: false, filePath: filePaths[0] });
      }, paths);
      await open();
    },
    async resize(width, height) {
      await electron.evaluate(
        ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(...size),
        [width, height],
      );
      await page.waitForFunction((width) => innerWidth === width, width);
    },
    async stop() {
      if (child.exitCode === null && child.signalCode === null) {
        child.kill();
        await once(child, 'exit');
      }
      display.stop();
    },
  };
}

export async function startWeb(args, env, cli = resolve('out/main/cli.js')) {
  const server = spawn(process.execPath, [cli, 'web', '--no-open', ...args], { env });
  let complaint = '';
  server.stderr.on('data', (text) => (complaint += text));
  const exited = once(server, 'close');
  const url = await Promise.race([
    once(server.stdout, 'data').then((line) => String(line).trim()),
    exited.then(() => Promise.reject(new Error(complaint))),
  ]);
  const browser = await chromium.launch({ executablePath: HOSTS.web.binary, args: QUIET_BROWSER });
  const context = await browser.newContext({ viewport: { width: 1440, height: 875 } });
  const page = await context.newPage();
  await page.goto(url);
  return {
    page,
    url,
    env,
    /** Runs `open`, and types the one path into the chooser that it shows. */
    async choose([path], open) {
      await open();
      await page.getByLabel('Name or path').fill(path);
      await page.getByLabel('Name or path').press('Enter');
    },
    resize: (width, height) => page.setViewportSize({ width, height }),
    async stop() {
      await browser.close();
      server.kill();
      await exited;
    },
  };
}
