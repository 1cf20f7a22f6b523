// A copy of the working tree to pack and package from, so that the build under test is left alone.

import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, realpathSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** Keeps settings and caches in `folder`, and Playwright's colours out of what is printed. */
export const envIn = (folder) => ({
  ...process.env,
  FORCE_COLOR: undefined,
  LOGDECK_HOME: join(folder, '.home'),
});

/** Gives what the program printed, and fails if it does. */
export async function run(cwd, program, ...args) {
  const env = envIn(cwd);
  try {
    return (await promisify(execFile)(program, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(error.message + error.stdout, { cause: error });
  }
}

/** What a clone would hold if all were committed, in `folder`/source. */
export async function copySource(folder) {
  const source = join(folder, 'source');
  mkdirSync(source);
  const listing = await run('.', 'git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const file of listing.split('\0').filter(existsSync)) cpSync(file, join(source, file));
  return source;
}

/** Spares a copy the install: by hard links, where the two are on one disk. */
export async function lendDependencies(source) {
  const copy = (flags) => run(source, 'cp', flags, realpathSync('node_modules'), 'node_modules');
  utimesSync(join(source, 'package-lock.json'), 0, 0);
  await copy('-alT').catch(() => copy('-aT'));
}
