import type { Part } from '../../../shared/binlog/part';
import { classOfEvent } from '../../../shared/capture/recording-event';
import {
  dropoutsOf,
  watchSilences,
  type Dropout,
  type Silences,
} from '../../../shared/dropouts/silences';
import { stretches } from '../../../shared/filter/walk-ids';
import type { JobContext } from '../../engine/jobs/job';
import { readEvents } from '../../engine/logs/events-file';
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
    const pauses = readEvents(parts).filter((event) => classOfEvent(event) === 'pause');
    const all = dropoutsOf(log, silences, pauses);
    const listed = all.slice(0, MAX_LISTED).sort((a, b) => Number(a.from - b.from));
    return { silences, total: all.length, listed };
  });
}
