// A log has no room for what befell its recording, so that is kept beside each part: a heading, then
// an event to a line, on the part's own clock. A later line with the same `n` replaces an earlier.
import { statSync } from 'node:fs';
import type { Part } from '../../../shared/binlog/part';
import { EVENT_KINDS, type RecordingEvent } from '../../../shared/capture/recording-event';
import { LogdeckError, toFailure } from '../../../shared/errors';
import { formatTime, maxTime, type Nanos, parseTime } from '../../../shared/time';
import { plural } from '../../../shared/units';
import { readText } from '../files/read-text';

const VERSION = 1;
const MAX_EVENTS_FILE_BYTES = 256 * 1024 * 1024;

export type NumberedEvent = RecordingEvent & { n: number };

export const eventsFileOf = (part: string): string =>
  `${part.replace(/\.binlog$/i, '')}.events.jsonl`;

/** `firstRecord` ties the file to its part, and `recording` the events of several parts together. */
export function headingLine(recording: string, firstRecord: Nanos): string {
  return `${JSON.stringify({ version: VERSION, recording, firstRecord: formatTime(firstRecord) })}\n`;
}

export function eventAsJson({ kind, from, to, ...rest }: RecordingEvent, shift = 0n): object {
  const end = to === undefined ? undefined : formatTime(to + shift);
  return { kind, from: formatTime(from + shift), to: end, ...rest };
}

const isTextOrAbsent = (value: unknown): boolean =>
  value === undefined || typeof value === 'string';

/** Checked by hand, since `info` reads these and loading zod would double its time. */
function parseEvent(line: string, offset: Nanos): NumberedEvent | undefined {
  try {
    const { n, kind, from, to, device, count, filter } = JSON.parse(line);
    const isSound =
      Number.isInteger(n) &&
      EVENT_KINDS.includes(kind) &&
      isTextOrAbsent(device) &&
      isTextOrAbsent(filter) &&
      (count === undefined || Number.isSafeInteger(count));
    if (!isSound) return undefined;
    const end = to === undefined ? undefined : parseTime(to) + offset;
    return { n, kind, from: parseTime(from) + offset, to: end, device, count, filter };
  } catch {
    return undefined;
  }
}

function parseHeading(line: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(line) };
  } catch {
    throw new LogdeckError('syntax', 'its first line is not JSON');
  }
}

/** The events of a part whose first record is at `firstTime`, moved by `offset`. Throws why there are none. */
export function parseEvents(
  text: string,
  firstTime: Nanos,
  offset: Nanos,
): { recording?: string; events: NumberedEvent[]; unread: number } {
  // What follows the last line's end may be on its way still.
  const [heading, ...lines] = text.split(/\r\n?|\n/);
  if (lines.length === 0) return { events: [], unread: 0 };
  const { version, recording, firstRecord } = parseHeading(heading);
  if (version !== VERSION)
    throw new LogdeckError('version', `its version is ${JSON.stringify(version)}, not ${VERSION}`);
  if (firstRecord !== formatTime(firstTime))
    throw new LogdeckError('changed', 'it was written for another log of that name');
  const parsed = lines.map((line) => parseEvent(line, offset));
  const unread = lines.slice(0, -1).filter((line, k) => line.trim() && !parsed[k]).length;
  const events = parsed.flatMap((event) => event ?? []);
  return { recording: JSON.stringify(recording), events, unread };
}

function readPartEvents(
  { file, index, offset }: Part,
  onWarning: (message: string) => void,
): [key: string, event: RecordingEvent][] {
  const path = eventsFileOf(file);
  try {
    if (index.records === 0 || !statSync(path, { throwIfNoEntry: false })?.isFile()) return [];
    const text = readText(path, MAX_EVENTS_FILE_BYTES);
    const { recording, events, unread } = parseEvents(text, index.firstTime, offset);
    if (unread > 0) onWarning(`${path} has ${plural(unread, 'line')} that cannot be read.`);
    return events.map(({ n, ...event }) => [`${recording} ${n}`, event]);
  } catch (error) {
    onWarning(`The gaps and losses in ${path} are not shown: ${toFailure(error).message}.`);
    return [];
  }
}

/** The events of a log's parts, on its timeline and in order. Only in the last part may one still last. */
export function readEvents(
  parts: readonly Part[],
  onWarning: (message: string) => void = () => {},
): RecordingEvent[] {
  const events = new Map<string, RecordingEvent>();
  for (const part of parts) {
    const end = part === parts.at(-1) ? undefined : part.offset + part.index.lastTime;
    for (const [key, event] of readPartEvents(part, onWarning)) {
      if (end !== undefined) event.to ??= maxTime(event.from, end);
      events.set(key, event);
    }
  }
  return [...events.values()].sort((a, b) => Number(a.from - b.from));
}
