import { randomUUID } from 'node:crypto';
import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import { isEpochTime } from '../../../shared/binlog/time-rule';
import type { EventKind, RecordingEvent } from '../../../shared/capture/recording-event';
import { toFailure } from '../../../shared/errors';
import { maxTime, type Nanos, SECOND, toSeconds } from '../../../shared/time';
import { fileError } from '../../engine/files/file-error';
import {
  eventAsJson,
  eventsFileOf,
  headingLine,
  type NumberedEvent,
} from '../../engine/logs/events-file';

/** The files have all events. These are kept for a file that has to be begun, or begun again. */
const MAX_REMEMBERED = 2000;
/** With each so many events in a part, those a second further apart are joined, which bounds its file. */
const EVENTS_PER_SECOND_JOINED = 1000;
/** An event that keeps growing is written again after a tenth of its length, within these bounds. */
const [LEAST_REWRITE_MS, MOST_REWRITE_MS] = [500, 60_000];
const RETRY_MS = 1000;
/** Counts of these kinds come in a trickle, so they are joined from the first. */
const TRICKLES: EventKind[] = ['dropped', 'missed'];

/** A part that has a record. Times are on the recording's clock. */
export interface JournalPart {
  file: { readonly path: string; readonly replaces?: string };
  offset: Nanos;
  firstTime: Nanos;
}

export interface JournalHost {
  now(): Nanos;
  /** Told of each event as it is added, before it is joined to another. */
  onEvent(event: RecordingEvent): void;
  onWarning(message: string): void;
  onWritten(file: string): void;
}

const keyOf = (kind: EventKind, device?: string): string => `${kind} ${device}`;

/** Notes what befalls a recording, and writes it beside each part that it concerns. */
export class Journal {
  /** The latest, oldest first. */
  readonly events: NumberedEvent[] = [];
  private readonly recording = randomUUID();
  private readonly latest = new Map<string, NumberedEvent>();
  /** With when each is due, by `performance.now`. */
  private readonly unsaved = new Map<NumberedEvent, number>();
  private part?: JournalPart & { firstEvent: number; since: Nanos };
  /** The file that has been begun for the part. */
  private begun?: string;
  private count = 0;
  private retryAt?: number;

  constructor(private readonly host: JournalHost) {}

  /** Does nothing while one of its kind and device lasts. */
  begin(kind: EventKind, device?: string, from = this.host.now()): void {
    const last = this.latest.get(keyOf(kind, device));
    if (!last || last.to !== undefined) this.add({ kind, device, from });
  }

  end(kind: EventKind, device?: string, count?: number): void {
    const last = this.latest.get(keyOf(kind, device));
    if (!last || last.to !== undefined) return;
    Object.assign(last, { to: maxTime(last.from, this.host.now()), count });
    this.unsaved.set(last, 0);
  }

  add(event: RecordingEvent): void {
    this.host.onEvent(event);
    const key = keyOf(event.kind, event.device);
    const last = this.latest.get(key);
    if (last && this.join(last, event)) return;
    const numbered = { ...event, n: this.count++ };
    this.latest.set(key, numbered);
    this.unsaved.set(numbered, 0);
    if (this.events.push(numbered) <= MAX_REMEMBERED) return;
    const oldest = this.events.findIndex(({ to }) => to !== undefined);
    const [forgotten] = this.events.splice(oldest, 1);
    if (!this.begun || this.retryAt !== undefined) this.unsaved.delete(forgotten);
  }

  /** A part's clock starts where the one before ended, so it also gets the events since then. */
  turnTo(part: JournalPart): void {
    const firstEvent = this.part ? this.count : 0;
    this.save(true);
    const since = isEpochTime(part.firstTime) ? part.firstTime : part.offset;
    this.part = { ...part, firstEvent, since };
    this.rewrite();
  }

  /** Has the part's file written anew at the next `save`. */
  rewrite(): void {
    this.begun = undefined;
    for (const event of this.eventsOfPart()) this.unsaved.set(event, 0);
  }

  /** Writes what is due, or `all`. */
  save(all = false): void {
    const { part, unsaved } = this;
    if (!part || part.file.replaces || unsaved.size === 0) return;
    const now = all ? Infinity : performance.now();
    const due = [...unsaved].filter(([, dueAt]) => dueAt <= now).map(([event]) => event);
    if (due.length === 0 || now < (this.retryAt ?? 0)) return;
    const file = eventsFileOf(part.file.path);
    try {
      this.write(file, part, due);
      for (const event of due) unsaved.delete(event);
      this.retryAt = undefined;
      this.host.onWritten(file);
    } catch (error) {
      // Without its part the folder has gone, which is told of and mended elsewhere.
      if (this.retryAt === undefined && existsSync(part.file.path)) {
        const { message } = toFailure(fileError(error, 'write', file));
        this.host.onWarning(`Gaps and losses are not being kept. ${message}`);
      }
      this.retryAt = performance.now() + RETRY_MS;
    }
  }

  /** Ends what lasts, and writes all. */
  close(): void {
    for (const { kind, device } of this.latest.values()) this.end(kind, device);
    this.save(true);
  }

  private write(file: string, { offset, firstTime }: JournalPart, due: NumberedEvent[]): void {
    const lines = (events: Iterable<NumberedEvent>): string =>
      [...events].map((event) => `${JSON.stringify(eventAsJson(event, -offset))}\n`).join('');
    if (this.begun === file && existsSync(file)) {
      // A write that failed may have left half a line.
      return appendFileSync(file, (this.retryAt === undefined ? '' : '\n') + lines(due));
    }
    const heading = headingLine(this.recording, firstTime - offset);
    writeFileSync(file, heading + lines(new Set([...this.eventsOfPart(), ...due])));
    this.begun = file;
  }

  private eventsOfPart(): NumberedEvent[] {
    const { firstEvent = 0, since = 0n } = this.part ?? {};
    return this.events.filter(({ n, to }) => n >= firstEvent || to === undefined || to > since);
  }

  private join(last: NumberedEvent, { kind, from, to, count }: RecordingEvent): boolean {
    const isTrickle = TRICKLES.includes(kind);
    if (!(isTrickle || kind === 'trigger') || last.to === undefined) return false;
    const inPart = this.count - (this.part?.firstEvent ?? 0);
    const seconds = Math.floor(inPart / EVENTS_PER_SECOND_JOINED) + Number(isTrickle);
    if (seconds === 0 || from - last.to > BigInt(seconds) * SECOND) return false;
    last.to = maxTime(last.to, to ?? from);
    last.count = (last.count ?? 0) + (count ?? 0);
    if (!this.unsaved.has(last)) {
      const tenthMs = toSeconds(last.to - last.from) * 100;
      const delay = Math.min(Math.max(tenthMs, LEAST_REWRITE_MS), MOST_REWRITE_MS);
      this.unsaved.set(last, performance.now() + delay);
    }
    return true;
  }
}
