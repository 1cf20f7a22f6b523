import type { Part } from '../../../shared/binlog/part';
import { matchRecords } from '../../../shared/filter/match-records';
import type { MatchBits } from '../../../shared/filter/record-set';
import type { Selection } from '../../../shared/filter/selection';
import type { JobContext } from '../jobs/job';
import { withLog } from '../logs/file-log';

export function match(
  { parts, selection, from }: { parts: readonly Part[]; selection: Selection; from: number },
  { progress, emit }: JobContext<MatchBits>,
): Promise<void> {
  return withLog(parts, (log) => matchRecords(log, selection, from, emit, progress));
}
