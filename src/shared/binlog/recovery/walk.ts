// Records that fill a payload lead straight on into the log's own. The place where they do is a seam.

import type { Habits } from './habits';
import { hasTime, stepBetween, type Header } from './header';
import type { Probe } from './probe';

/** A walk ends before a larger record than is usual, whose size may be false. */
const TRUSTED_BYTES = 64 * 1024;

export interface Walk {
  last: Header;
  /** The record after `last`, if the log's own resume with it. */
  seam?: Header;
  /** Whether the chain gets past the `end` that it was followed to, with no record ending there. */
  passes: boolean;
}

interface Bounds {
  end: number;
  records: number;
  /** Which records may be a seam. Without it none is looked for. */
  mayResume?: (header: Header) => boolean;
}

export function walk(probe: Probe, habits: Habits, first: Header, bounds: Bounds): Walk {
  const { end, records, mayResume } = bounds;
  let [last, longestStep] = [first, 0];
  for (const next of probe.chain(first.end, records)) {
    if (mayResume?.(next)) {
      const isNear = next.position - first.position <= habits.reach;
      const changesKind =
        isNear && !probe.holdsLog(first) && isOtherKind(probe, habits, last, next);
      if (changesKind || leapsHome(habits, last, next, longestStep, isNear)) {
        return { last, seam: next, passes: false };
      }
    }
    if (next.position >= end) return { last, passes: next.position > end };
    if (next.size > Math.max(habits.reach, TRUSTED_BYTES)) break;
    if (hasTime(last)) longestStep = Math.max(longestStep, stepBetween(last, next));
    last = next;
  }
  return { last, passes: last.end > end && last.end === probe.fileSize };
}

function isOtherKind(probe: Probe, habits: Habits, last: Header, next: Header): boolean {
  if (probe.holdsLog(next)) return !probe.holdsLog(last);
  return habits.hasOddSize(last) && habits.isFamiliar(next);
}

/**
 * Whether time leaps towards where the log left off. Far into a chain it must land right there, since
 * a clock that was restarted may be set again.
 */
function leapsHome(
  habits: Habits,
  last: Header,
  next: Header,
  longestStep: number,
  isNear: boolean,
): boolean {
  if (!habits.isOrderly || habits.isYoung) return false;
  if (!hasTime(next)) return isNear && !habits.isInStep(last);
  const isFamiliar = habits.isFamiliar(next);
  const isClose = habits.isClose(next) && !habits.isClose(last);
  const isSure = isNear ? isFamiliar || hasTime(last) : isFamiliar && hasTime(last) && isClose;
  if (!isSure) return false;

  const step = stepBetween(last, next);
  const leaps = step < -habits.slack || step > 4 * Math.max(habits.usualStep, longestStep);
  if (isClose) return leaps || (isNear && Math.abs(step) > 16 * habits.usualStep);
  return leaps && (!habits.isInStep(last) || (isFamiliar && !habits.isFamiliar(last)));
}
