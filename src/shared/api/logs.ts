import { z } from 'zod';
import { TIME_RULES, type TimeRule } from '../binlog/time-rule';
import type { Nanos } from '../time';
import { request } from './contract';
import { count, none, path, paths } from './schemas';

export interface LogSummary {
  /** Changes when another log is opened. */
  opening: number;
  /** Changes when a record's number or time may have: another log, order of parts or time rule. */
  edition: number;
  title: string;
  folder: string;
  version: number;
  records: number;
  bytes: number;
  start: Nanos;
  end: Nanos;
  /** Charts count seconds from here, since epoch times do not fit a double. 0 for other times. */
  base: Nanos;
  hasWallClock: boolean;
  userHeaderSize?: number;
  rule: TimeRule;
  /** The share indexed, until it is all. */
  indexing?: number;
  /** Whether it is being written. */
  live: boolean;
  /** How many files in its folder carry it on, and are not open. */
  siblings: number;
}

export interface PartRow {
  file: string;
  records: number;
  bytes: number;
  offset: Nanos;
  /** The number and timeline time of its first record. */
  first: number;
  start: Nanos;
}

export interface Problem {
  severity: 'warning' | 'error';
  message: string;
  tip?: string;
  /** Where to look. */
  record?: number;
}

/** Something to mark on the timeline: a moment, or with `to` a stretch. */
export interface Annotation {
  kind: 'damage' | 'gap' | 'pause' | 'loss' | 'trigger' | 'dropout' | 'mark';
  label: string;
  from: Nanos;
  to?: Nanos;
  /** Confines it to this id's lane. */
  id?: number;
}

export interface LogsState {
  log: LogSummary | null;
  parts: PartRow[];
  /** Only the first are listed. */
  problems: { total: number; listed: Problem[] };
  annotations: Annotation[];
}

export const logsRequests = {
  'log.open': request(z.object({ paths })),
  'log.close': request(none),
  'log.setRule': request(z.object({ rule: z.enum(TIME_RULES) })),
  'log.userHeader': request(
    z.object({ from: count, count: count.max(65_536) }),
  ).replies<Uint8Array>(),
  'parts.add': request(z.object({ paths })),
  'parts.addSiblings': request(none),
  'parts.move': request(z.object({ file: path, to: count })),
  'parts.remove': request(z.object({ file: path })),
};
