import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { tell } from './terminal';

const RELEASES = 'https://github.com/electron/electron/releases';
const REACH_TIMEOUT_MS = 4000;

function packageFolder(): string | undefined {
  try {
    return dirname(createRequire(__filename).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

function installedBinary(folder: string): string | undefined {
  const note = join(folder, 'path.txt');
  const binary = existsSync(note) && join(folder, 'dist', readFileSync(note, 'utf8'));
  return binary && existsSync(binary) ? binary : undefined;
}

/** Electron's installer waits for minutes on a dead network, so it is tried only on a live one. */
async function canDownload(): Promise<boolean> {
  const { ELECTRON_MIRROR, ELECTRON_GET_USE_PROXY, ELECTRON_SKIP_BINARY_DOWNLOAD } = process.env;
  if (ELECTRON_SKIP_BINARY_DOWNLOAD) return false;
  if (ELECTRON_GET_USE_PROXY) return true;
  const signal = AbortSignal.timeout(REACH_TIMEOUT_MS);
  return fetch(ELECTRON_MIRROR ?? RELEASES, { method: 'HEAD', signal }).then(
    () => true,
    () => false,
  );
}

/** Electron's binary, downloaded at first use, or the reason why there is none. */
export async function findElectron(): Promise<{ binary: string } | { missing: string }> {
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (override) {
    const names = ['electron', 'electron.exe', 'Electron.app/Contents/MacOS/Electron'];
    const binary = names.map((name) => join(override, name)).find(existsSync);
    return binary ? { binary } : { missing: `There is no Electron in ${override}` };
  }
  const folder = packageFolder();
  if (!folder) return { missing: 'Electron is not installed' };
  if (!installedBinary(folder) && (await canDownload())) {
    tell('Downloading Electron, this once…');
    await once(spawn(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore' }), 'close');
  }
  const binary = installedBinary(folder);
  return binary ? { binary } : { missing: "Electron's binary could not be downloaded" };
}
