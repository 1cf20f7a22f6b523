import { allDoubts } from '../../../shared/binlog/recovery/hidden-records';
import type { TimeRule } from '../../../shared/binlog/time-rule';
import type { Progress } from '../../../shared/progress';
import type { CheckReport } from '../../../shared/tools/check-report';
import { findParts } from '../../engine/logs/find-parts';
import { openLog } from '../../engine/logs/open-log';

/** Reads a log from the disk, never from a saved index, and lists what is wrong with it. */
export function checkLog(
  paths: readonly string[],
  time: TimeRule,
  progress: Progress,
): CheckReport {
  const { files, skipped } = findParts(paths);
  const log = openLog(files, { time, cache: false, progress: (at) => progress(at / 2) });
  try {
    const { damage } = log;
    const doubts = allDoubts(log, (at) => progress((1 + at) / 2));
    const isDamaged = damage.length + skipped.length > 0;
    return {
      verdict: isDamaged ? 'damaged' : doubts.length > 0 ? 'in doubt' : 'sound',
      parts: files.length,
      records: log.records,
      bytes: log.bytes,
      damage,
      doubts,
      unreadable: skipped.map(({ message }) => message),
    };
  } finally {
    log.close();
  }
}
