import type { Part } from '../../../shared/binlog/part';
import type { Checkpoint } from '../../../shared/expressions/catch-up';
import { matchRecords } from '../../../shared/filter/match-records';
import type { MatchBits } from '../../../shared/filter/record-set';
import type { Selection } from '../../../shared/filter/selection';
import type { JobContext } from '../jobs/job';
import { withLog } from '../logs/file-log';

/** Gives the checkpoints that the next scan, of the records still to come, should start from. */
export async function match(
  { parts, selection, from }: { parts: readonly Part[]; selection: Selection; from: number },
  { progress, emit }: JobContext<MatchBits>,
): Promise<Checkpoint[]> {
  const { checkpoints = [] } = selection;
  await withLog(parts, (log) =>
    matchRecords(log, { ...selection, checkpoints }, from, emit, progress),
  );
  return checkpoints.slice(-1);
}
