import { open } from 'node:fs/promises';
import { hasCode } from '../../../shared/errors';
import { fileError } from '../../engine/files/file-error';

/** Any other error says only that the path has gone, or that this system does not sync such a thing. */
const LOSS_CODES = ['EIO', 'ENOSPC', 'EDQUOT'];

/**
 * Syncs files and folders to the disk in the background. It goes by path and one at a time, so that
 * however fast parts come it holds one descriptor, and one of the threads that reads also need.
 */
export class SyncQueue {
  private readonly paths = new Set<string>();
  private running?: Promise<void>;

  constructor(private readonly onFailure: (error: unknown) => void) {}

  add(path: string): void {
    this.paths.add(path);
    this.running ??= this.run();
  }

  async finished(): Promise<void> {
    await this.running;
  }

  private async run(): Promise<void> {
    for (const path of this.paths) {
      this.paths.delete(path);
      try {
        const handle = await open(path, process.platform === 'win32' ? 'r+' : 'r');
        await handle.sync().finally(() => handle.close());
      } catch (error) {
        if (LOSS_CODES.some((code) => hasCode(error, code)))
          this.onFailure(fileError(error, 'write', path));
      }
    }
    this.running = undefined;
  }
}
