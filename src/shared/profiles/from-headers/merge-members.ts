// Importing a changed header again: the layout is the header's, and what the user has added stays.

import { checkFields } from '../../formats/struct/check-fields';
import type { Field, Members } from '../../formats/struct/field';

/** What a user may say of a field besides where it lies. */
const REMARKS = ['name', 'unit', 'scale', 'add', 'description', 'optional'] as const;
/** How it is read. A user's correction lasts until the header changes one of these. */
const READING = ['type', 'count', 'size', 'bits'] as const;

export interface Merged {
  members: Members;
  /** What could not be kept, or was kept in doubt. */
  notes: string[];
}

/** A field with its chunk id, or its index. */
type Placed = [key: string, field: Field];

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const readsAlike = (a: Field, b: Field): boolean => READING.every((key) => isSame(a[key], b[key]));
const placedIn = (members?: Members): Placed[] =>
  Object.entries(members?.chunks ?? members?.fields ?? []);

function labelsOf(mine: Field, base: Field | undefined, next: Field): Field['enum'] {
  const own = Object.entries(mine.enum ?? {}).filter(([value, label]) =>
    base ? base.enum?.[value] !== label : !next.enum,
  );
  return own.length > 0 ? { ...next.enum, ...Object.fromEntries(own) } : next.enum;
}

class Merger {
  readonly notes: string[] = [];

  /** `base` is what the header gave the last time, if that is known. */
  group(mine: Members, base: Members | undefined, next: Members, path: string): Members {
    const [owns, bases, nexts] = [mine, base, next].map(placedIn);
    const [ownByName, baseByName] = [owns, bases].map(
      (all) => new Map(all.map((one) => [one[1].name, one])),
    );
    const placeOf = ([key, { offset, bits }]: Placed): string =>
      mine.chunks || offset === undefined ? key : `@${offset} ${bits?.[0]}`;
    const strangers = base ? owns.filter(([, { name }]) => !baseByName.has(name)) : [];
    const renamed = new Map(strangers.toReversed().map((one) => [placeOf(one), one]));
    const ownOf = (placed: Placed): Field | undefined =>
      (ownByName.get(placed[1].name) ?? renamed.get(placeOf(placed)))?.[1];

    const canLackOne = next.chunks || nexts.every(([, { offset }]) => offset !== undefined);
    /** From the user's fields to what they have become. */
    const became = new Map<Field, Field>();
    const merged = nexts.flatMap(([key, field]): Placed[] => {
      const earlier = baseByName.get(field.name);
      const own = earlier ? ownOf(earlier) : ownByName.get(field.name)?.[1];
      if (!own) return earlier && canLackOne ? [] : [[key, field]];
      became.set(own, this.field(own, earlier?.[1], field, path));
      return [[key, became.get(own)!]];
    });

    const fromHeader = new Set(bases.map(ownOf));
    // With no record of the last import, a user's field shows by not following the one before it.
    const isAdded = ([, own]: Placed, k: number): boolean =>
      !became.has(own) &&
      (base ? !fromHeader.has(own) : (own.offset ?? NaN) <= (owns[k - 1]?.[1].offset ?? NaN));
    const members = owns.filter((own, k) => !isAdded(own, k)).map(([, own]) => own);
    for (const { name } of members.filter((own) => !became.has(own)))
      this.notes.push(`${path}${name} is dropped: the header has no such member.`);
    const added = owns.filter(isAdded).flatMap(([key, own]): Placed[] => {
      const isTaken = merged.some(
        ([k, { name }]) => name === own.name || (next.chunks && k === key),
      );
      const moved = next.chunks ? own : movedAlong(own, members, became, merged);
      if (moved && !isTaken) return [[key, moved]];
      this.notes.push(`Your field ${path}${own.name} is dropped: the header has changed there.`);
      return [];
    });

    const nextByKey = new Map(nexts);
    const newNames = new Map(merged.map(([key, { name }]) => [nextByKey.get(key)?.name, name]));
    const counted = [...merged, ...added].map(([key, field]): Placed => {
      const count = typeof field.count === 'string' ? newNames.get(field.count) : undefined;
      return [key, count ? { ...field, count } : field];
    });
    return next.chunks
      ? { chunks: Object.fromEntries(counted) }
      : { fields: counted.map(([, field]) => field) };
  }

  private field(mine: Field, base: Field | undefined, next: Field, path: string): Field {
    const name = path + mine.name;
    const isOwn = (key: keyof Field): boolean =>
      base ? !isSame(mine[key], base[key]) : mine[key] !== undefined;
    const isCorrected = base !== undefined && !readsAlike(mine, base);
    const keepsReading =
      isCorrected && readsAlike(base, next) && Boolean(mine.type) === Boolean(next.type);
    if (isCorrected && !keepsReading && !readsAlike(mine, next))
      this.notes.push(`${name} is read as the header now says, not as you had corrected it.`);
    const keys = [...REMARKS.filter(isOwn), ...(keepsReading ? READING : [])];
    const merged: Field = {
      ...next,
      ...Object.fromEntries(keys.map((key) => [key, mine[key]])),
      ...(!mine.type && !next.type && this.group(mine, base, next, `${name}.`)),
      enum: labelsOf(mine, base, next),
    };
    if (base && base.offset === next.offset) merged.offset = mine.offset;
    const isScaled = (merged.scale ?? merged.add) !== undefined;
    if (isScaled && !mine.enum) merged.enum = undefined;

    if (
      merged.type &&
      checkFields({ fields: [{ ...merged, count: undefined }] }, false).length > 0
    ) {
      this.notes.push(`${name} is now of type ${next.type}, so your settings of it are dropped.`);
      return { ...next, name: mine.name };
    }
    if (
      next.unit !== undefined &&
      next.unit !== base?.unit &&
      (next.unit !== merged.unit || (base && isScaled))
    )
      this.notes.push(
        `${name} keeps your ${isScaled ? 'scale and ' : ''}unit; the header says ${next.unit}.`,
      );
    return merged;
  }
}

/** A field of the user's own, at its place in the member that it lies in. Undefined if that is gone. */
function movedAlong(
  own: Field,
  members: Field[],
  became: ReadonlyMap<Field, Field>,
  merged: Placed[],
): Field | undefined {
  const { offset = NaN } = own;
  const was = members.findLast((member) => (member.offset ?? NaN) <= offset);
  const now = was && became.get(was);
  if (!was || now?.offset === undefined) {
    const isUnchanged = merged.length === became.size && members.length === became.size;
    return isUnchanged ? own : undefined;
  }
  const moved = offset + now.offset - was.offset!;
  const isOvertaken = merged.some(([, one]) => one.offset! > now.offset! && one.offset! <= moved);
  const isResized = was.type !== now.type || !isSame(was.count, now.count) || was.size !== now.size;
  return isOvertaken || isResized ? undefined : { ...own, offset: moved };
}

/**
 * Merges a message as the user has it with what a header gives `next`. `base` is what the header gave
 * the last time; without it, every unit, scale and description of the message counts as the user's.
 */
export function mergeMembers(mine: Members, base: Members | undefined, next: Members): Merged {
  const merger = new Merger();
  const members: Members = JSON.parse(JSON.stringify(merger.group(mine, base, next, '')));
  const [mistake] = checkFields(members, false);
  if (!mistake) return { members, notes: merger.notes };
  return {
    members: next,
    notes: [`Your changes are dropped, since they no longer hold: ${mistake.message}.`],
  };
}
