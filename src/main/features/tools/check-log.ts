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
  const log = openLog(files, { time, cache: false, progress });
  try {
    return {
      parts: files.length,
      records: log.records,
      bytes: log.bytes,
      damage: log.damage,
      unreadable: skipped.map(({ message }) => message),
    };
  } finally {
    log.close();
  }
}
