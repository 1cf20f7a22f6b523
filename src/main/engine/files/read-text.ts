import { readFileSync, statSync } from 'node:fs';
import { LogdeckError } from '../../../shared/errors';
import { decodeText } from '../../../shared/text';
import { formatSize } from '../../../shared/units';
import { onFile } from './file-error';

/** Reads a user's text file (see `decodeText`), refusing one over `maxBytes` unread. */
export function readText(file: string, maxBytes: number): string {
  return onFile('read', file, () => {
    const { size } = statSync(file);
    if (size > maxBytes) {
      const limit = maxBytes % 2 ** 20 ? formatSize(maxBytes) : `${maxBytes / 2 ** 20} MiB`;
      throw new LogdeckError('limit', `${file} is ${formatSize(size)}; the limit is ${limit}.`);
    }
    return decodeText(readFileSync(file), file);
  });
}
