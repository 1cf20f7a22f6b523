import { z } from 'zod';
import type { Nanos } from '../time';
import { request } from './contract';
import { count, nanos } from './schemas';
import type { IdLabel } from './view';

export interface LatestValue {
  path: string;
  /** The path without its message. */
  name: string;
  text: string;
  note?: string;
  isNumeric?: boolean;
}

export interface LatestRecord {
  n: number;
  /** From the record to the playhead. */
  age: Nanos;
  /** Stands in for the values of a record that no profile describes. */
  preview?: string;
  values: LatestValue[];
  hasMore: boolean;
}

/** An id, or one of its series, with a `label` and a `where` if its message has others. */
export type LatestRow = IdLabel & { label?: string; where?: string; record?: LatestRecord };

export const latestRequests = {
  /** For the first of the shown ids. The `expanded` give more of their values. */
  'latest.get': request(
    z.object({ time: nanos, record: count, expanded: z.array(z.int32()) }),
  ).replies<{ rows: LatestRow[]; more: number; moreSeries: number }>(),
};
