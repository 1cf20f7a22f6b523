import { LogdeckError } from '../../../../shared/errors';
import { desktop } from '../../../kit/engine/transport';

async function filesOf(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    return [
      await new Promise<File>((resolve, reject) =>
        (entry as FileSystemFileEntry).file(resolve, reject),
      ),
    ];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return files;
    for (const inner of batch.filter(
      ({ isFile, name }) => isFile && /^[^.].*\.binlog$/i.test(name),
    )) {
      files.push(...(await filesOf(inner)));
    }
  }
}

async function upload(file: File, drop: number): Promise<string> {
  const query = `${location.search}&drop=${drop}&name=${encodeURIComponent(file.name)}`;
  const response = await fetch(`dropped${query}`, { method: 'PUT', body: file });
  if (!response.ok) throw new LogdeckError('upload', await response.text());
  return response.text();
}

/** Where the engine finds what was dropped. A browser hides the paths, so there it is sent copies. */
export async function droppedPaths({ files, items }: DataTransfer): Promise<string[]> {
  if (desktop) return [...files].map(desktop.pathOf);
  const found = [...items]
    .filter(({ kind }) => kind === 'file')
    .map(async (item, k) => {
      const entry = item.webkitGetAsEntry();
      return entry ? filesOf(entry) : [files[k]];
    });
  const drop = Date.now();
  const paths: string[] = [];
  for (const file of (await Promise.all(found)).flat()) paths.push(await upload(file, drop));
  if (paths.length === 0)
    throw new LogdeckError('no-logs', 'There is no .binlog file in that folder.');
  return paths;
}
