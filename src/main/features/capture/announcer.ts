import {
  describeEvent,
  type EventKind,
  type RecordingEvent,
} from '../../../shared/capture/recording-event';
import { formatTime } from '../../../shared/time';

/** How often at most each kind is told of. Links tell of their gaps, and the operator knows of a pause. */
const QUIET_MS: Partial<Record<EventKind, number>> = {
  sleep: 0,
  clock: 0,
  removed: 0,
  trigger: 1000,
  stall: 1000,
  dropped: 10_000,
  'lead-in': 10_000,
  missed: 600_000,
};

const TIPS: Partial<Record<EventKind, string>> = {
  dropped: 'They came faster than they were read. A larger net.core.rmem_max holds longer bursts.',
  'lead-in': 'It holds 64 MiB: keep less time before a match.',
};

/** Tells of each event at once, and of those that follow closely in one sum, so that none floods. */
export class Announcer {
  private readonly quiet = new Map<string, { until: number; untold?: RecordingEvent }>();

  constructor(private readonly tell: (message: string, event: RecordingEvent) => void) {}

  add(event: RecordingEvent): void {
    if (QUIET_MS[event.kind] === undefined) return;
    const key = `${event.kind} ${event.device}`;
    const entry = this.quiet.get(key) ?? { until: 0 };
    const count = event.count && event.count + (entry.untold?.count ?? 0);
    this.quiet.set(key, { ...entry, untold: { ...event, count } });
    this.catchUp();
  }

  /** Tells what has waited long enough, or `all`. */
  catchUp(all = false): void {
    const now = performance.now();
    for (const [key, { until, untold }] of this.quiet) {
      if (!untold || (now < until && !all)) continue;
      this.quiet.set(key, { until: now + QUIET_MS[untold.kind]! });
      const when = formatTime(untold.to ?? untold.from, 1);
      this.tell(
        `${describeEvent(untold)}, at ${when} s. ${TIPS[untold.kind] ?? ''}`.trim(),
        untold,
      );
    }
  }
}
