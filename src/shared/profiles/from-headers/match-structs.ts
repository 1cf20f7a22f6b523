import type { Headers, HeaderStruct, StructLayout } from '../../formats/c/headers';
import { noProgress, type Progress } from '../../progress';
import type { BodyRule } from '../../fields/body';
import { type IdSample, LayoutReader } from './fit';
import { type IdName, idNames } from './id-names';

export interface StructMatch {
  struct: HeaderStruct;
  /** Its own layout, unless only another decodes its records. */
  layout?: StructLayout;
  /** The ids that it is proposed for. */
  ids: number[];
  /** Why: the profile has it so, a constant says so, or it alone decodes their records. */
  basis?: 'profile' | 'name' | 'fit';
  /** The constants that name its ids, also those whose records it does not decode. */
  names: IdName[];
  /** The ids whose records that layout decodes exactly. */
  fitting: number[];
}

export interface MatchSetting {
  samples: IdSample[];
  body: BodyRule[];
  /** The ids of the messages that the profile has made from these structs, by struct. */
  imported: ReadonlyMap<string, number[]>;
  /** All ids that the profile has a message for. A fit alone never takes one. */
  taken: ReadonlySet<number>;
}

/** For each id, the names that no other struct rivals. */
function strongest(names: IdName[]): IdName[] {
  const best = new Map<number, IdName[]>();
  for (const name of names) {
    const [leader] = best.get(name.id) ?? [];
    if (!leader || name.strength > leader.strength) best.set(name.id, [name]);
    else if (name.strength === leader.strength) best.get(name.id)!.push(name);
  }
  const isUnrivalled = (all: IdName[]): boolean =>
    all.every(({ struct }) => struct === all[0].struct);
  return [...best.values()].filter(isUnrivalled).map(([first]) => first);
}

/** Proposes ids for structs. Where two could have an id, neither gets it. */
export function matchStructs(
  headers: Headers,
  { samples, body, imported, taken }: MatchSetting,
  progress: Progress = noProgress,
): StructMatch[] {
  const present = new Set(samples.map(({ id }) => id));
  const allNames = idNames(headers);
  const fittingIds = (layout?: StructLayout, among = samples): number[] => {
    const reader = layout && new LayoutReader(layout, body);
    return among.filter((sample) => reader?.fits(sample)).map(({ id }) => id);
  };
  const matches = headers.structs.map((struct, k): StructMatch => {
    progress(k / headers.structs.length);
    const names = allNames.filter((name) => name.struct === struct.name);
    const meant = new Set(imported.get(struct.name) ?? names.map(({ id }) => id));
    const records = samples.filter(({ id }) => meant.has(id));
    const serves = (layout: StructLayout): boolean => fittingIds(layout, records).length > 0;
    const layout =
      struct.layout && ([struct.layout, ...struct.alternatives].find(serves) ?? struct.layout);
    return { struct, layout, ids: [], names, fitting: fittingIds(layout) };
  });

  const byName = new Map(matches.map((match) => [match.struct.name, match]));
  const given = new Set<number>();
  const give = (match: StructMatch | undefined, id: number, basis: StructMatch['basis']): void => {
    if (!match?.layout || given.has(id)) return;
    given.add(id);
    match.ids.push(id);
    match.basis ??= basis;
  };

  const isBorneOut = ({ id, struct, isPlain }: IdName): boolean =>
    present.has(id) ? byName.get(struct)!.fitting.includes(id) : isPlain && !taken.has(id);
  // A plain name that the records contradict points at a wrong target or an old header, not at another struct.
  const credible = allNames.filter((name) => name.isPlain || isBorneOut(name));
  const named = strongest(credible);
  // A changed header may have renumbered its ids, so only a plain name stands over the profile.
  for (const name of named.filter((each) => each.isPlain && isBorneOut(each)))
    give(byName.get(name.struct), name.id, 'name');
  for (const [struct, ids] of imported)
    for (const id of ids) give(byName.get(struct), id, 'profile');
  for (const name of named.filter(isBorneOut)) give(byName.get(name.struct), name.id, 'name');

  const spoken = new Set([...taken, ...named.map(({ id }) => id)]);
  const free = matches.filter(
    ({ struct, ids, names }) =>
      !struct.isMember && ids.length === 0 && !names.some((name) => name.isPlain),
  );
  for (const id of present) {
    const fitting = spoken.has(id) ? [] : free.filter((match) => match.fitting.includes(id));
    if (fitting.length === 1) give(fitting[0], id, 'fit');
  }
  for (const match of matches) {
    match.ids.sort((a, b) => a - b);
    match.names = match.names.filter((name) => named.includes(name));
  }
  return matches;
}
