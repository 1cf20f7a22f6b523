// What `npm start`, `npm test` and the other scripts do first, so that each works on a fresh clone.

import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs npm in the project, and ends this process if it fails. */
export function npm(args, options = {}) {
  const npmCli = process.env.npm_execpath;
  const [command, ...rest] = npmCli ? [process.execPath, npmCli, ...args] : ['npm', ...args];
  const { status } = spawnSync(command, rest, { cwd: ROOT, stdio: 'inherit', ...options });
  if (status !== 0) process.exit(status ?? 1);
}

const changedAt = (path) => statSync(ROOT + path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Installs the dependencies if they are missing or out of date, and builds. */
export function setUp() {
  // Electron's installer and the build's tools load ES modules with `require`.
  if (!process.features.require_module) {
    const { engines } = JSON.parse(readFileSync(`${ROOT}package.json`, 'utf8'));
    console.error(`warning: Logdeck needs Node ${engines.node}, and this is ${process.version}.`);
  }
  // Standard output is kept for what the caller itself has to say.
  const quietly = { stdio: ['ignore', 2, 2] };
  if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
    console.error('Installing dependencies…');
    // Nothing here needs an install script: serialport ships its binaries.
    npm(
      ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'],
      quietly,
    );
  }
  npm(['run', '--silent', 'build'], quietly);
}
