// Finds what the end-to-end tests run on, or says what to install.

import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export function onPath(name) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

export const needsXvfb =
  process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;

function electronBinary() {
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (override) return join(override, 'electron');
  const note = 'node_modules/electron/path.txt';
  return existsSync(note) && join('node_modules/electron/dist', readFileSync(note, 'utf8'));
}

function desktop() {
  const binary = electronBinary();
  if (!binary || !existsSync(binary)) {
    return { missing: 'run "npx install-electron", or set ELECTRON_OVERRIDE_DIST_PATH' };
  }
  return needsXvfb && !onPath('Xvfb') ? { missing: 'install xvfb' } : { binary };
}

function web() {
  const binary = process.env.LOGDECK_CHROMIUM ?? CHROMIUM_NAMES.map(onPath).find(Boolean);
  return binary ? { binary } : { missing: 'install chromium, or set LOGDECK_CHROMIUM' };
}

export const HOSTS = { desktop: desktop(), web: web() };
