import { z } from 'zod';
import { mistakeOf } from '../expressions/filter-error';
import { tokenize } from '../expressions/tokenize';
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
/** What a series is made of: a `field`, which may be any formula, at the records that pass `where`, or a measure of an id's records. */
export type Source = z.output<typeof sourceSchema>;

const bounds = z.object({ low: z.number().optional(), high: z.number().optional() });
export type Bounds = z.output<typeof bounds>;

const options = z.object({
  /** Keeps to the points at which the filter holds. */
  followsFilter: z.boolean().optional(),
  /** Over time: shows this log's series minus each other run's. */
  isDifference: z.boolean().optional(),
  /** Over time: the ends of the left axis that are fixed, and the values that are allowed on it. */
  axis: bounds.optional(),
  limits: bounds.optional(),
});

const plotSchema = z.discriminatedUnion('view', [
  z.object({
    view: z.literal('time'),
    sources: z.array(sourceSchema).min(1).max(MAX_SOURCES_PER_PLOT),
    ...options.shape,
  }),
  z.object({ view: z.literal('xy'), sources: z.array(sourceSchema).length(2), ...options.shape }),
]);
/** One pane: its sources over time, or the second against the first. */
export type Plot = z.output<typeof plotSchema>;

export const plotsSchema = z.array(plotSchema).max(MAX_PLOTS);

export function sourceKey(source: Source): string {
  if (!('field' in source)) return `${source.id} ${source.measure}`;
  return source.where ? `${source.field} where ${source.where}` : source.field;
}

/** From a formula, such as `ATTITUDE.roll` or `deg(ATTITUDE.roll) where ATTITUDE.sysid == 2`. */
export function parseSource(typed: string): Extract<Source, { field: string }> {
  const tokens = mistakeOf(() => tokenize(typed)) ? [] : tokenize(typed);
  let depth = 0;
  for (const [k, { kind, text, start, end }] of tokens.entries()) {
    if (kind === 'string') continue;
    depth += Number(text === '(') - Number(text === ')');
    const where = k > 0 && depth === 0 && text.toLowerCase() === 'where' && typed.slice(end).trim();
    if (where) return { field: typed.slice(0, start).trim(), where };
  }
  return { field: typed.trim() };
}
