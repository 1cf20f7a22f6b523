import { readFileSync, statSync } from 'node:fs';
import { LogdeckError } from '../../../shared/errors';
import { decodeLegacyText, decodeText, type LegacyText } from '../../../shared/text';
import { formatSize } from '../../../shared/units';
import { onFile } from './file-error';

function readWhole(file: string, maxBytes: number): Uint8Array {
  return onFile('read', file, () => {
    const { size } = statSync(file);
    if (size > maxBytes) {
      const limit = maxBytes % 2 ** 20 ? formatSize(maxBytes) : `${maxBytes / 2 ** 20} MiB`;
      throw new LogdeckError('limit', `${file} is ${formatSize(size)}; the limit is ${limit}.`);
    }
    return readFileSync(file);
  });
}

/** Reads a user's text file (see `decodeText`), refusing one over `maxBytes` unread. */
export function readText(file: string, maxBytes: number): string {
  return decodeText(readWhole(file, maxBytes), file);
}

/** As `readText`, for a kind of file that people keep in a code page (see `decodeLegacyText`). */
export function readLegacyText(file: string, maxBytes: number, codePage?: string): LegacyText {
  return decodeLegacyText(readWhole(file, maxBytes), file, codePage);
}
