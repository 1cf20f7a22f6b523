import { statSync } from 'node:fs';
import { readFileHeader } from '../../../shared/binlog/format';
import { emptyIndex, type PartIndex } from '../../../shared/binlog/part-index';
import { scanPart } from '../../../shared/binlog/scan-part';
import { onFile } from '../files/file-error';
import { withFileSource } from '../files/file-source';
import { loadIndex, saveIndex } from './index-cache';

export interface IndexOptions {
  /** Whether to use and save an index in the user's cache. The default is to. */
  cache?: boolean;
  /** False if no records will be looked up by id. An index that is not saved then needs no codes. */
  findsIds?: boolean;
  /** The index of the file before it grew. */
  base?: PartIndex;
  onStep?: (position: number, soFar: () => PartIndex) => void;
}

export function indexFile(file: string, options: IndexOptions = {}): PartIndex {
  const { onStep } = options;
  // A file that ended within its header has not told its version yet.
  const base =
    options.base && options.base.size >= options.base.dataStart ? options.base : undefined;
  const usesCache = options.cache !== false && !base;
  const stats = onFile('open', file, () => statSync(file));
  const saved = usesCache ? loadIndex(file, stats) : undefined;
  if (saved) return saved;
  const hasCodes = usesCache || options.findsIds !== false;
  const index = withFileSource(file, (source) => {
    const start = base ?? emptyIndex(readFileHeader(source, file), hasCodes);
    return scanPart(source, stats.size, start, onStep);
  });
  if (usesCache) saveIndex(file, stats, index);
  return index;
}
