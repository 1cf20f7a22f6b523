import { z } from 'zod';
import { MAX_FILTER_LENGTH } from '../limits';

export const MAX_PLOTS = 12;
export const MAX_SOURCES_PER_PLOT = 8;

/** What can be plotted of any id, with no profile. */
export const MEASURES = ['rate', 'size', 'interval'] as const;
export type Measure = (typeof MEASURES)[number];

const text = z.string().min(1).max(MAX_FILTER_LENGTH);

export const sourceSchema = z.union([
  z.strictObject({ field: text, where: text.optional() }),
  z.strictObject({ id: z.int32(), measure: z.enum(MEASURES) }),
]);
/** What a series is made of: a field at the records that pass `where`, or a measure of an id's records. */
export type Source = z.output<typeof sourceSchema>;

const plotSchema = z.discriminatedUnion('view', [
  z.object({
    view: z.literal('time'),
    sources: z.array(sourceSchema).min(1).max(MAX_SOURCES_PER_PLOT),
  }),
  z.object({ view: z.literal('xy'), sources: z.array(sourceSchema).length(2) }),
]);
/** One pane: its sources over time, or the second against the first. */
export type Plot = z.output<typeof plotSchema>;

export const plotsSchema = z.array(plotSchema).max(MAX_PLOTS);

export function sourceKey(source: Source): string {
  if (!('field' in source)) return `${source.id} ${source.measure}`;
  return source.where ? `${source.field} where ${source.where}` : source.field;
}

/** From `ATTITUDE.roll`, or `ATTITUDE.roll where ATTITUDE.sysid == 2`. */
export function parseSource(typed: string): Source {
  const [, field, where] = /^((?:`[^`]*`|[^`])*?)\swhere\s(.+)$/is.exec(typed.trim()) ?? [];
  return where ? { field: field.trim(), where: where.trim() } : { field: typed.trim() };
}
