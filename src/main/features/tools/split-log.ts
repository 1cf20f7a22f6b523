import * as fs from 'node:fs';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { localWallSeconds, parsePartName } from '../../../shared/binlog/part-name';
import { isEpochTime } from '../../../shared/binlog/time-rule';
import { hasCode, LogdeckError } from '../../../shared/errors';
import type { Progress } from '../../../shared/progress';
import { SelectedRecords } from '../../../shared/filter/selected-records';
import type { Selection } from '../../../shared/filter/selection';
import { toSeconds } from '../../../shared/time';
import type { Outcome } from '../../../shared/tools/outcome';
import { plural } from '../../../shared/units';
import { onFile } from '../../engine/files/file-error';
import { checkOutput, keepBeside, moveFile } from '../../engine/files/output';
import type { FileLog } from '../../engine/logs/file-log';
import { logsInFolder } from '../../engine/logs/find-parts';
import { LogWriter, type SplitLimits } from '../../engine/logs/log-writer';

export interface SplitOptions {
  selection: Selection;
  limits: SplitLimits;
  dir: string;
  /** By default, that of the log's own name. */
  prefix?: string;
  /** Whether parts of the same names and times may be replaced. */
  force?: boolean;
}

/** Writes the selected records as parts, which enter their folder only once all are whole. */
export function splitLog(log: FileLog, options: SplitOptions, progress: Progress): Outcome {
  const dir = resolve(options.dir);
  const [first] = log.files;
  const prefix = options.prefix ?? parsePartName(first)?.prefix ?? `${parse(first).name}_`;
  if (/[\\/]|^\./.test(prefix)) {
    throw new LogdeckError('usage', `The prefix "${prefix}" holds a slash or starts with a dot.`);
  }
  const wallSeconds = wallClockOf(log);
  const span = toSeconds(isEpochTime(log.start) ? log.end - log.start : log.end);
  const neighbours = fs.existsSync(dir) ? logsInFolder(dir) : undefined;
  // Parts of an earlier split that stayed would be joined with the new ones.
  const replaced = (neighbours ?? []).filter((file) => {
    const name = parsePartName(file);
    const age = name?.prefix === prefix ? name.wallSeconds - wallSeconds : -1;
    return age >= 0 && age <= Math.max(0, span);
  });
  for (const file of replaced) checkOutput({ file, force: options.force }, log.files);

  return inHiddenFolder(neighbours ? dir : dirname(dir), (hidden) => {
    const staged = join(hidden, 'parts');
    const writer = new LogWriter(
      { dir: staged, prefix, wallSeconds, split: options.limits },
      { userHeader: log.userHeader() },
    );
    try {
      const selected = new SelectedRecords(log, options.selection, progress);
      while (selected.next()) writer.copy(selected.cursor);
    } finally {
      writer.close();
    }
    const { files, records, bytes } = writer;
    if (records === 0) throw new LogdeckError('no-records', 'There is no record to split.');

    try {
      if (neighbours) moveParts(files, dir, replaced, log.files);
      else moveFile(staged, dir);
    } catch (error) {
      throw neighbours && hasCode(error, 'held')
        ? keepBeside(staged, join(dir, 'parts'), error)
        : error;
    }
    const others = (neighbours?.length ?? 0) - replaced.length;
    const warnings = others
      ? [`${dir} also holds ${plural(others, 'other log')}, which a join of it would take in.`]
      : [];
    return { file: dir, parts: files.length, records, bytes, warnings };
  });
}

/** When the log began: by its times, by its name, or else by when it was last written. */
function wallClockOf(log: FileLog): number {
  const [{ file, wallSeconds }] = log.parts;
  const at = (seconds: number): number => Math.floor(localWallSeconds(new Date(seconds * 1000)));
  if (wallSeconds !== undefined) return wallSeconds;
  if (isEpochTime(log.start)) return at(toSeconds(log.start));
  return at(fs.statSync(file).mtimeMs / 1000 - toSeconds(log.end));
}

function inHiddenFolder<T>(parent: string, work: (hidden: string) => T): T {
  return onFile('write in', parent, () => {
    fs.mkdirSync(parent, { recursive: true });
    const hidden = fs.mkdtempSync(join(parent, '.split.partial-'));
    try {
      return work(hidden);
    } finally {
      fs.rmSync(hidden, { recursive: true, force: true });
    }
  });
}

function moveParts(parts: string[], dir: string, replaced: string[], inputs: string[]): void {
  const stale = new Set(replaced);
  const moves = parts.map((part) => [part, join(dir, basename(part))]);
  for (const [, file] of moves) checkOutput({ file, force: stale.delete(file) }, inputs);
  for (const [part, file] of moves) moveFile(part, file);
  for (const file of stale) fs.rmSync(file);
}
