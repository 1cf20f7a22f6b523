import {
  describeEvent,
  type EventKind,
  type RecordingEvent,
} from '../../../shared/capture/recording-event';
import { formatTime } from '../../../shared/time';

/** Links tell of their own gaps and rivals, and the operator knows of the others. */
const UNTOLD: EventKind[] = ['gap', 'taken', 'pause', 'unkept'];
/** The quiet after a message doubles while more of its kind keep coming. */
const [LEAST_QUIET_MS, MOST_QUIET_MS] = [1000, 60_000];

const TIPS: Partial<Record<EventKind, string>> = {
  dropped: 'They came faster than they were read. A larger net.core.rmem_max holds longer bursts.',
  'lead-in': 'It holds 64 MiB: keep less time before a match.',
};

interface Topic {
  quietMs: number;
  until: number;
  untold?: RecordingEvent;
}

/** Tells of each event at once, and of those that follow closely in one sum, so that none floods. */
export class Announcer {
  private readonly topics = new Map<string, Topic>();

  constructor(private readonly onNews: (message: string, event: RecordingEvent) => void) {}

  add(event: RecordingEvent): void {
    if (UNTOLD.includes(event.kind)) return;
    const key = `${event.kind} ${event.device}`;
    const topic = this.topics.get(key);
    if (topic && (topic.untold || performance.now() < topic.until)) {
      topic.untold = { ...event, count: event.count && event.count + (topic.untold?.count ?? 0) };
    } else {
      this.tell(key, event, LEAST_QUIET_MS);
    }
  }

  /** Tells what has waited long enough, or `all`. */
  catchUp(all = false): void {
    for (const [key, { quietMs, until, untold }] of this.topics) {
      if (untold && (all || performance.now() >= until))
        this.tell(key, untold, Math.min(2 * quietMs, MOST_QUIET_MS));
    }
  }

  private tell(key: string, event: RecordingEvent, quietMs: number): void {
    this.topics.set(key, { quietMs, until: performance.now() + quietMs });
    const when = formatTime(event.to ?? event.from, 1);
    this.onNews(`${describeEvent(event)}, at ${when} s. ${TIPS[event.kind] ?? ''}`.trim(), event);
  }
}
