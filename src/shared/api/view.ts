import { z } from 'zod';
import type { IdStats } from '../binlog/id-table';
import { MAX_SPEED, MIN_SPEED, type PlayOptions } from '../playback/play-options';
import type { Playhead } from '../playback/playhead';
import type { Nanos } from '../time';
import { request } from './contract';
import { count, nanos, none, timeRange } from './schemas';

/** How an id appears, the same everywhere. */
export interface IdLabel {
  id: number;
  name?: string;
  /** Which colour of the palette. */
  color: number;
}

export interface IdRow extends IdLabel, IdStats {
  shown: boolean;
}

/** What a profile makes of a record, for its row. */
export interface RowText {
  summary: string;
  /** One for each of `ViewState.rows.columns`. */
  cells?: string[];
  error?: string;
}

export interface Row extends IdLabel, RowText {
  n: number;
  time: Nanos;
  /** Nanoseconds since 1970 on the recorder's wall clock, where names or epoch times give it. */
  wall?: Nanos;
  /** Since the row above. */
  delta?: Nanos;
  size: number;
}

export interface RecordDetails extends IdLabel {
  n: number;
  time: Nanos;
  wall?: Nanos;
  size: number;
  file: string;
  position: number;
  /** The start of the payload; `record.bytes` has the rest. */
  head: Uint8Array;
}

export interface Overview {
  from: Nanos;
  to: Nanos;
  bins: number;
  /** How many ids are shown, with a lane of their own or not. */
  ids: number;
  /** `levels` has one for each bin: 0 for no record, up to 255 for the lane's busiest bin. */
  lanes: { of: IdLabel | 'others' | 'matches'; levels: Uint8Array }[];
}

export const idFilterSchema = z.object({
  mode: z.enum(['only', 'except']),
  ids: z.array(z.int32()),
});
export type IdFilter = z.output<typeof idFilterSchema>;

export interface ViewState {
  /** Only the first that match the search are listed. */
  ids: { total: number; matching: number; listed: IdRow[]; filter: IdFilter };
  rows: {
    count: number;
    /** Changes when rows that were there may read differently. */
    revision: number;
    filtered: boolean;
    /** The share of the log that the filter has seen, until it is all. */
    scanning?: number;
    columns: string[];
  };
  /** `row` is the row at or after the playhead's record. `following`: it stays on the newest record. */
  playhead: Playhead & { row: number; following: boolean };
  playOptions: PlayOptions;
}

const playOptions = z.object({
  pace: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('speed'), speed: z.number().min(MIN_SPEED).max(MAX_SPEED) }),
    z.object({ kind: z.literal('delay'), delay: nanos }),
  ]),
  reverse: z.boolean(),
  loop: z.boolean(),
  rapidStart: z.boolean(),
  range: timeRange.nullable(),
  maxGap: nanos.nullable(),
});

export const viewRequests = {
  'ids.filter': request(idFilterSchema),
  'ids.search': request(z.object({ text: z.string().max(256) })),
  'rows.get': request(z.object({ from: count, count: count.max(500) })).replies<{
    from: number;
    rows: Row[];
  }>(),
  'record.get': request(z.object({ n: count })).replies<RecordDetails>(),
  'record.bytes': request(
    z.object({ n: count, from: count, count: count.max(1 << 20) }),
  ).replies<Uint8Array>(),
  'timeline.get': request(
    timeRange.extend({
      bins: count.min(1).max(8192),
      maxLanes: count.min(1).max(64),
      /** How many of the busiest ids to pass over, where not all have a lane. */
      skipped: count.default(0),
    }),
  ).replies<Overview>(),
  'player.play': request(z.object({ reverse: z.boolean() })),
  'player.pause': request(none),
  'player.toggle': request(none),
  'player.step': request(z.object({ direction: z.literal([1, -1]) })),
  'player.seek': request(
    z.union([
      z.strictObject({ record: count }),
      z.strictObject({ row: count }),
      z.strictObject({ time: nanos }),
      z.strictObject({ byTime: nanos }),
      z.strictObject({ byRows: z.int() }),
      z.strictObject({ end: z.enum(['first', 'last']) }),
      z.strictObject({ position: count }),
    ]),
  ),
  /** `null` clears an option. */
  'player.configure': request(playOptions.partial()),
  'player.followLive': request(none),
};
