import { readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join, sep } from 'node:path';
import { hasCode, LogdeckError } from '../../../shared/errors';
import { decodeHeader } from '../../../shared/formats/c/decode-header';
import {
  HEADER_EXTENSIONS,
  type HeaderOptions,
  type Headers,
  MAX_HEADER_BYTES,
  MAX_HEADER_FILES,
  SOURCE_EXTENSIONS,
} from '../../../shared/formats/c/headers';
import { importHeaders } from '../../../shared/formats/c/import-headers';
import { formatCount, formatSize } from '../../../shared/units';
import { onFile } from '../../engine/files/file-error';

/** Of a folder's source files, only those that may say how PIP streams a struct are read. */
const WRITER = /PI(ByteArray|BinaryStream|ChunkStream)\b.{0,40}operator\s*<<|BINARY_STREAM_WRITE/;

const isOf = (extensions: string[], path: string) =>
  extensions.includes(extname(path).slice(1).toLowerCase());
const portable = (path: string) => path.split(sep).join('/');

/** Imports C or C++ files, and the headers in and below folders. */
export function readHeaders(paths: string[], options: HeaderOptions = {}): Headers {
  const isFolder = (path: string) => onFile('read', path, () => statSync(path).isDirectory());
  const files = paths.flatMap((path) => (isFolder(path) ? headersIn(path) : [path]));
  const includeFolders = [...(options.includeFolders ?? []), ...paths]
    .filter(isFolder)
    .map(portable);
  return importHeaders(files.map(portable), readHeader, { ...options, includeFolders });
}

function headersIn(root: string): string[] {
  const found: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    const entries = onFile('read', folder, () => readdirSync(folder, { withFileTypes: true }));
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name);
      if (entry.name.startsWith('.')) continue;
      if (entry.isDirectory()) folders.push(path);
      else if (
        isOf(HEADER_EXTENSIONS, path) ||
        (isOf(SOURCE_EXTENSIONS, path) && WRITER.test(readHeader(path) ?? ''))
      )
        found.push(path);
    }
    if (found.length > MAX_HEADER_FILES) {
      const limit = formatCount(MAX_HEADER_FILES);
      throw new LogdeckError(
        'limit',
        `${root} holds over ${limit} headers.`,
        'Name those that are meant.',
      );
    }
  }
  if (found.length === 0) throw new LogdeckError('c', `${root} holds no C or C++ header.`);
  return found;
}

function readHeader(path: string): string | undefined {
  return onFile('read', path, () => {
    try {
      const stats = statSync(path);
      // An include may name a folder, or a device that never ends.
      if (!stats.isFile() && !stats.isFIFO()) return undefined;
      if (stats.size <= MAX_HEADER_BYTES) return decodeHeader(readFileSync(path), path);
      const limit = `${MAX_HEADER_BYTES / 2 ** 20} MiB`;
      throw new LogdeckError(
        'limit',
        `${path} is ${formatSize(stats.size)}; the limit is ${limit}.`,
      );
    } catch (error) {
      if (hasCode(error, 'ENOENT') || hasCode(error, 'ENOTDIR')) return undefined;
      throw error;
    }
  });
}
