import type { Part } from '../../../shared/binlog/part';
import { type Find, findRecord, type Found } from '../../../shared/filter/find-record';
import type { Selection } from '../../../shared/filter/selection';
import type { JobContext } from '../../engine/jobs/job';
import { withLog } from '../../engine/logs/file-log';

export function find(
  { parts, selection, find }: { parts: readonly Part[]; selection: Selection; find: Find },
  { progress }: JobContext,
): Promise<Found | undefined> {
  return withLog(parts, (log) => findRecord(log, selection, find, progress));
}
