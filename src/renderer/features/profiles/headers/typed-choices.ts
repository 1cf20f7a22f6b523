import { LogdeckError, toFailure } from '../../../../shared/errors';
import { parseIdRanges } from '../../../../shared/filter/parse-selection';
import type { HeaderOptions, LayoutKind } from '../../../../shared/formats/c/headers';
import {
  MAX_MESSAGE_IDS,
  type StructRow,
} from '../../../../shared/profiles/from-headers/struct-choice';
import { formatCount } from '../../../../shared/units';

/** What the user has changed of a struct's proposal. */
export interface Typed {
  ids?: string;
  layout?: LayoutKind;
}

/** A struct as it stands in the dialog. */
export interface Entry {
  row: StructRow;
  text: string;
  ids: number[];
  /** Undefined for a struct with a fault, unless the user has chosen one. */
  layout?: LayoutKind;
  /** What is wrong with `text`. */
  mistake?: string;
}

/** Rising ids, with runs as ranges: `1, 3-5`. */
export function formatIds(ids: number[]): string {
  const runs: [first: number, last: number][] = [];
  for (const id of ids) {
    const run = runs.at(-1);
    if (run?.[1] === id - 1) run[1] = id;
    else runs.push([id, id]);
  }
  return runs.map(([first, last]) => (last > first ? `${first}-${last}` : first)).join(', ');
}

export function parseIds(text: string): number[] {
  const list = text.replace(/[\s,]+$/, '');
  const ranges = list ? parseIdRanges(list) : [];
  if (ranges.flat().some((id) => (id | 0) !== id))
    throw new LogdeckError('usage', 'An id has 32 bits.');
  if (ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0) > MAX_MESSAGE_IDS)
    throw new LogdeckError('usage', `A message has at most ${formatCount(MAX_MESSAGE_IDS)} ids.`);
  const ids = ranges.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, k) => first + k),
  );
  return [...new Set(ids)].sort((a, b) => a - b);
}

export function entriesOf(rows: StructRow[], typed: ReadonlyMap<string, Typed>): Entry[] {
  const owners = new Map<number, string>();
  return rows.map((row) => {
    const own = typed.get(row.name);
    const text = own?.ids ?? formatIds(row.ids);
    const chosen = row.layouts.find(({ kind }) => kind === own?.layout);
    const layout = (chosen ?? (row.fault ? undefined : row.layouts[0]))?.kind;
    try {
      const ids = layout ? parseIds(text) : [];
      const shared = ids.find((id) => owners.has(id));
      for (const id of ids) if (!owners.has(id)) owners.set(id, row.name);
      const mistake =
        shared === undefined ? undefined : `${owners.get(shared)} has id ${shared} too.`;
      return { row, text, layout, ids, mistake };
    } catch (error) {
      return { row, text, layout, ids: [], mistake: toFailure(error).message };
    }
  });
}

/** Takes `-I`, `-D` and `-U` from a compiler's command line, and passes over the rest. */
export function parseFlags(
  text: string,
): Pick<HeaderOptions, 'includeFolders' | 'defines' | 'undefines'> {
  const flags = [...text.matchAll(/(?:^|\s)-([IDU])\s*((?:"[^"]*"|[^\s"])+)/g)];
  const valuesOf = (letter: string): string[] =>
    flags.filter((flag) => flag[1] === letter).map((flag) => flag[2].replaceAll('"', ''));
  return { includeFolders: valuesOf('I'), defines: valuesOf('D'), undefines: valuesOf('U') };
}
