import { z } from 'zod';
import { MAX_FILTER_LENGTH } from '../limits';
import type { Found } from '../filter/find-record';
import { request } from './contract';

const text = z.string().max(MAX_FILTER_LENGTH);

export interface FilterState {
  query: {
    /** The filter as it was last set. It rests while the profile lacks a name that it uses. */
    filter: string;
    /** The paths of the fields that have a column in the list. */
    columns: string[];
  };
  /** The latest first. */
  filterHistory: string[];
}

export const filterRequests = {
  'filter.set': request(z.object({ filter: text })),
  'columns.toggle': request(z.object({ path: text })),
  /** Moves the playhead to the nearest shown record that holds the text or bytes. */
  'find.next': request(
    z.object({ text: text.min(1), as: z.enum(['text', 'hex']), direction: z.literal([1, -1]) }),
  ).replies<Found | null>(),
};
