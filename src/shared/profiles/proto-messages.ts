import { LogdeckError } from '../errors';
import { spellableName } from '../fields/distinct-names';
import type { TypeCatalog } from '../formats/protobuf/type-catalog';
import type { Message } from './profile';

/** The records of `ids` hold a message of `type`: its full name, or the end of that. */
export interface TypeChoice {
  type: string;
  ids: number[];
}

export type ProtoMessage = Pick<Message, 'name' | 'protobuf' | 'delimited'> & { id: number[] };

const lastName = (type: string): string => type.replace(/^.*\./, '');

/** Each is named as its type, without the package unless two would then be alike. */
export function protoMessages(
  catalog: TypeCatalog,
  choices: TypeChoice[],
  delimited = false,
): ProtoMessage[] {
  const chosen = new Map<string, Set<number>>();
  const owners = new Map<number, string>();
  for (const choice of choices) {
    const type = catalog.find(choice.type);
    chosen.set(type, new Set([...(chosen.get(type) ?? []), ...choice.ids]));
    for (const id of choice.ids) {
      const owner = owners.get(id) ?? type;
      if (owner !== type)
        throw new LogdeckError('usage', `${owner} and ${type} both have id ${id}.`);
      owners.set(id, type);
    }
  }
  const names = [...chosen.keys()].map(lastName);
  return [...chosen].map(([type, ids], k) => ({
    id: [...ids],
    name: spellableName(names.indexOf(names[k]) === names.lastIndexOf(names[k]) ? names[k] : type),
    ...(delimited && { delimited }),
    protobuf: catalog.typesOf(type),
  }));
}
