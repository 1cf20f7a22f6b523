import { LogdeckError } from '../../../../shared/errors';
import { formatCount } from '../../../../shared/units';
import { desktop } from '../../../kit/engine/transport';
import type { DefinitionKind } from '../../../kit/feature/feature';

const PART = /^[^.].*\.binlog$/i;
/** A dropped folder is searched for definitions among this many of its files and folders. */
const MAX_SEARCHED = 20_000;

export interface Dropped {
  /** What to open as a log. */
  logs: string[];
  definitions: Map<DefinitionKind, string[]>;
}

const fileOf = (entry: FileSystemEntry): Promise<File> =>
  new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));

async function entriesOf(folder: FileSystemEntry): Promise<FileSystemEntry[]> {
  const reader = (folder as FileSystemDirectoryEntry).createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return entries.filter(({ name }) => !name.startsWith('.'));
    entries.push(...batch);
  }
}

/** The files in and below a folder. */
async function filesBelow(folder: FileSystemEntry): Promise<FileSystemEntry[]> {
  const found = [folder];
  for (const entry of found) {
    if (entry.isDirectory) for (const inner of await entriesOf(entry)) found.push(inner);
    if (found.length <= MAX_SEARCHED) continue;
    const message = `${folder.name} holds no log, and over ${formatCount(MAX_SEARCHED)} other files.`;
    throw new LogdeckError('limit', message, 'Drop the files that are meant.');
  }
  return found.filter(({ isFile }) => isFile);
}

/** `folder` is the file's place within the drop, such as `rover/include`. */
async function upload(file: File, drop: number, folder = ''): Promise<string> {
  const query = new URLSearchParams({ drop: String(drop), folder, name: file.name });
  const response = await fetch(`dropped${location.search}&${query}`, { method: 'PUT', body: file });
  if (!response.ok) throw new LogdeckError('upload', await response.text());
  return response.text();
}

/** Copies `files` with their places in `root`, and gives the copy of that folder. */
async function uploadFolder(
  root: FileSystemEntry,
  files: FileSystemEntry[],
  drop: number,
): Promise<string> {
  let copy = '';
  for (const entry of files) {
    const path = await upload(
      await fileOf(entry),
      drop,
      entry.fullPath.slice(1, -entry.name.length - 1),
    );
    copy = path.slice(0, root.fullPath.length - entry.fullPath.length);
  }
  return copy;
}

/**
 * Sorts what was dropped, and says where the engine finds it. A browser hides the paths, so there it is
 * sent copies. A folder with parts in it is a log.
 */
export async function droppedPaths(
  { items }: DataTransfer,
  kinds: DefinitionKind[],
): Promise<Dropped> {
  // A drop's items can be had only before its event has ended.
  const given = [...items].flatMap((item) => {
    const file = item.getAsFile();
    return file ? { file, entry: item.webkitGetAsEntry() } : [];
  });
  const drop = Date.now();
  const dropped: Dropped = { logs: [], definitions: new Map() };
  const isOf = ({ extensions }: DefinitionKind, { name }: { name: string }): boolean =>
    extensions.some((extension) => name.toLowerCase().endsWith(`.${extension}`));
  const add = (kind: DefinitionKind | undefined, path: string): void => {
    if (kind) dropped.definitions.set(kind, [...(dropped.definitions.get(kind) ?? []), path]);
    else dropped.logs.push(path);
  };
  for (const { file, entry } of given) {
    if (!entry?.isDirectory) {
      add(
        kinds.find((kind) => isOf(kind, file)),
        desktop?.pathOf(file) ?? (await upload(file, drop)),
      );
      continue;
    }
    const parts = (await entriesOf(entry)).filter(({ isFile, name }) => isFile && PART.test(name));
    const others = parts.length > 0 ? [] : await filesBelow(entry);
    const kind = kinds.find(
      (each) => each.takesFolders && others.some((other) => isOf(each, other)),
    );
    if (desktop) add(kind, desktop.pathOf(file));
    else if (kind)
      add(
        kind,
        await uploadFolder(
          entry,
          others.filter((other) => isOf(kind, other)),
          drop,
        ),
      );
    else for (const part of parts) add(undefined, await upload(await fileOf(part), drop));
  }
  if (dropped.logs.length + dropped.definitions.size === 0)
    throw new LogdeckError('no-logs', 'There is no .binlog file in that folder.');
  return dropped;
}
