import { readdirSync, statSync, type Stats } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import type { FolderListing } from '../../../shared/api/app';
import { compareNaturally } from '../../../shared/binlog/part-name';
import { onFile } from '../../engine/files/file-error';

const MAX_ENTRIES = 5000;

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** A folder's visible entries, folders first. A file, even one yet to be made, stands for its folder. */
export function listFolder(path: string): FolderListing {
  const folder = statOf(path)?.isDirectory() ? resolve(path) : dirname(resolve(path));
  const names = onFile('list', folder, () => readdirSync(folder))
    .filter((name) => !name.startsWith('.'))
    .sort(compareNaturally);
  const entries = names.slice(0, MAX_ENTRIES).map((name) => {
    const stats = statOf(join(folder, name));
    return { name, isFolder: stats?.isDirectory() ?? false, size: stats?.size ?? 0 };
  });
  return {
    folder,
    parent: dirname(folder) === folder ? undefined : dirname(folder),
    separator: sep,
    entries: entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder)),
    more: names.length - entries.length,
  };
}
