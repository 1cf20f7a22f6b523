import { placeParts, type IndexedFile } from '../../../shared/binlog/part';
import type { TimeRule } from '../../../shared/binlog/time-rule';
import { LogdeckError } from '../../../shared/errors';
import { FileLog } from './file-log';
import { indexFile } from './index-file';
import { PartWatcher } from './part-watcher';

/** Keeps a log that is still being written up to date, indexing what is new on this thread. */
export class LogFollower {
  private readonly watcher = new PartWatcher();

  constructor(
    public log: FileLog,
    private readonly rule: TimeRule = 'auto',
  ) {}

  /** Takes in what the files have gained, and `newParts` after them. True if `log` has changed. */
  refresh(newParts: readonly string[] = []): boolean {
    const changes = this.watcher.poll(this.log.parts);
    // A ring deletes its oldest parts. They keep their place, so that no record changes its number.
    for (const { file, index } of this.log.parts.slice(0, newParts.length > 0 ? undefined : -1)) {
      if (changes.get(file) === 'deleted' && index.records > 0) changes.delete(file);
    }
    if (changes.size === 0 && newParts.length === 0) return false;
    const files = this.log.parts.flatMap(({ file, index }): IndexedFile[] => {
      const change = changes.get(file);
      if (!change) return [{ file, index }];
      if (change === 'grown') return [{ file, index: indexFile(file, { base: index }) }];
      // A writer deletes a part that it closes with no records.
      if (index.records === 0) return [];
      throw new LogdeckError('changed', `${file} was ${change} while it was being followed.`);
    });
    for (const file of newParts) files.push({ file, index: indexFile(file, { cache: false }) });
    this.log = new FileLog(placeParts(files, this.rule), this.log.sources);
    return true;
  }
}
