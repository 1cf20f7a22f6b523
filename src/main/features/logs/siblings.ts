import { statSync } from 'node:fs';
import { readFileHeader, RECORD_HEADER_BYTES } from '../../../shared/binlog/format';
import type { Part } from '../../../shared/binlog/part';
import { parsePartName, sortParts } from '../../../shared/binlog/part-name';
import { toSeconds } from '../../../shared/time';
import { withFileSource } from '../../engine/files/file-source';
import type { Parts } from '../../engine/session/open-parts';

/** A part's length is estimated from its size, so it may be this many times shorter or longer. */
const LENGTH_FACTOR = 4;
/** A recorder that is started again within this time carries on the same run. */
const PAUSE_SECONDS = 60;
const NAMED_AS_PART = /(part|chunk|seg|segment)[-_. ]?\d+\.binlog$/i;

/** In seconds: by its name, or else by its first record. NaN if that cannot be read. */
function startOf(file: string): number {
  const name = parsePartName(file);
  if (name) return name.wallSeconds;
  return withFileSource(file, (source) => {
    const head = Buffer.alloc(RECORD_HEADER_BYTES);
    if (source.read(head, readFileHeader(source, file).dataStart) < head.length) return NaN;
    return head.readInt32LE(8) + head.readInt32LE(12) / 1e9;
  });
}

/** Whether `later` starts about where `earlier` ends, if their records are like those of `open`. */
function continues(earlier: string, later: string, { index }: Part): boolean {
  if (NAMED_AS_PART.test(later)) return true;
  try {
    const step = startOf(later) - startOf(earlier);
    const length = toSeconds(index.lastTime - index.firstTime);
    const lengths = [length, (length * statSync(earlier).size) / index.size];
    // Runs that each count their time from zero start together. Names in seconds may too.
    const least = parsePartName(later) ? 0 : Math.min(...lengths) / LENGTH_FACTOR || Number.EPSILON;
    return step >= least && step <= Math.max(...lengths) * LENGTH_FACTOR + PAUSE_SECONDS;
  } catch {
    // What is no log is no part.
    return false;
  }
}

/** Of the files that are named like the open parts, those that join them with no break in time. */
export function adjoiningParts({ log, files, siblings }: Parts): string[] {
  if (siblings.length === 0 || log.parts.length === 0) return [];
  const largest = log.parts.reduce((a, b) => (b.index.size > a.index.size ? b : a));
  const open = new Set(files);
  const runs: string[][] = [];
  for (const file of sortParts([...files, ...siblings])) {
    const run = runs.at(-1);
    if (run && continues(run.at(-1)!, file, largest)) run.push(file);
    else runs.push([file]);
  }
  return runs
    .filter((run) => run.some((file) => open.has(file)))
    .flatMap((run) => run.filter((file) => !open.has(file)));
}
