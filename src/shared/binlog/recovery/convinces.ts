import type { Habits } from './habits';
import { hasTime, type Header } from './header';
import type { Probe } from './probe';
import { Trail } from './trail';

const HOPELESS_BITS = -36;
const ENDS_FILE_BITS = 12;
/** A chain that is still not hopeless after this many headers convinces too. */
const WEIGHED_RECORDS = 64;
/** A chain has shown its own habits by this many. */
const OPENING_RECORDS = 6;
/** False headers lead into a chain that is read early within this many. */
const LEAD_IN_RECORDS = 3;

/**
 * Whether the chain from `first` gathers `needed` bits with its headers before `end`, and `first` is
 * a true part of it.
 */
export function convinces(
  probe: Probe,
  habits: Habits,
  first: Header,
  needed: number,
  end: number,
): boolean {
  const isEarly = (header: Header): boolean =>
    habits.isReadEarly(header) && probe.header(header.position + 4) !== undefined;
  if (isEarly(first)) return false;
  const isFamiliar = habits.isFamiliar(first);
  const trail = new Trail(habits);
  let bits = trail.add(first);
  if (bits >= needed && isFamiliar) return true;
  for (let last = first; bits < needed && trail.headers.length < WEIGHED_RECORDS;) {
    if (last.end === probe.fileSize && bits + ENDS_FILE_BITS >= needed) break;
    const next = bits > HOPELESS_BITS && last.end < end && probe.header(last.end);
    if (!next) return false;
    bits += trail.add((last = next));
  }
  const ahead = [...probe.chain(first.end, WEIGHED_RECORDS)];
  if (!isFamiliar && ahead.slice(0, LEAD_IN_RECORDS).some(isEarly)) return false;
  const endsWell = isFamiliar || ahead.length > 0 || first.end === probe.fileSize;
  return (
    endsWell && earnsItsPlace(habits, first, ahead) && (isFamiliar || isWhole(habits, first, ahead))
  );
}

/** A false header may lead into the real chain, which then does better without it. */
function earnsItsPlace(habits: Habits, first: Header, ahead: Header[]): boolean {
  const opening = ahead.slice(0, OPENING_RECORDS);
  const restartsClock = !hasTime(first) && opening.length > 0 && !habits.isInStep(opening[0]);
  if (restartsClock && opening.some(({ id, size }) => id === first.id && size === first.size)) {
    return true;
  }
  const weigh = (headers: Header[]): number => {
    const trail = new Trail(habits);
    return headers.reduce((bits, header) => bits + trail.add(header), 0);
  };
  return weigh([first, ...opening]) >= weigh(opening) - 1;
}

/** Damage that ends within a header leaves an id or a size that the records ahead do not bear out. */
function isWhole(habits: Habits, first: Header, ahead: Header[]): boolean {
  const { id, size } = first;
  const twins = ahead.filter((other) => other.id === id);
  if (habits.hasWrongSize(first)) return twins.some((twin) => twin.size === size);
  if (habits.isOutgrown(first) && !ahead.some((other) => 4 * other.size >= size)) return false;
  if (twins.length > 0 || habits.sizesOf(id)) return true;

  // An id that is seen nowhere else passes only where new ones keep coming.
  const ids = ahead.map((header) => header.id);
  if (id < Math.min(1, habits.leastId, ...ids) || id > 2 * Math.max(habits.mostId, ...ids))
    return false;
  if (ahead.length < OPENING_RECORDS) return habits.novelty > 1 / 4;
  return (
    new Set(ids.filter((other) => !habits.sizesOf(other))).size > Math.max(4, ahead.length / 8)
  );
}
