import { z } from 'zod';
import type { TextLine } from '../plots/text-lines';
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

export interface LatestArray {
  n: number;
  values: number[];
  unit?: string;
  /** The series that the record is of, if its message can have several. */
  where?: string;
  isCut?: boolean;
}

const playhead = z.object({ time: nanos, record: count });

export const latestRequests = {
  /** For the first of the shown ids that hold the words of `search`. The `expanded` give more of their values. */
  'latest.get': request(
    playhead.extend({ expanded: z.array(z.int32()), search: z.string().max(256).optional() }),
  ).replies<{ rows: LatestRow[]; more: number; moreSeries: number }>(),
  /** `path` has `[]` for the index. */
  'latest.array': request(
    playhead.extend({ id: z.int32(), path: z.string() }),
  ).replies<LatestArray | null>(),
  'latest.texts': request(playhead.extend({ ids: z.array(z.int32()) })).replies<TextLine[]>(),
};
