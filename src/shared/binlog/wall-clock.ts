import { fromSeconds, type Nanos } from '../time';
import type { Part } from './part';
import { isEpochTime, NAME_SLACK } from './time-rule';

/** For each part, what to add to a timeline time to get the recorder's wall clock, where that is known. */
export function wallClockShifts(parts: readonly Part[]): (Nanos | undefined)[] {
  let previous: Nanos | undefined;
  return parts.map(({ index, offset, wallSeconds }) => {
    if (isEpochTime(index.firstTime)) return -offset;
    if (wallSeconds === undefined) return undefined;
    const shift = fromSeconds(wallSeconds) - offset;
    const agrees = previous !== undefined && (shift - previous) ** 2n < NAME_SLACK ** 2n;
    if (!agrees) previous = shift;
    return previous;
  });
}
