import type { Part } from '../../../shared/binlog/part';
import { laneCounts, type LaneQuery } from '../../../shared/filter/lane-counts';
import { withLog } from '../../engine/logs/file-log';

export function lanes({
  parts,
  query,
}: {
  parts: readonly Part[];
  query: LaneQuery;
}): Promise<Uint32Array> {
  return withLog(parts, (log) => laneCounts(log, query));
}
