import type { Log } from './log';

/** The first record that starts at or after byte `position` of a part, or else follows that part. */
export function recordFrom(log: Log, position: number, part = 0): number {
  const n = log.seekPosition(position, part);
  const { first, index } = log.parts[part];
  return n < first + index.records && log.at(n).position < position ? n + 1 : n;
}
