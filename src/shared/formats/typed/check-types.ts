import type { Mistake } from '../../fields/problem';

interface NamedType {
  name: string;
  fields?: { name: string; type: string }[];
}

/** The keys of formats that cannot share a message with a list of types. */
const FOREIGN_KEYS = ['fields', 'chunks', 'separator', 'protobuf', 'ros2'];

/** Names that are given twice, and types that are given nowhere, in the list under `key`. */
export function checkTypes(
  definition: object,
  key: string,
  types: NamedType[],
  builtIn: object,
): Mistake[] {
  const mistakes: Mistake[] = FOREIGN_KEYS.filter((one) => one !== key && one in definition).map(
    (one) => ({ path: [one], message: `A ${key} message takes no ${one}` }),
  );
  const refuse = (message: string, ...path: PropertyKey[]) =>
    mistakes.push({ path: [key, ...path], message });
  const [known, seen] = [new Set(types.map(({ name }) => name)), new Set<string>()];
  if (!types[0]?.fields) refuse("The first type is the message's own, and needs fields");
  types.forEach(({ name, fields = [] }, t) => {
    if (seen.has(name)) refuse(`Another type is named ${name}`, t, 'name');
    seen.add(name);
    const names = new Set<string>();
    fields.forEach((field, f) => {
      if (names.has(field.name))
        refuse(`Another field of ${name} is named ${field.name}`, t, 'fields', f, 'name');
      names.add(field.name);
      if (!known.has(field.type) && !Object.hasOwn(builtIn, field.type))
        refuse(`There is no type ${field.type}`, t, 'fields', f, 'type');
    });
  });
  return mistakes;
}
