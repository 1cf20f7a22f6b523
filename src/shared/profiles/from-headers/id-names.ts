// Which constants of a header name the id of which struct: `ID_NAV` or `Nav::Id` for `struct Nav`.

import type { Headers } from '../../formats/c/headers';

const ID_WORDS = new Set(
  'id ids msg msgs msgid message messages packet packets pkt type types kind log binlog rec record channel topic'.split(
    ' ',
  ),
);
/** What the names of structs and constants are dressed in. */
const FILLERS = new Set([...ID_WORDS, ...'data struct t s k e c'.split(' ')]);
/** A constant with such a word measures its struct, and does not name it. */
const MEASURES = new Set('size len length count num max min version port mask bytes'.split(' '));

export interface IdName {
  constant: string;
  id: number;
  struct: string;
  /** Of two names for one id, the stronger counts. */
  strength: number;
  /** Whether it says both "id" and the struct's whole name, so that it needs no records to bear it out. */
  isPlain: boolean;
}

const SCOPED = 2000;
const WHOLE = 1000;

function wordsOf(name: string): string[] {
  const words = name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? [];
  return words.map((word) => word.toLowerCase());
}

const lastOf = (qualified: string): string => qualified.split('::').at(-1)!;
const telling = (words: string[]): string[] => words.filter((word) => !FILLERS.has(word));

/** Each run of neighbouring words, joined, since `GPSFIX` and `GpsFix` are one name. */
function runsOf(words: string[]): string[] {
  return words.flatMap((_, from) =>
    words.slice(from).map((_, k) => words.slice(from, from + k + 1).join('')),
  );
}

function group(pairs: [key: string, struct: string][]): Map<string, Set<string>> {
  const groups = new Map<string, Set<string>>();
  for (const [key, struct] of pairs) groups.set(key, (groups.get(key) ?? new Set()).add(struct));
  return groups;
}

export function idNames({ structs, enums, constants }: Headers): IdName[] {
  const spellings = structs.flatMap(({ name, qualifiedNames }) =>
    qualifiedNames.map((qualified) => {
      const words = wordsOf(lastOf(qualified)).slice(0, 12);
      return { name, qualified, words: telling(words).length > 0 ? telling(words) : words };
    }),
  );
  const byScope = group(spellings.map(({ qualified, name }) => [qualified, name]));
  const byWhole = group(spellings.map(({ words, name }) => [words.join(''), name]));
  const byRun = group(
    spellings.flatMap(({ words, name }) =>
      runsOf(words).map((run): [string, string] => [run, name]),
    ),
  );
  const candidates = [
    ...enums.flatMap(({ name, values }) => values.map((value) => ({ ...value, owner: name }))),
    ...constants.map((constant) => ({ ...constant, owner: '' })),
  ];

  return candidates.flatMap(({ name: constant, value: id, owner }) => {
    const words = wordsOf(lastOf(constant)).slice(0, 12);
    if (id <= 0 || id >= 2 ** 31 || words.some((word) => MEASURES.has(word))) return [];
    const scope = constant.split('::').slice(0, -1).join('::');
    const saysId = [...words, ...wordsOf(lastOf(owner)), ...wordsOf(lastOf(scope))].some((word) =>
      ID_WORDS.has(word),
    );
    const own = telling(words);
    const naming = (found: Set<string> | undefined, strength: number): IdName[] =>
      [...(found ?? [])].map((struct) => {
        const isPlain = saysId && strength >= WHOLE && found?.size === 1;
        return { constant, id, struct, strength, isPlain };
      });
    if (own.length === 0) {
      const outer = scope === owner ? owner.split('::').slice(0, -1).join('::') : scope;
      const inside = saysId ? naming(byScope.get(outer), SCOPED) : [];
      return inside.length > 0 ? inside : naming(byWhole.get(words.at(-1) ?? ''), WHOLE);
    }
    const whole = naming(byWhole.get(own.join('')), WHOLE);
    if (whole.length > 0 || !saysId) return whole;
    return [
      ...runsOf(own).flatMap((run) => naming(byWhole.get(run), run.length + 1)),
      ...naming(byRun.get(own.join('')), 1),
    ];
  });
}
