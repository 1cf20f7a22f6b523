import { type Nanos, toSeconds } from '../time';
import { formatDuration, plural } from '../units';

export const EVENT_KINDS = [
  'gap',
  'sleep',
  'stall',
  'clock',
  'pause',
  'unkept',
  'dropped',
  'missed',
  'taken',
  'mid-frame',
  'removed',
  'lead-in',
  'trigger',
] as const;

export type EventKind = (typeof EVENT_KINDS)[number];

/** Something that befell a recording, and that its records do not show. */
export interface RecordingEvent {
  kind: EventKind;
  from: Nanos;
  /** Absent while it lasts. */
  to?: Nanos;
  device?: string;
  /** Datagrams, bytes, records or matches; for `clock`, seconds. */
  count?: number;
  /** That of a trigger. */
  filter?: string;
}

/** `pause`: records were left out on purpose. `gap`: some may be missing. `loss`: some are. */
export type EventClass = 'gap' | 'pause' | 'loss' | 'trigger';

type Wording = (event: RecordingEvent & { count: number }, duration: string) => string;

const KINDS: Record<EventKind, [EventClass, Wording]> = {
  gap: ['gap', ({ device }) => `No link to ${device}`],
  sleep: ['gap', (_, duration) => `The machine was asleep for ${duration}`],
  stall: ['gap', (_, duration) => `The recorder was held up or asleep for ${duration}`],
  clock: [
    'gap',
    ({ count }) =>
      `The machine's clock jumped ${formatDuration(Math.abs(count))} ${count > 0 ? 'ahead, as after a sleep' : 'back'}`,
  ],
  pause: ['pause', ({ count }) => `Paused${count ? `: ${plural(count, 'record')} left out` : ''}`],
  unkept: ['pause', ({ count }) => `Waiting for the trigger: ${plural(count, 'record')} left out`],
  dropped: [
    'loss',
    ({ count, device }) => `The system dropped ${plural(count, 'datagram')} of ${device}`,
  ],
  missed: ['loss', ({ count, device }) => `No frame held ${plural(count, 'byte')} of ${device}`],
  taken: ['loss', ({ device }) => `Another program was reading ${device} too`],
  'mid-frame': ['gap', ({ device }) => `The first frame from ${device} may lack its start`],
  removed: [
    'loss',
    ({ count }) => `Another program moved, deleted or changed ${plural(count, 'record')}`,
  ],
  'lead-in': [
    'loss',
    (_, duration) => `There was no room in memory for the first ${duration} before a match`,
  ],
  trigger: [
    'trigger',
    ({ count, filter }) => `Trigger: ${filter}${count > 1 ? ` (${count} matches)` : ''}`,
  ],
};

export const classOfEvent = ({ kind }: RecordingEvent): EventClass => KINDS[kind][0];

/** A label, without a full stop. */
export function describeEvent(event: RecordingEvent): string {
  const { kind, from, to = from, count = 0 } = event;
  return KINDS[kind][1]({ ...event, count }, formatDuration(toSeconds(to - from)));
}

/** One event for each kind and device among `events`, with their counts added up. */
export function sumEvents(events: Iterable<RecordingEvent>): RecordingEvent[] {
  const sums = new Map<string, RecordingEvent>();
  for (const event of events) {
    const key = `${event.kind} ${event.device}`;
    const earlier = sums.get(key);
    const count = (earlier?.count ?? 0) + (event.count ?? 0);
    sums.set(key, { ...event, from: earlier?.from ?? event.from, count });
  }
  return [...sums.values()];
}
