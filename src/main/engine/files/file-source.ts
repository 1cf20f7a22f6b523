import { closeSync, openSync, readSync } from 'node:fs';
import type { ByteSource } from '../../../shared/binlog/byte-window';
import { fileError } from './file-error';

/** A log may have thousands of parts, and a process only about a thousand descriptors. */
const MAX_OPEN_FILES = 32;

/** Files opened for reading on demand, and closed again when too many are open. */
export class FileSources {
  private readonly descriptors = new Map<string, number>();

  readonly open = (file: string): ByteSource => ({
    read: (into, position) => this.read(file, into, position),
    search: (bytes, pattern) =>
      Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).indexOf(pattern) >= 0,
  });

  /** Releases the files. A later read opens its file again. */
  close(): void {
    for (const descriptor of this.descriptors.values()) closeSync(descriptor);
    this.descriptors.clear();
  }

  private read(file: string, into: Uint8Array, position: number): number {
    try {
      const descriptor = this.descriptors.get(file) ?? this.add(file);
      let filled = 0;
      while (filled < into.length) {
        const count = readSync(descriptor, into, filled, into.length - filled, position + filled);
        if (count === 0) break;
        filled += count;
      }
      return filled;
    } catch (error) {
      throw fileError(error, 'read', file);
    }
  }

  private add(file: string): number {
    if (this.descriptors.size === MAX_OPEN_FILES) {
      const [[oldest, descriptor]] = this.descriptors;
      closeSync(descriptor);
      this.descriptors.delete(oldest);
    }
    const descriptor = openSync(file, 'r');
    this.descriptors.set(file, descriptor);
    return descriptor;
  }
}

export function withFileSource<T>(file: string, use: (source: ByteSource) => T): T {
  const sources = new FileSources();
  try {
    return use(sources.open(file));
  } finally {
    sources.close();
  }
}
