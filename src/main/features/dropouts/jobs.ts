import type { Part } from '../../../shared/binlog/part';
import {
  dropoutsOf,
  watchSilences,
  type Dropout,
  type Silences,
} from '../../../shared/dropouts/silences';
import { stretches } from '../../../shared/filter/walk-ids';
import type { JobContext } from '../../engine/jobs/job';
import { withLog } from '../../engine/logs/file-log';

const MAX_LISTED = 500;

/** Carries on to the end of the log, and lists the longest dropouts in order of time. */
export function find(
  { parts, silences }: { parts: readonly Part[]; silences: Silences },
  { progress }: JobContext,
): Promise<{ silences: Silences; total: number; listed: Dropout[] }> {
  return withLog(parts, (log) => {
    for (const [from, to] of stretches(log, silences.scanned)) {
      progress(from / log.records);
      watchSilences(log, silences, to);
    }
    const all = dropoutsOf(log, silences);
    const listed = all.slice(0, MAX_LISTED).sort((a, b) => Number(a.from - b.from));
    return { silences, total: all.length, listed };
  });
}
