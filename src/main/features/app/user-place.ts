import { statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { AppState } from '../../../shared/api/app';
import { DROPPED_PREFIX, userFolder } from '../../engine/files/user-folders';
import type { Session } from '../../engine/session/session';

/** Nobody looks for a file in the cache or among dropped copies, and both get deleted. */
const isUsers = (path: string): boolean =>
  !path.startsWith(resolve(userFolder('cache')) + sep) && !path.startsWith(DROPPED_PREFIX);

function folderOf(path: string): string | undefined {
  try {
    return statSync(path).isDirectory() ? path : dirname(path);
  } catch {
    return undefined;
  }
}

/** `opened` is what the user named, which for an import is not what is open. */
export function userPlace({ parts, settings }: Session, opened: string[]): AppState['place'] {
  const known = [...opened, ...settings.value.recent.map(({ paths }) => paths[0])];
  const folder = known.filter(isUsers).map(folderOf).find(Boolean) ?? process.cwd();
  const [part] = parts?.files ?? [];
  const isImported = part && !isUsers(part) && opened[0] && folderOf(opened[0]) !== opened[0];
  return { folder, file: join(folder, basename((isImported ? opened[0] : part) ?? 'log')) };
}
