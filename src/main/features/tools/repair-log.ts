import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { describeDoubt } from '../../../shared/binlog/describe-damage';
import { encodeFileHeader, PLAIN_VERSION } from '../../../shared/binlog/format';
import type { Log } from '../../../shared/binlog/log';
import { placeParts, type Part } from '../../../shared/binlog/part';
import { emptyIndex } from '../../../shared/binlog/part-index';
import { allDoubts } from '../../../shared/binlog/recovery/hidden-records';
import { scanPart } from '../../../shared/binlog/scan-part';
import type { TimeRule } from '../../../shared/binlog/time-rule';
import { hasCode, LogdeckError } from '../../../shared/errors';
import type { Progress } from '../../../shared/progress';
import { SelectedRecords } from '../../../shared/filter/selected-records';
import { describeLoss } from '../../../shared/tools/check-report';
import type { Outcome } from '../../../shared/tools/outcome';
import { formatCount, plural } from '../../../shared/units';
import { withFileSource } from '../../engine/files/file-source';
import { checkOutput, type Output } from '../../engine/files/output';
import { FileLog } from '../../engine/logs/file-log';
import { openLog } from '../../engine/logs/open-log';
import { writeLog } from '../../engine/logs/write-log';

/** A file without a signature is taken for a log if it holds a chain of this many records. */
const CONVINCING_RECORDS = 8;
const MAX_DOUBT_WARNINGS = 20;

export interface RepairOptions {
  paths: readonly string[];
  time: TimeRule;
  /** The log, where it is open already and its parts may have been rearranged. */
  parts?: readonly Part[];
  output: Output;
}

/** Writes the readable records of a log. The output gets its name only after it is read back. */
export function repairLog(options: RepairOptions, progress: Progress): Outcome {
  const stage = (k: number) => (fraction: number) => progress((k + fraction) / 5);
  checkOutput(options.output, options.paths);
  const warnings: string[] = [];
  const log = options.parts
    ? new FileLog(options.parts)
    : openDamaged(options, stage(0), (message) => warnings.push(message));
  try {
    const { damage } = log;
    if (log.records === 0 && damage.length > 0) {
      throw new LogdeckError('no-records', `No record of ${log.files[0]} can be saved.`);
    }
    const from = { inputs: log.files, userHeader: log.userHeader() };
    const written = writeLog(options.output, from, (writer) => {
      const all = new SelectedRecords(log, {}, stage(1));
      while (all.next()) writer.copy(all.cursor);
      writer.close();
      const copy = openLog(writer.file, { cache: false, progress: stage(2) });
      try {
        expectSame(log, copy, stage(3));
      } finally {
        copy.close();
      }
    });
    const doubts = allDoubts(log, stage(4));
    const told = doubts.slice(0, MAX_DOUBT_WARNINGS).map(describeDoubt);
    const notes = [];
    if (damage.length > 0) notes.push(`Left out ${describeLoss(damage)}.`);
    if (doubts.length > 0)
      notes.push(`Kept what is in doubt, in ${plural(doubts.length, 'place')}.`);
    if (notes.length === 0) notes.push('No record was damaged.');
    notes.push(
      `The output was read back, and ${doubts.length > 0 ? 'has the same records' : 'is sound'}.`,
    );
    return { ...written, warnings: [...new Set([...warnings, ...told])], notes };
  } finally {
    log.close();
  }
}

/** Opens a log, even a single file whose own header is destroyed. */
function openDamaged(
  { paths, time }: RepairOptions,
  progress: Progress,
  onWarning: (message: string) => void,
): FileLog {
  try {
    return openLog(paths, { time, cache: false, progress, onWarning });
  } catch (error) {
    const file = resolve(paths[0]);
    const isHeadless = hasCode(error, 'foreign') || hasCode(error, 'limit');
    if (!isHeadless || paths.length > 1 || !statSync(file).isFile()) throw error;
    const { size } = statSync(file);
    const base = emptyIndex({ version: PLAIN_VERSION, dataStart: encodeFileHeader().length });
    const index = withFileSource(file, (source) =>
      scanPart(source, size, base, (at) => progress(at / size)),
    );
    if (index.records < CONVINCING_RECORDS * Math.max(1, index.damage.length)) throw error;
    onWarning(`The file header of ${file} is destroyed; any user header is lost with it.`);
    return new FileLog(placeParts([{ file, index }], time));
  }
}

/** Throws unless `copy` is sound and has the records of `log`, byte for byte. */
export function expectSame(log: Log, copy: Log, progress: Progress): void {
  const fail = (fault: string): LogdeckError =>
    new LogdeckError(
      'read-back',
      `The repaired log does not read back as it was written: ${fault}.`,
      'Nothing was kept. Try another disk.',
    );
  if (copy.damage.length > 0) throw fail(copy.damage[0].reason);
  if (copy.records !== log.records) throw fail(`it has ${formatCount(copy.records)} records`);
  const all = new SelectedRecords(log, {}, progress);
  const [a, b] = [all.cursor, copy.cursor()];
  while (all.next() && b.next()) {
    const isSame = a.id === b.id && a.sec === b.sec && a.nsec === b.nsec;
    if (!isSame || Buffer.compare(a.payload(), b.payload()) !== 0) {
      throw fail(`record ${formatCount(a.n)} differs`);
    }
  }
}
