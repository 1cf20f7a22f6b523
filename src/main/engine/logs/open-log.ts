import { statSync } from 'node:fs';
import { describeDamage, describeDoubt } from '../../../shared/binlog/describe-damage';
import { placeParts } from '../../../shared/binlog/part';
import type { PartIndex } from '../../../shared/binlog/part-index';
import type { TimeRule } from '../../../shared/binlog/time-rule';
import { noProgress, type Progress } from '../../../shared/progress';
import { FileLog } from './file-log';
import { findParts } from './find-parts';
import { indexFile } from './index-file';

export interface OpenOptions {
  time?: TimeRule;
  /** Whether to use and save indexes in the user's cache. The default is to. */
  cache?: boolean;
  /** False saves time and memory where no records will be looked up by id, which is then slow. */
  findsIds?: boolean;
  /** Gives the index of a part that needs no scan. */
  indexOf?: (file: string) => PartIndex | undefined;
  progress?: Progress;
  /** Told of damage, of records in doubt, and of files in a folder that were left out. */
  onWarning?: (message: string) => void;
}

const MAX_DAMAGE_WARNINGS = 20;

/** Opens files and folders as one timeline, indexing them on this thread. */
export function openLog(paths: string | readonly string[], options: OpenOptions = {}): FileLog {
  const { time = 'auto', cache, findsIds, progress = noProgress, onWarning } = options;
  const { files, skipped } = findParts([paths].flat());
  const total = files.reduce((sum, file) => sum + statSync(file).size, 0);
  let done = 0;
  const indexed = files.map((file) => {
    const onStep = (at: number): void => progress((done + at) / total);
    const index = options.indexOf?.(file) ?? indexFile(file, { cache, findsIds, onStep });
    done += index.size;
    return { file, index };
  });
  const log = new FileLog(placeParts(indexed, time));

  for (const { message } of skipped) onWarning?.(`${message} It is left out.`);
  const { damage } = log;
  for (const range of damage.slice(0, MAX_DAMAGE_WARNINGS)) onWarning?.(describeDamage(range));
  if (damage.length > MAX_DAMAGE_WARNINGS) {
    onWarning?.(`There are ${damage.length} damaged ranges in all; "logdeck check" lists them.`);
  }
  for (const doubt of log.doubts.slice(0, MAX_DAMAGE_WARNINGS)) onWarning?.(describeDoubt(doubt));
  return log;
}
