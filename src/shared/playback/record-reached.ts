import type { Log } from '../binlog/log';
import type { Nanos } from '../time';

/**
 * The last record, filtered or not, that a playhead has reached; -1 before the first. Its own record
 * is the next one after a seek to a time, and under a filter may lie well behind.
 */
export function recordReached(log: Log, { record, time }: { record: number; time: Nanos }): number {
  if (log.records === 0) return -1;
  const near = log.at(Math.min(record, log.records - 1));
  const { n } = near;
  if (near.time === time) return n;
  if (near.time > time) return log.findTimeOutside(time + 1n, undefined, n, -1) ?? -1;
  return (log.findTimeOutside(undefined, time, n) ?? log.records) - 1;
}
