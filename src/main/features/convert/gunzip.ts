import { createReadStream, createWriteStream, statSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { hasCode, LogdeckError, toFailure } from '../../../shared/errors';
import type { Progress } from '../../../shared/progress';
import { fileError } from '../../engine/files/file-error';

export const isGzip = (head: Uint8Array): boolean =>
  head[0] === 0x1f && head[1] === 0x8b && head[2] === 8;

/** Unpacks `file`. False if it ends early, as when its writer was stopped; what it held is kept. */
export async function gunzip(file: string, to: string, progress: Progress): Promise<boolean> {
  const { size } = statSync(file);
  const packed = createReadStream(file);
  const unpacked = createGunzip({ chunkSize: 256 * 1024 });
  let isWhole = true;
  packed.on('error', (error) => unpacked.destroy(error)).pipe(unpacked);
  async function* pieces(): AsyncGenerator<Buffer> {
    try {
      for await (const piece of unpacked) {
        progress(packed.bytesRead / size);
        yield piece;
      }
    } catch (error) {
      if (!hasCode(error, 'Z_BUF_ERROR')) throw error;
      isWhole = false;
      // What was unpacked last still waits in the stream.
      const rest = unpacked.read();
      if (rest) yield rest;
    }
  }
  try {
    await pipeline(pieces, createWriteStream(to, { flags: 'wx' }));
    return isWhole;
  } catch (error) {
    if (!hasCode(error, 'Z_DATA_ERROR')) throw fileError(error, 'unpack', file);
    throw new LogdeckError(
      'malformed',
      `${file} is damaged gzip data (${toFailure(error).message}).`,
    );
  } finally {
    packed.destroy();
  }
}
