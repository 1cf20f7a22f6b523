import { Log } from '../../../shared/binlog/log';
import type { Part } from '../../../shared/binlog/part';
import { FileSources } from '../files/file-source';
import { loadCodes } from './index-cache';

/** A log whose parts are files on disk. */
export class FileLog extends Log {
  constructor(
    parts: readonly Part[],
    readonly sources = new FileSources(),
  ) {
    super(parts, sources.open, loadCodes);
  }

  get files(): string[] {
    return this.parts.map(({ file }) => file);
  }

  /** Releases its open files. */
  close(): void {
    this.sources.close();
  }
}

/** How a job, which is handed a log as its parts, reads it. */
export async function withLog<T>(
  parts: readonly Part[],
  use: (log: FileLog) => T | Promise<T>,
): Promise<T> {
  const log = new FileLog(parts);
  try {
    return await use(log);
  } finally {
    log.close();
  }
}
