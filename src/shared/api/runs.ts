import { z } from 'zod';
import { MAX_FILTER_LENGTH } from '../limits';
import type { Nanos } from '../time';
import { request } from './contract';
import { count, nanos, paths } from './schemas';

/** Another log, whose series are drawn with those of the open one. */
export interface RunRow {
  /** From 1. It chooses the style of its lines. */
  key: number;
  title: string;
  /** Added to its times, it gives those of the open log. */
  offset: Nanos;
  /** How it is lined up, such as `at the starts`. */
  by: string;
  /** In its own time, as its marks are. */
  start: Nanos;
  marks: { time: Nanos; note: string }[];
}

export interface RunsState {
  runs: RunRow[];
}

const run = z.object({ key: count });
const text = z.string().min(1).max(MAX_FILTER_LENGTH);

export const runsRequests = {
  /** The paths are the parts of one log. It is read with the open log's profile. */
  'runs.add': request(z.object({ paths })),
  'runs.remove': request(run),
  /** With no `at`, the two start together. */
  'runs.lineUp': request(run.extend({ at: z.object({ offset: nanos, by: text }).optional() })),
  /** Lines up the first record of each that passes the filter. */
  'runs.lineUpAtMatch': request(run.extend({ filter: text })),
};
