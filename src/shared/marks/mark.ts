import { z } from 'zod';
import type { Log } from '../binlog/log';
import { partHolding } from '../binlog/part';
import { baseName } from '../binlog/part-name';
import { formatTime, parseTime, type Nanos } from '../time';

export const MAX_MARKS = 2000;
export const MAX_NOTE_LENGTH = 1000;

const time = z.string().regex(/^-?\d{1,15}(\.\d{1,9})?$/);

export const markSchema = z.object({
  /** On the timeline as it was. It holds where the part is not open. */
  time,
  note: z.string().max(MAX_NOTE_LENGTH).default(''),
  /** Ties it to its part, by file name, so that it moves along when parts are added or placed anew. */
  anchor: z.object({ part: z.string(), offset: time, record: z.int().nonnegative() }).optional(),
});
export type Mark = z.output<typeof markSchema>;

export interface Place {
  time: Nanos;
  /** Tells apart the records of one time. */
  record?: number;
}

export function markAt(log: Log, place: Required<Place>, note: string): Mark {
  const { file, offset, first } = log.parts[partHolding(log.parts, place.record)];
  const anchor = { part: baseName(file), offset: formatTime(offset), record: place.record - first };
  return { time: formatTime(place.time), note, anchor };
}

/** Gives a function that says where a mark lies in this log. */
export function markPlacer({ parts }: Log): (mark: Mark) => Place {
  const byName = new Map(parts.map((part) => [baseName(part.file), part]));
  return ({ time, anchor }) => {
    const part = anchor && byName.get(anchor.part);
    if (!part) return { time: parseTime(time) };
    return {
      time: parseTime(time) - parseTime(anchor.offset) + part.offset,
      record: anchor.record < part.index.records ? part.first + anchor.record : undefined,
    };
  };
}
