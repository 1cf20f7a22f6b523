import { z } from 'zod';
import { MAX_FILTER_LENGTH } from '../limits';
import { COPY_FORMS } from '../filter/copy-records';
import type { Found } from '../filter/find-record';
import { request } from './contract';
import { count } from './schemas';

const text = z.string().max(MAX_FILTER_LENGTH);

export interface FilterState {
  query: {
    /** The filter as it was last set. It rests while the profile lacks a name that it uses. */
    filter: string;
    /** The fields and formulas that have a column in the list. */
    columns: string[];
  };
  /** Counts up when formula cells that were pending can be had. */
  cellRevision: number;
  /** The latest first. */
  filterHistory: string[];
}

export const filterRequests = {
  'filter.set': request(z.object({ filter: text })),
  'columns.toggle': request(z.object({ path: text })),
  /** Refuses what is neither a field nor a formula. */
  'columns.add': request(z.object({ text })),
  /** `stretches` are of row numbers, with both ends included. */
  'rows.copy': request(
    z.object({ stretches: z.array(z.tuple([count, count])).max(1000), form: z.enum(COPY_FORMS) }),
  ).replies<{ text: string; rows: number }>(),
  /** Moves the playhead to the nearest shown record that holds the text or bytes. */
  'find.next': request(
    z.object({ text: text.min(1), as: z.enum(['text', 'hex']), direction: z.literal([1, -1]) }),
  ).replies<Found | null>(),
};
