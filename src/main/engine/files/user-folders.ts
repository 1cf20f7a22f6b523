import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';

/** How the folders begin that hold copies of files dropped on a browser. */
export const DROPPED_PREFIX = join(tmpdir(), 'logdeck-dropped-');

/** `cache` can be deleted at any time; `config` holds what the user chose, keys and marks included. */
export function userFolder(kind: 'cache' | 'config', ...inside: string[]): string {
  const { env, platform } = process;
  if (env.LOGDECK_HOME) return join(env.LOGDECK_HOME, kind, ...inside);
  const home = homedir();
  const roots: Partial<Record<NodeJS.Platform, Record<typeof kind, string>>> = {
    win32: {
      cache: env.LOCALAPPDATA || join(home, 'AppData', 'Local'),
      config: env.APPDATA || join(home, 'AppData', 'Roaming'),
    },
    darwin: {
      cache: join(home, 'Library', 'Caches'),
      config: join(home, 'Library', 'Application Support'),
    },
  };
  const root = roots[platform] ?? {
    cache: env.XDG_CACHE_HOME || join(home, '.cache'),
    config: env.XDG_CONFIG_HOME || join(home, '.config'),
  };
  return join(root[kind], 'logdeck', ...inside);
}
