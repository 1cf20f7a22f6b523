// What is made of the single records of a patch.

import type { Habits } from './habits';
import { hasTime, TINY_NANOS, type Header } from './header';
import type { Patch } from './patch';
import type { Probe } from './probe';

/** Garbage does not chain this far, however odd the records. */
const LONG_RECORDS = 16;
/** A payload counts as filled over if it ends in this many of one byte, and as many of its id do not. */
const FILLED_BYTES = 4;

/** Whether a record that lies just before damage is kept. Records resume with `next`, if they do. */
export function stands(header: Header, probe: Probe, patch: Patch, next?: Header): boolean {
  const { habits, breakAt } = patch;
  if (header === patch.anchor) return !isTorn(header, patch.before, probe, next);
  if (breakAt !== undefined && (patch.odd.length > LONG_RECORDS || probe.logStart(breakAt)))
    return true;

  const isVouchedFor = header.id === next?.id || habits.isFamiliar(header);
  const isRound = header.nsec < TINY_NANOS && (header.nsec > 0 || (next?.nsec ?? 0) > 0);
  if (header.size === 0 || habits.hasWrongSize(header) || !habits.isInStep(header)) return false;
  if (!isVouchedFor && (isRound || !habits.isOrdinary(header.id))) return false;
  return next ? habits.isInOrder(header, next) : isVouchedFor || habits.isYoung;
}

/** Whether the last believable record shows that the damage began within it. */
function isTorn(header: Header, habits: Habits, probe: Probe, next?: Header): boolean {
  if (habits.hasWrongSize(header)) return true;
  if (next && habits.recent.length > 0 && habits.isInStep(next)) {
    if (!habits.isInOrder(header, next) || !habits.isInStep(header)) return true;
  }
  const alike = habits.recent.filter(({ id }) => id === header.id).slice(-4 * FILLED_BYTES);
  return [0, 0xff].some(
    (byte) =>
      probe.isFilled(byte, header.end) &&
      probe.trailing(byte, header) >= FILLED_BYTES &&
      alike.length >= FILLED_BYTES &&
      alike.every((other) => probe.trailing(byte, other) < 2),
  );
}

/**
 * Bytes that are inserted in a payload push its end out, to be read as records. This tells whether an
 * odd header of an unbroken chain looks like that, rather than like an unusual record's.
 */
export function isStray(header: Header, probe: Probe, patch: Patch): boolean {
  const { habits, anchor, after, odd } = patch;
  const { id, size, nsec } = header;
  const isAlone = anchor && odd.length < LONG_RECORDS && (!after || habits.isInStep(after));
  if (!isAlone || !habits.isOrderly) return false;
  if (hasTime(header) && habits.isClose(header)) return false;

  const isFamiliar = habits.isFamiliar(header);
  const endsInnerLog =
    probe.holdsLog(anchor) && !probe.holdsLog(header) && after && habits.isClose(after);
  if (endsInnerLog && size < anchor.size && !isFamiliar && hasTime(header)) return true;
  const isTiny = nsec > 0 && nsec < TINY_NANOS;
  const isAdrift = isTiny && habits.clock.length > 0 && !habits.isInStep(header);
  if (habits.isYoung) return isAdrift || (id === 0 && size === 0);
  if (isTiny) return true;
  if (size > habits.reach) return false;
  if (isFamiliar || (hasTime(header) && habits.isInStep(header, 4096 * habits.usualStep)))
    return false;
  return id === 0 || habits.hasWrongSize(header) || (nsec === 0 && hasTime(header));
}
