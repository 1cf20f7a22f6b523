import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { engines } from '../../../../package.json';
import { tell } from './terminal';

const RELEASES = 'https://github.com/electron/electron/releases';
const REACH_TIMEOUT_MS = 4000;
/** Where the installer's `@electron/get` looks for a mirror, in its order. */
const MIRROR_VARIABLES = [
  'npm_config_electron_mirror',
  'NPM_CONFIG_ELECTRON_MIRROR',
  'npm_package_config_electron_mirror',
  'ELECTRON_MIRROR',
];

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

/** Why the installer is not worth starting, if so. On a dead network it would wait for minutes. */
async function obstacle(): Promise<string | undefined> {
  const { env, features, version } = process;
  if (env.ELECTRON_SKIP_BINARY_DOWNLOAD) return 'ELECTRON_SKIP_BINARY_DOWNLOAD is set';
  // The installer loads an ES module with `require`.
  if (!features.require_module) return `its installer needs Node ${engines.node}, not ${version}`;
  if (env.ELECTRON_GET_USE_PROXY) return undefined;
  const source = MIRROR_VARIABLES.find((name) => env[name]);
  const signal = AbortSignal.timeout(REACH_TIMEOUT_MS);
  return fetch((source && env[source]) ?? RELEASES, { method: 'HEAD', signal }).then(
    () => undefined,
    () => `${source ? `the mirror in ${source}` : RELEASES} is out of reach`,
  );
}

/** Returns why it failed, in case it did. */
async function install(folder: string): Promise<string> {
  tell('Downloading Electron, this once…');
  const installer = spawn(process.execPath, [join(folder, 'install.js')], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const [complaint, [code]] = await Promise.all([text(installer.stderr), once(installer, 'close')]);
  return /^\w*Error\b.*/m.exec(complaint)?.[0] ?? `its installer ended with ${code}`;
}

/** Electron's binary, downloaded at first use, or the reason why there is none. */
export async function findElectron(
  folder = packageFolder(),
): Promise<{ binary: string } | { missing: string }> {
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (override) {
    const names = ['electron', 'electron.exe', 'Electron.app/Contents/MacOS/Electron'];
    const binary = names.map((name) => join(override, name)).find(existsSync);
    return binary ? { binary } : { missing: `There is no Electron in ${override}` };
  }
  if (!folder) return { missing: 'Electron is not installed' };
  const cause = installedBinary(folder)
    ? undefined
    : ((await obstacle()) ?? (await install(folder)));
  const binary = installedBinary(folder);
  return binary ? { binary } : { missing: `Electron's binary could not be downloaded (${cause})` };
}
