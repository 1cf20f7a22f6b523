import { Cursor } from '../cursor';
import type { IndexBuilder } from '../index-builder';
import type { Alarm } from '../part-index';
import { HELD_RECORDS } from './alarms';
import { Habits } from './habits';
import { headerOf, type Header } from './header';
import type { Probe } from './probe';
import { Trail } from './trail';

/** The indexed records that a log's clock is learnt from. */
const REMEMBERED_RECORDS = 64;
/** A header of this many bits is like the log. */
const LIKE_BITS = 2;
/** Odd headers before it are made up for first, as far as this. */
const MOST_OWED_BITS = -64;
/** Within this many usual steps of the log's clock, it need not make up for the odd ones before it. */
const CLOSE_STEPS = 1024;

/** A scan at an alarm, which has the first `records` of `builder` behind it. They end at `end`. */
export interface Place {
  probe: Probe;
  builder: IndexBuilder;
  records: number;
  end: number;
  report: (position: number) => void;
}

/** The stretch of a chain, around an alarm, that is unlike the log. */
export interface Patch {
  /** The last header that is like the log. It vouches for those before it, but not for its own size. */
  anchor?: Header;
  /** The headers that follow it. At a break, the last may run past the end of the file. */
  odd: Header[];
  /** The anchor and those. */
  headers: Header[];
  /** The header with which the chain is like the log again. */
  after?: Header;
  breakAt?: number;
  /** Where its records start and end, and the number of the first. */
  start: number;
  end: number;
  record: number;
  /** Those of the log up to the anchor: without it, and with it unless its size is in question. */
  before: Habits;
  habits: Habits;
}

/** Undefined if the headers at the alarm are like the log after all. */
export function findPatch(place: Place, alarm: Alarm): Patch | undefined {
  const { probe, builder } = place;
  const { indexed, chain } = recordsBefore(place, alarm);
  const first = place.records - chain.filter(({ position }) => position < place.end).length;
  const habitsWith = (count: number, last: Header[] = []): Habits => {
    const recent = [...indexed, ...chain.slice(0, count), ...last];
    const unindexed = recent.filter(({ position }) => position >= builder.end).length;
    return new Habits(builder.ids, builder.records, recent, unindexed);
  };

  const base = habitsWith(0);
  const trail = new Trail(base);
  // A file's first header is where one must be, which makes up for there being nothing to liken it to.
  let [anchor, bits] = [-1, base.recent.length === 0 ? 1 : 0];
  let after: Header | undefined;
  let breakAt: number | undefined;
  let position = chain[0]?.position ?? alarm.position;
  for (let k = 0, ahead = 0; ahead < HELD_RECORDS && position < probe.fileSize; k++) {
    const header = chain[k] ?? probe.header(position);
    if (!header || header.end > probe.fileSize) breakAt = position;
    if (!header) break;
    const own = trail.add(header);
    bits = Math.max(MOST_OWED_BITS, bits + own);
    const isClose = base.isInStep(header, CLOSE_STEPS * base.usualStep);
    // A header that leaps from the log's clock needs another to bear it out.
    const isBorneOut = anchor < k - 1 || base.isInStep(header);
    const isLike = (bits > LIKE_BITS && isBorneOut) || (own > LIKE_BITS && isClose);
    const isPast =
      position > alarm.position || (position === alarm.position && alarm.cause === 'time');
    if (isLike && isPast && anchor === k - 1 && alarm.cause === 'time') return undefined;
    if (isLike && isPast) {
      [after, breakAt] = [header, undefined];
      break;
    }
    chain[k] = header;
    if (isLike) [anchor, bits] = [k, 0];
    if (breakAt !== undefined) break;
    if (position >= alarm.position) ahead++;
    position = header.end;
  }
  if (position === probe.fileSize || (chain.at(-1)?.end ?? 0) > probe.fileSize) probe.sawEnd = true;
  // The chain is followed this far only to see it come right; a later break has an alarm of its own.
  if (alarm.cause === 'break') breakAt = alarm.position;

  const before = habitsWith(Math.max(0, anchor));
  const last: Header | undefined = chain[anchor];
  const learnt = last ? [trustedPart(last, before, probe.fileSize)] : [];
  return {
    anchor: last,
    odd: chain.slice(anchor + 1),
    headers: chain.slice(Math.max(0, anchor)),
    after,
    breakAt,
    start: chain[Math.max(0, anchor)]?.position ?? alarm.position,
    end: position,
    record: first + Math.max(0, anchor),
    before,
    habits: last ? habitsWith(anchor, learnt) : before,
  };
}

/** What may be learnt from the anchor: its time, and its id and size unless damage may have made them. */
function trustedPart(anchor: Header, habits: Habits, fileSize: number): Header {
  const isSized =
    anchor.end <= fileSize && !habits.isOutgrown(anchor) && !habits.hasOddSize(anchor);
  const model = habits.recent.at(-1);
  if (isSized && (!model || habits.isOrdinary(anchor.id))) return anchor;
  return { ...anchor, id: model?.id ?? anchor.id, size: model?.size ?? 1 };
}

/** The records that are beyond question, and the chain that leads from them to the alarm. */
function recordsBefore(
  { probe, builder, records, end }: Place,
  alarm: Alarm,
): { indexed: Header[]; chain: Header[] } {
  const chain: Header[] = [];
  for (const header of probe.chain(end, HELD_RECORDS)) {
    if (header.position >= alarm.position) break;
    chain.push(header);
  }
  const part = { file: 'The log', index: builder.view, offset: 0n, first: 0 };
  const from = Math.max(0, records - REMEMBERED_RECORDS - HELD_RECORDS + chain.length);
  const cursor = new Cursor([part], () => probe.source, from, records);
  const indexed: Header[] = [];
  while (cursor.next()) {
    indexed.push(headerOf(cursor.position, cursor.id, cursor.size, cursor.sec, cursor.nsec));
  }
  // As a file grows, its last records are indexed at once. They are judged as if they had been held.
  while (alarm.cause !== 'size' && chain.length < HELD_RECORDS) {
    const last = indexed.at(-1);
    if (last?.end !== (chain[0]?.position ?? end)) break;
    chain.unshift(last);
    indexed.pop();
  }
  return { indexed, chain };
}
