import { toFailure } from '../errors';
import { parsePath } from '../fields/field-path';
import type { Mistake } from '../fields/problem';
import { valueShapeAt } from '../fields/shape';
import { formatOf } from './formats';
import type { Message, Profile } from './profile';

/** Finds the mistakes that a well-shaped list of messages can still have. */
export function checkMessages(messages: Message[], sections = 0): Mistake[] {
  const mistakes: Mistake[] = [];
  const names = new Set<string>();
  const owners = new Map<string, string>();
  messages.forEach((message, index) => {
    const path = ['messages', index];
    const refuse = (key: keyof Message, message: string) =>
      mistakes.push({ path: [...path, key], message });
    if (names.has(message.name)) refuse('name', `Another message is named ${message.name}`);
    names.add(message.name);
    const { section = -1 } = message;
    if (section >= sections) refuse('section', `There is no section ${section}`);
    for (const id of [message.id].flat()) {
      const owner = owners.get(`${section} ${id}`);
      if (owner) refuse('id', `Id ${id} already belongs to ${owner}`);
      owners.set(`${section} ${id}`, message.name);
    }
    const own = formatOf(message).check(message);
    for (const mistake of own.length > 0 ? own : checkKey(message)) {
      mistakes.push({ ...mistake, path: [...path, ...mistake.path] });
    }
  });
  return mistakes;
}

/** A formula's own mistakes are found where it is used, since its fields may have yet to be seen. */
export function checkFormulaNames({
  messages,
  formulas = [],
}: Pick<Profile, 'messages' | 'formulas'>): Mistake[] {
  const names = new Set(messages.map(({ name }) => name));
  return formulas.flatMap(({ name }, index) => {
    const isTaken = names.has(name);
    names.add(name);
    const message = `A message or another formula is named ${name}`;
    return isTaken ? [{ path: ['formulas', index, 'name'], message }] : [];
  });
}

function checkKey(message: Message): Mistake[] {
  if (!message.key) return [];
  const { fields } = formatOf(message).compile(message, []);
  return message.key.flatMap((path, k) => {
    try {
      valueShapeAt(fields, [message.name, ...(parsePath(path) ?? [path])]);
      return [];
    } catch (error) {
      return { path: ['key', k], message: toFailure(error).message };
    }
  });
}
