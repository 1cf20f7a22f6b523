import type { Part } from '../../../shared/binlog/part';
import { type Find, findRecord, type Found } from '../../../shared/query/find-record';
import { matchRecords } from '../../../shared/query/match-records';
import type { MatchBits } from '../../../shared/query/record-set';
import type { Selection } from '../../../shared/query/selection';
import type { JobContext } from '../../engine/jobs/job';
import { withLog } from '../../engine/logs/file-log';

export function match(
  { parts, selection, from }: { parts: readonly Part[]; selection: Selection; from: number },
  { progress, emit }: JobContext<MatchBits>,
): Promise<void> {
  return withLog(parts, (log) => matchRecords(log, selection, from, emit, progress));
}

export function find(
  { parts, selection, find }: { parts: readonly Part[]; selection: Selection; find: Find },
  { progress }: JobContext,
): Promise<Found | undefined> {
  return withLog(parts, (log) => findRecord(log, selection, find, progress));
}
