import { firstIndex } from '../search';
import type { Nanos } from '../time';
import type { PartIndex } from './part-index';
import { parsePartName } from './part-name';
import { partOffset, type PlacedPart, type TimeRule } from './time-rule';

export interface IndexedFile {
  file: string;
  index: PartIndex;
}

/** A file in its place on the timeline. Plain data: workers are handed a log as its parts. */
export interface Part extends IndexedFile {
  /** Added to its records' times. */
  offset: Nanos;
  /** The number, in the whole log, of its first record. */
  first: number;
  wallSeconds?: number;
}

export function placeParts(files: readonly IndexedFile[], rule: TimeRule): Part[] {
  let previous: PlacedPart | undefined;
  let records = 0;
  return files.map(({ file, index }) => {
    const wallSeconds = parsePartName(file)?.wallSeconds;
    const offset = partOffset(rule, previous, { firstTime: index.firstTime, wallSeconds });
    previous = { offset, lastTime: index.lastTime, wallSeconds };
    records += index.records;
    return { file, index, offset, first: records - index.records, wallSeconds };
  });
}

/** Which of `parts` holds record `n`; `parts.length` if none does. */
export function partHolding(parts: readonly Part[], n: number): number {
  return firstIndex(parts.length, (k) => parts[k].first + parts[k].index.records > n);
}
