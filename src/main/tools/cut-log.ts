import { statSync } from 'node:fs';
import { encodeFileHeader } from '../../shared/binlog/format';
import { LogdeckError } from '../../shared/errors';
import type { Progress } from '../../shared/progress';
import { SelectedRecords } from '../../shared/query/selected-records';
import type { Selection } from '../../shared/query/selection';
import { emptyWarnings, type Outcome } from '../../shared/tools/outcome';
import { ShiftedTime } from '../../shared/tools/shifted-time';
import type { Output } from '../files/output';
import type { FileLog } from '../logs/file-log';
import { findParts } from '../logs/find-parts';
import { loadIndex } from '../logs/index-cache';
import { openLog, type OpenOptions } from '../logs/open-log';
import { writeLog, type Written } from '../logs/write-log';
import { byteRangesOf, type ByteRange } from './byte-ranges';
import { cutUnindexed } from './cut-unindexed';
import { writeBytes } from './write-bytes';

const COPY_BYTES = 512 * 1024;

export interface CutOptions {
  selection: Selection;
  /** Whether times count from the first record that is written. */
  rebase?: boolean;
  output: Output;
}

/** Writes the selected records as a new log, with the same user header. */
export function cutLog(log: FileLog, options: CutOptions, progress: Progress): Outcome {
  const ranges = options.rebase ? undefined : byteRangesOf(log, options.selection);
  const written = ranges
    ? copyRanges(log, ranges, options.output, progress)
    : copyRecords(log, options, progress);
  return { ...written, warnings: emptyWarnings(written.records) };
}

export type CutFilesOptions = CutOptions &
  Pick<OpenOptions, 'time' | 'cache'> & { paths: string[] };

/** `cutLog` for a log that is not open yet, and may not need to be. */
export function cutFiles(options: CutFilesOptions, progress: Progress): Outcome {
  const { paths, time, cache, selection, rebase, output } = options;
  const { files, skipped } = findParts(paths);
  const [file] = files;
  const stats = statSync(file);
  const isPlain = files.length === 1 && skipped.length === 0 && !rebase;
  if (isPlain && !(cache && loadIndex(file, stats))) {
    const written = cutUnindexed({ file, size: stats.size }, selection, output, progress);
    if (written) return { ...written, warnings: emptyWarnings(written.records) };
  }
  const warnings: string[] = [];
  const onWarning = (message: string): void => void warnings.push(message);
  const log = openLog(paths, { time, cache, onWarning, progress: (at) => progress(at / 2) });
  try {
    const outcome = cutLog(log, options, (at) => progress((1 + at) / 2));
    return { ...outcome, warnings: [...warnings, ...outcome.warnings] };
  } finally {
    log.close();
  }
}

function copyRecords(
  log: FileLog,
  { selection, rebase, output }: CutOptions,
  progress: Progress,
): Written {
  return writeLog(output, { inputs: log.files, userHeader: log.userHeader() }, (writer) => {
    const selected = new SelectedRecords(log, selection, progress);
    const { cursor } = selected;
    let time: ShiftedTime | undefined;
    while (selected.next()) {
      time ??= new ShiftedTime(rebase ? -cursor.time : 0n);
      time.set(cursor);
      writer.copy(cursor, time.sec, time.nsec);
    }
  });
}

function copyRanges(
  log: FileLog,
  ranges: ByteRange[],
  output: Output,
  progress: Progress,
): Written {
  const total = ranges.reduce((sum, { start, end }) => sum + end - start, 0);
  const buffer = new Uint8Array(COPY_BYTES);
  let done = 0;
  return writeBytes(output, log.files, (out) => {
    out.add(encodeFileHeader(log.userHeader()));
    for (const { file, start, end } of ranges) {
      for (let at = start; at < end; at += COPY_BYTES) {
        progress(done / total);
        const piece = buffer.subarray(0, Math.min(end - at, COPY_BYTES));
        if (log.sources.open(file).read(piece, at) < piece.length) {
          throw new LogdeckError('changed', `${file} has shrunk since it was opened.`);
        }
        out.add(piece);
        done += piece.length;
      }
    }
    return ranges.reduce((sum, { records }) => sum + records, 0);
  });
}
