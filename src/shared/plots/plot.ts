import { z } from 'zod';
import { MAX_FILTER_LENGTH } from '../limits';

export const MAX_PLOTS = 12;
export const MAX_SOURCES_PER_PLOT = 8;

/** What can be plotted of any id, with no profile. */
export const MEASURES = ['rate', 'size', 'interval'] as const;
export type Measure = (typeof MEASURES)[number];

export const sourceSchema = z.union([
  z.strictObject({ field: z.string().min(1).max(MAX_FILTER_LENGTH) }),
  z.strictObject({ id: z.int32(), measure: z.enum(MEASURES) }),
]);
/** What a series is made of: a field by its path, or a measure of an id's records. */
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
  return 'field' in source ? source.field : `${source.id} ${source.measure}`;
}
