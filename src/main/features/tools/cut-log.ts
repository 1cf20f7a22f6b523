import { statSync } from 'node:fs';
import { encodeFileHeader, RECORD_HEADER_BYTES } from '../../../shared/binlog/format';
import type { Log } from '../../../shared/binlog/log';
import { recordFrom } from '../../../shared/binlog/record-from';
import { LogdeckError } from '../../../shared/errors';
import type { Progress } from '../../../shared/progress';
import { SelectedRecords } from '../../../shared/filter/selected-records';
import { recordSpan, type Selection } from '../../../shared/filter/selection';
import { emptyWarnings, type Outcome } from '../../../shared/tools/outcome';
import { ShiftedTime } from '../../../shared/tools/shifted-time';
import type { Output } from '../../engine/files/output';
import type { FileLog } from '../../engine/logs/file-log';
import { findParts } from '../../engine/logs/find-parts';
import { loadIndex } from '../../engine/logs/index-cache';
import { openLog, type OpenOptions } from '../../engine/logs/open-log';
import { writeLog, type Written } from '../../engine/logs/write-log';
import { cutUnindexed } from './cut-unindexed';
import { isByHeaders, RunCopier, type Stretch } from './run-copier';
import { writeBytes } from './write-bytes';

export interface CutOptions {
  /** With no condition, the cut is a join of the log's parts. */
  selection: Selection;
  /** Whether times count from the first record that is written. */
  rebase?: boolean;
  output: Output;
}

/** Writes the selected records as one new log, with their times on the timeline and the same user header. */
export function cutLog(log: FileLog, options: CutOptions, progress: Progress): Outcome {
  const written = (isByHeaders(options.selection) ? copyRuns : copyRecords)(log, options, progress);
  return { ...written, warnings: [...emptyWarnings(written.records), ...headerWarnings(log)] };
}

export type CutFilesOptions = CutOptions &
  Pick<OpenOptions, 'time' | 'cache'> & {
    paths: string[];
    /** Narrows the selection to the records that start within these bytes of the file. */
    bytes?: [from: number, to: number];
  };

/** `cutLog` for a log that is not open yet, and may not need to be. */
export function cutFiles(options: CutFilesOptions, progress: Progress): Outcome {
  const { paths, time = 'auto', cache, selection, rebase, bytes, output } = options;
  const { files, skipped } = findParts(paths);
  if (bytes && files.length > 1) {
    const message = `Bytes are counted in one file, and this log has ${files.length} parts.`;
    throw new LogdeckError('usage', message, 'Name one part.');
  }
  const isPlain = skipped.length === 0 && !rebase && !bytes && isByHeaders(selection);
  if (isPlain && !(cache && loadIndex(files[0], statSync(files[0])))) {
    const written = cutUnindexed(files, { time, selection, output }, progress);
    if (written) return { ...written, warnings: emptyWarnings(written.records) };
  }
  const warnings: string[] = [];
  const onWarning = (message: string): void => void warnings.push(message);
  const log = openLog(paths, { time, cache, onWarning, progress: (at) => progress(at / 2) });
  try {
    const narrowed = bytes ? withinBytes(log, selection, bytes) : selection;
    const outcome = cutLog(log, { ...options, selection: narrowed }, (at) =>
      progress((1 + at) / 2),
    );
    return { ...outcome, warnings: [...warnings, ...outcome.warnings] };
  } finally {
    log.close();
  }
}

function withinBytes(log: Log, selection: Selection, bytes: [number, number]): Selection {
  const [from, to] = bytes.map((position) => recordFrom(log, position));
  const [least, most] = selection.records ?? [0, Infinity];
  return { ...selection, records: [Math.max(from, least), Math.min(to, most)] };
}

function headerWarnings(log: Log): string[] {
  const kept = log.userHeader();
  return log.parts.flatMap((part) => {
    const own = log.userHeader(part);
    const differs = own && kept && Buffer.compare(own, kept) !== 0;
    return differs ? [`${part.file} has a user header of its own; only the first is kept.`] : [];
  });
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

/** The bytes of records `from` to `to`, broken at each part and at damage. */
function stretchesOf(log: Log, [from, to]: [number, number]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const { file, first, index, offset } of log.parts) {
    let n = Math.max(from, first);
    for (const breakAt of [...index.damage.map(({ record }) => record), index.records]) {
      const stop = Math.min(to, first + breakAt);
      if (stop <= n) continue;
      const start = log.at(n).position;
      const { position, size } = log.at(stop - 1);
      stretches.push({ file, start, end: position + RECORD_HEADER_BYTES + size, first: n, offset });
      n = stop;
    }
  }
  return stretches;
}

function copyRuns(
  log: FileLog,
  { selection, rebase, output }: CutOptions,
  progress: Progress,
): Written {
  const stretches = stretchesOf(log, recordSpan(log, selection));
  const total = stretches.reduce((sum, { start, end }) => sum + end - start, 0);
  const leading = rebase ? new SelectedRecords(log, selection, () => progress(0)) : undefined;
  const shift = leading?.next() ? -leading.cursor.time : 0n;
  return writeBytes(output, log.files, (out) => {
    out.add(encodeFileHeader(log.userHeader()));
    const copier = new RunCopier(selection, out, output.file, shift);
    let done = 0;
    for (const stretch of stretches) {
      copier.copy(log.sources.open(stretch.file), stretch, (at) =>
        progress((done + at - stretch.start) / total),
      );
      done += stretch.end - stretch.start;
    }
    return copier.copied;
  });
}
