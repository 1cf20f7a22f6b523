import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parsePartName, sortParts } from '../../../shared/binlog/part-name';
import { onFile } from '../../engine/files/file-error';
import type { ClosedPart } from './ring';

/** The files in a folder that are named as parts with this prefix are, oldest first. None is read. */
export function earlierParts(folder: string, prefix: string): ClosedPart[] {
  const names = onFile('read', folder, () => readdirSync(folder));
  return sortParts(names.filter((name) => parsePartName(name)?.prefix === prefix)).flatMap(
    (name) => {
      const path = join(folder, name);
      const stats = lstatSync(path, { throwIfNoEntry: false });
      return stats?.isFile() ? { file: { path }, records: 0, size: stats.size } : [];
    },
  );
}
