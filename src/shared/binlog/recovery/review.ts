import { formatCount, plural } from '../../units';
import type { Alarm, Doubt } from '../part-index';
import { hasTime, payloadStart, seemsEarly, stepBetween, TINY_NANOS, type Header } from './header';
import { findPatch, type Patch, type Place } from './patch';
import type { Probe } from './probe';
import { Search } from './search';
import { isStray, stands } from './stands';

/** Where the chain is unbroken, a rival is first sought within a payload's reach and this many bytes. */
const RIVAL_BYTES = 16 * 1024;
/** A payload may well hold a few records that fit the log. Where little is known of it, many. */
const RIVAL_RECORDS = { few: 3, many: 16 };
const MOST_RIVALS = 4;
/** A clock of whole seconds moves on within this many records. */
const ONE_SECOND_RECORDS = 1 << 16;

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
    for (const one of rivalsFrom(rival, holder, probe, patch, report)) {
      if (overrules(one, holder, probe, patch)) return damageBefore(rival, probe, patch);
    }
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

/** `first`, and where a further harm soon breaks its chain, the rivals that follow it in `holder`. */
function* rivalsFrom(
  first: Header,
  holder: Header,
  probe: Probe,
  patch: Patch,
  report: Place['report'],
): Generator<Header> {
  let rival: Header | undefined = first;
  for (let k = 0; rival && rival.position < holder.end && k < MOST_RIVALS; k++) {
    yield rival;
    const chain: Header[] = [...probe.chain(rival.position, RIVAL_RECORDS.many)];
    if (chain.length === RIVAL_RECORDS.many) return;
    rival = findRival(probe, { ...patch, start: chain[chain.length - 1].position + 1 }, report);
  }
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
  if (spills) return !keepsWholeSeconds(holder, probe);

  const isOnTick = holder.nsec >= TINY_NANOS || (holder.nsec === 0 && habits.tick === 1e9);
  const isTimely = habits.isInStep(holder) && isOnTick;
  if (!isTimely && !habits.standsStill) return true;
  if (isTimely && leadsTo(rival, holder, probe)) return false;
  // If only its size is wrong, the rival starts where its payload would have ended.
  if (habits.isFamiliar({ ...holder, size: offset })) return true;
  if (offset === 0) {
    const isTiny = holder.nsec > 0 && !isOnTick;
    return !isTimely && hasTime(holder) && (isTiny || !habits.isOrdinary(holder.id));
  }
  const soonest = habits.standsStill || habits.isYoung ? 0 : 1;
  // Until the clock is known, only records that are timed before the chain's next can be missing.
  const later = chain
    .filter((one) => !hasTime(holder) || stepBetween(holder, one) >= soonest)
    .filter((one) => !habits.isYoung || !after || stepBetween(one, after) >= 0);
  return !isTimely || !habits.isOrdinary(holder.id) || later.length >= few;
}

/** Whether the payload of `holder` is records from its first byte on, and `rival` a later one of them. */
function leadsTo(rival: Header, holder: Header, probe: Probe): boolean {
  for (const { end, nsec } of probe.chain(payloadStart(holder), Infinity)) {
    if (end >= rival.position) return end === rival.position && nsec >= TINY_NANOS;
  }
  return false;
}

/** Whether a header only seems to be read early: its clock moves on, or its chain ends the file. */
function keepsWholeSeconds(first: Header, probe: Probe): boolean {
  if (first.nsec > 0 || !seemsEarly(first.size, first.sec, first.nsec)) return false;
  for (const { end, size, sec, nsec } of probe.chain(first.position, ONE_SECOND_RECORDS)) {
    if (sec !== size) return nsec === 0 && sec >= first.sec && sec <= first.sec + 1;
    if (end === probe.fileSize) return true;
  }
  return false;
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
