import { fromSeconds, SECOND, type Nanos } from '../time';
import { EPOCH_SECONDS } from './format';

export const TIME_RULES = ['auto', 'append', 'names', 'keep'] as const;
/** How the clocks of parts, which restart at each split, are put on one timeline. */
export type TimeRule = (typeof TIME_RULES)[number];

/** Names are cut to whole seconds, so a smaller difference is no proof of a pause. */
export const NAME_SLACK = 2n * SECOND;

export interface PlacedPart {
  offset: Nanos;
  /** Its last record's time, on its own clock. */
  lastTime: Nanos;
  wallSeconds?: number;
}

export function isEpochTime(time: Nanos): boolean {
  return time >= BigInt(EPOCH_SECONDS) * SECOND;
}

/** What to add to the times of the part that follows `previous`. */
export function partOffset(
  rule: TimeRule,
  previous: PlacedPart | undefined,
  part: { firstTime: Nanos; wallSeconds?: number },
): Nanos {
  if (!previous || rule === 'keep') return 0n;
  if (rule === 'auto' && isEpochTime(part.firstTime)) return 0n;
  if (rule !== 'append' && part.wallSeconds !== undefined && previous.wallSeconds !== undefined) {
    const byNames = fromSeconds(part.wallSeconds - previous.wallSeconds);
    if (rule === 'names' || byNames > previous.lastTime + NAME_SLACK) {
      return previous.offset + byNames;
    }
  }
  return previous.offset + previous.lastTime;
}
