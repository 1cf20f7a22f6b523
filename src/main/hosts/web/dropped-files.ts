import { createWriteStream, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { LogdeckError } from '../../../shared/errors';
import { fileError } from '../../engine/files/file-error';
import { DROPPED_PREFIX } from '../../engine/files/user-folders';

/** A browser gives no path for a dropped file, so it sends a copy. Copies last while the server runs. */
export class DroppedFiles {
  private root?: string;

  /** Files of one `drop` share a folder, as parts do. `within` is a file's folder below that. */
  async save(name: string, drop: string, content: Readable, within = ''): Promise<string> {
    const steps = within ? within.split('/') : [];
    if (!/^\d+$/.test(drop) || ![...steps, name].every((step) => /^[^./\\:][^/\\:]*$/.test(step))) {
      throw new LogdeckError('bad-request', `"${[...steps, name].join('/')}" is not a file name.`);
    }
    const folder = join((this.root ??= mkdtempSync(DROPPED_PREFIX)), drop, ...steps);
    mkdirSync(folder, { recursive: true });
    const file = join(folder, name);
    await pipeline(content, createWriteStream(file, { flags: 'wx' })).catch((error) => {
      throw fileError(error, 'keep a copy of', name);
    });
    return file;
  }

  remove(): void {
    if (this.root) rmSync(this.root, { recursive: true, force: true });
  }
}
