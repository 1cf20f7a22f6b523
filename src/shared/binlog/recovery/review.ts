import { formatCount, plural } from '../../units';
import type { Alarm, Doubt } from '../part-index';
import { hasTime, payloadStart, stepBetween, TINY_NANOS, type Header } from './header';
import { findPatch, type Patch, type Place } from './patch';
import type { Probe } from './probe';
import { Search } from './search';
import { isStray, stands } from './stands';

/** Where the chain is unbroken, a rival is first sought within a payload's reach and this many bytes. */
const RIVAL_BYTES = 16 * 1024;
/** A payload may well hold a few records that fit the log. Where little is known of it, many. */
const RIVAL_RECORDS = { few: 3, many: 16 };

export type Verdict =
  /** The records up to `until` stand. */
  | { kind: 'sound'; until: number }
  | { kind: 'doubt'; until: number; doubt: Doubt }
  /** The bytes `from` here are skipped. Records resume at `to`, if they ever do. */
  | { kind: 'damage'; from: number; to?: number; reason: string };

/** Decides what an alarm means. */
export function review(place: Place, alarm: Alarm): Verdict {
  const patch = findPatch(place, alarm);
  if (!patch) return { kind: 'sound', until: alarm.position };
  if (patch.breakAt === undefined) return reviewUnbroken(place, patch);

  const { probe, report } = place;
  const next = new Search(probe, patch, Infinity).run(report);
  const isMerelyCut = !next && probe.isCut(patch.breakAt) && !probe.logStart(patch.breakAt);
  if (isMerelyCut)
    return { kind: 'damage', from: patch.breakAt, reason: probe.fault(patch.breakAt) };
  return damageBefore(next, probe, patch);
}

/** The chain goes on, so it stands unless a rival has records that are missing from it. */
function reviewUnbroken({ probe, report }: Place, patch: Patch): Verdict {
  const { headers, odd, end: until } = patch;
  const doubt = (header: Header, end: number, reason: string): Verdict => {
    const [offset, record] = [header.position, patch.record + headers.indexOf(header)];
    return { kind: 'doubt', until, doubt: { offset, length: end - offset, reason, record } };
  };

  const rival = findRival(probe, patch, report);
  const holder = rival && headers.find(({ end }) => end > rival.position);
  if (rival && holder) {
    if (overrules(rival, holder, probe, patch)) return damageBefore(rival, probe, patch);
    const size = plural(holder.size, 'byte');
    return doubt(holder, holder.end, `a record of ${size} holds records that continue the log`);
  }
  const stray = odd.find((header) => isStray(header, probe, patch));
  if (!stray) return { kind: 'sound', until };
  return doubt(stray, until, 'a header is unlike the log, and may be bytes of a payload');
}

/** A long patch is searched whole only if its end has a rival: one that was swallowed reaches there. */
function findRival(probe: Probe, patch: Patch, report: Place['report']): Header | undefined {
  const { habits, odd, start, end } = patch;
  const search = (from: number, to: number): Header | undefined =>
    new Search(probe, { ...patch, start: from }, Math.min(to, end - 1)).run(report);
  const nearby = (odd[0]?.position ?? start) + habits.reach + RIVAL_BYTES;
  const rival = search(start, nearby);
  if (rival || nearby >= end) return rival;
  return search(Math.max(nearby, end - 4 * habits.reach), end) && search(start, end);
}

/** Whether a rival that starts within `holder` is the log's own chain, beyond doubt. */
function overrules(rival: Header, holder: Header, probe: Probe, patch: Patch): boolean {
  const { before: habits, after } = patch;
  const { few, many } = RIVAL_RECORDS;
  const known = new Set([after, ...patch.headers].map((header) => header?.position));
  const ahead = [...probe.chain(rival.position, many)];
  const joinsAt = ahead.findIndex(({ position }) => known.has(position));
  const chain = joinsAt < 0 ? ahead : ahead.slice(0, joinsAt);
  const offset = rival.position - payloadStart(holder);
  const spills =
    offset < 0 || chain.some(({ position, end }) => position < holder.end && end > holder.end);
  const least = !habits.isOrderly || (habits.isYoung && !spills) ? many : habits.isYoung ? few : 1;
  if (chain.length < (habits.isYoung && joinsAt < 0 ? many : least)) return false;
  if (spills) return true;

  const isTimely = habits.isInStep(holder) && (holder.nsec >= TINY_NANOS || habits.tick === 1e9);
  if (!isTimely && !habits.standsStill) return true;
  // If only its size is wrong, the rival starts where its payload would have ended.
  if (habits.isFamiliar({ ...holder, size: offset })) return true;
  if (offset === 0) return false;
  const soonest = habits.standsStill || habits.isYoung ? 0 : 1;
  const later = chain.filter((one) => !hasTime(holder) || stepBetween(holder, one) >= soonest);
  return !isTimely || !habits.isOrdinary(holder.id) || later.length >= few;
}

/** The damage starts at the first record of the patch that `next` lies in, or that does not stand. */
function damageBefore(next: Header | undefined, probe: Probe, patch: Patch): Verdict {
  const to = next?.position;
  const lost = patch.headers.find(
    (header) => header.end > (to ?? probe.fileSize) || !stands(header, probe, patch, next),
  );
  const from = lost?.position ?? patch.end;
  let reason = 'the bytes here are unlike a record of this log';
  if (probe.logStart(from)) reason = 'a second file header starts here';
  else if (lost && to !== undefined && lost.end > to) {
    reason = `a record claims ${formatCount(lost.size)} bytes, but another starts within them`;
  } else if (patch.breakAt !== undefined && (to === undefined || !probe.header(patch.breakAt))) {
    reason = probe.fault(patch.breakAt);
  }
  return { kind: 'damage', from, to, reason };
}
