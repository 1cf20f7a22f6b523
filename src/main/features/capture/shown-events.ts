import { statSync } from 'node:fs';
import type { Annotation } from '../../../shared/api/logs';
import {
  classOfEvent,
  describeEvent,
  type RecordingEvent,
} from '../../../shared/capture/recording-event';
import { maxTime } from '../../../shared/time';
import { eventsFileOf } from '../../engine/logs/events-file';
import type { Session } from '../../engine/session/session';

const POLL_MS = 250;

function sizeOf(file: string): number | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false })?.size;
  } catch {
    return undefined;
  }
}

/** Marks the events of the open log on the timeline, and follows them whoever is recording it. */
export class ShownEvents {
  private events: RecordingEvent[] = [];
  /** What the events were last read from. */
  private source?: string;
  private reading?: AbortController;
  private readonly timer = setInterval(() => this.refresh(), POLL_MS).unref();

  constructor(private readonly session: Session) {
    session.on('indexed', () => this.refresh());
    session.on('changed', (renumbered) => {
      if (!renumbered) return this.events.some(({ to }) => to === undefined) && this.publish();
      this.reading?.abort();
      this.reading = this.source = undefined;
      this.events = [];
      this.publish();
      this.refresh();
    });
  }

  close(): void {
    clearInterval(this.timer);
    this.reading?.abort();
  }

  private refresh(): void {
    const { log, parts, jobs, reports } = this.session;
    const last = log.parts.at(-1);
    if (!last || this.reading || parts?.indexing !== undefined) return;
    const size = sizeOf(eventsFileOf(last.file));
    const source = [log.parts.length, last.index.records > 0, size].join();
    if (source === this.source) return;
    this.source = source;
    const reading = (this.reading = new AbortController());
    jobs
      .runSurely('capture', 'events', log.parts, { signal: reading.signal })
      .then(({ events, warnings }) => {
        if (this.reading !== reading) return;
        this.events = events;
        this.publish();
        const problems = warnings.map((message) => ({ severity: 'warning', message }) as const);
        reports.setProblems('recording', problems);
      }, reports.fail)
      .finally(() => this.reading === reading && (this.reading = undefined));
  }

  private publish(): void {
    const { log, reports } = this.session;
    const annotate = (event: RecordingEvent): Annotation => ({
      kind: classOfEvent(event),
      label: describeEvent(event),
      from: event.from,
      to: event.to ?? maxTime(event.from, log.end),
    });
    reports.setAnnotations('recording', this.events.map(annotate));
  }
}
