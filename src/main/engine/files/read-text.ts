import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { LogdeckError } from '../../../shared/errors';
import { decodeLegacyText, decodeText, type LegacyText } from '../../../shared/text';
import { formatSize } from '../../../shared/units';
import { onFile } from './file-error';

const PIECE_BYTES = 64 * 1024;

/** A pipe or a device has no size to ask for, so it is read only as far as the limit. */
function readWhole(file: string, maxBytes: number): Uint8Array {
  const refuse = (size: string): never => {
    const limit = maxBytes % 2 ** 20 ? formatSize(maxBytes) : `${maxBytes / 2 ** 20} MiB`;
    throw new LogdeckError('limit', `${file} is ${size}; the limit is ${limit}.`);
  };
  return onFile('read', file, () => {
    const descriptor = openSync(file, 'r');
    try {
      const { size } = fstatSync(descriptor);
      if (size > maxBytes) refuse(formatSize(size));
      let bytes = Buffer.alloc(size + PIECE_BYTES);
      for (let filled = 0; filled <= maxBytes;) {
        if (filled === bytes.length) bytes = Buffer.concat([bytes], 2 * filled);
        const count = readSync(descriptor, bytes, filled, bytes.length - filled, null);
        if (count === 0) return bytes.subarray(0, filled);
        filled += count;
      }
      return refuse('too long');
    } finally {
      closeSync(descriptor);
    }
  });
}

/** Reads a user's text file (see `decodeText`), refusing one over `maxBytes`. */
export function readText(file: string, maxBytes: number): string {
  return decodeText(readWhole(file, maxBytes), file);
}

/** As `readText`, for a kind of file that people keep in a code page (see `decodeLegacyText`). */
export function readLegacyText(file: string, maxBytes: number, codePage?: string): LegacyText {
  return decodeLegacyText(readWhole(file, maxBytes), file, codePage);
}
