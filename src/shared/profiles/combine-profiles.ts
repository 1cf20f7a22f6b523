import { NameTaker } from '../fields/distinct-names';
import { plural } from '../units';
import type { Include, Message, Profile, Section } from './profile';

/**
 * `own` with the messages of what it includes, each read by its own rules. The result needs no
 * other file. `warn` is told, with the include, of each name and id that two of them want.
 */
export function combineProfiles(
  own: Profile,
  parts: { include: Include; profile: Profile }[],
  warn: (include: Include, message: string) => void,
): Profile {
  const [messages, sections] = [[...own.messages], [...(own.sections ?? [])]];
  const formulas = [...(own.formulas ?? [])];
  const names = new NameTaker();
  for (const { name } of [...messages, ...formulas]) names.take(name);
  const owners = new Map<number, string>();

  for (const { include, profile } of parts) {
    const renamed: string[] = [];
    const nameOf = (wanted: string): string => {
      const name = names.take(wanted);
      if (name !== wanted) renamed.push(`${wanted} is ${name}`);
      return name;
    };
    const places = new Map<number | undefined, number>();
    const inner = profile.sections ?? [];
    const { framing, body } = profile;
    const placeOf = (section?: number): number => {
      const rules: Section = section === undefined ? { framing, body } : inner[section];
      const idOffset = (rules.idOffset ?? 0) + (include.idOffset ?? 0) || undefined;
      if (!places.has(section)) places.set(section, sections.push({ ...rules, idOffset }) - 1);
      return places.get(section) ?? 0;
    };
    // A profile that only frames is still the section of its device.
    if (inner.length === 0) placeOf(undefined);

    const lost: string[] = [];
    for (const given of profile.messages) {
      const message = adapted(given, include, nameOf(given.name), placeOf(given.section));
      const { idOffset = 0 } = sections[placeOf(given.section)];
      for (const id of Array.isArray(message.id) ? message.id.map((one) => one + idOffset) : []) {
        const owner = owners.get(id);
        if (owner) lost.push(`${id} is read as ${owner}, not as ${message.name}`);
        else owners.set(id, message.name);
      }
      messages.push(message);
    }
    for (const one of profile.formulas ?? []) formulas.push({ ...one, name: nameOf(one.name) });

    const tell = (cases: string[], noun: string, tip: string): void => {
      if (cases.length === 0) return;
      const count = plural(cases.length, noun);
      warn(
        include,
        `${include.from} shares ${count} with what comes before it: ${cases[0]}.${tip}`,
      );
    };
    tell(renamed, 'name', '');
    tell(lost, 'id', ' To keep them apart, record with an idOffset.');
  }
  return {
    ...own,
    include: undefined,
    framing: own.framing ?? sharedFraming(sections),
    sections,
    messages,
    formulas: formulas.length > 0 ? formulas : undefined,
  };
}

function adapted(message: Message, { id, bus }: Include, name: string, section: number): Message {
  return {
    ...message,
    name,
    section,
    id: message.id === 'any' && id !== undefined ? [id] : message.id,
    ...(message.signals && bus !== undefined && { bus }),
  };
}

/** Several DBCs of one bus, say, are still one stream. */
function sharedFraming(sections: Section[]): Profile['framing'] {
  const kinds = new Set(
    sections.map(({ framing, idOffset }) => JSON.stringify([framing, idOffset])),
  );
  return kinds.size === 1 && !sections[0].idOffset ? sections[0].framing : undefined;
}
