import { statSync } from 'node:fs';
import type { IndexedFile } from '../../../shared/binlog/part';
import { withFileSource } from '../files/file-source';

export type PartChange = 'grown' | 'shortened' | 'replaced' | 'deleted';

/** How much of each end of a file is remembered, to tell one that grew from one written over. */
const PROBE_BYTES = 128;
/** The last part is looked at in every poll; of the others, this many, in turn. */
const PARTS_PER_POLL = 32;
/** New parts are looked at out of turn, but not so many at once that the window waits. */
const NEW_PARTS_PER_POLL = 256;

interface Sighting {
  ino: number;
  mtimeMs: number;
  size: number;
  probe: Buffer;
}

function probe(file: string, size: number): Buffer {
  const length = Math.min(size, PROBE_BYTES);
  const bytes = Buffer.alloc(2 * length);
  withFileSource(file, (source) => {
    source.read(bytes.subarray(0, length), 0);
    source.read(bytes.subarray(length), size - length);
  });
  return bytes;
}

/** Finds out what has happened to parts since they were indexed. It polls, as network disks need. */
export class PartWatcher {
  private readonly seen = new Map<string, Sighting>();
  private turn = 0;

  poll(parts: readonly IndexedFile[]): Map<string, PartChange> {
    const changes = new Map<string, PartChange>();
    this.turn = (this.turn + 1) % Math.max(1, Math.ceil(parts.length / PARTS_PER_POLL));
    let newParts = 0;
    parts.forEach((part, k) => {
      const isDue = k === parts.length - 1 || Math.floor(k / PARTS_PER_POLL) === this.turn;
      const isNew = !this.seen.has(part.file) && newParts++ < NEW_PARTS_PER_POLL;
      const change = isDue || isNew ? this.check(part) : undefined;
      if (change) changes.set(part.file, change);
    });
    return changes;
  }

  private check({ file, index }: IndexedFile): PartChange | undefined {
    try {
      const { ino, mtimeMs, size } = statSync(file);
      const before = this.seen.get(file);
      if (before && before.ino !== ino) return 'replaced';
      if (size < index.end && size < index.size) return 'shortened';
      if (!before || before.mtimeMs !== mtimeMs || before.size !== size) {
        const kept = before && size >= before.size ? before : undefined;
        if (kept && !probe(file, kept.size).equals(kept.probe)) return 'replaced';
        this.seen.set(file, { ino, mtimeMs, size, probe: probe(file, size) });
      }
      return size === index.size ? undefined : 'grown';
    } catch {
      return 'deleted';
    }
  }
}
