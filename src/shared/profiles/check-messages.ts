import type { Mistake } from '../fields/problem';
import { formatOf } from './formats';
import type { Message } from './profile';

/** Finds the mistakes that a well-shaped list of messages can still have. */
export function checkMessages(messages: Message[]): Mistake[] {
  const mistakes: Mistake[] = [];
  const names = new Set<string>();
  const owners = new Map<number | string, string>();
  messages.forEach((message, index) => {
    const path = ['messages', index];
    const refuse = (key: keyof Message, message: string) =>
      mistakes.push({ path: [...path, key], message });
    if (names.has(message.name)) refuse('name', `Another message is named ${message.name}`);
    names.add(message.name);
    for (const id of [message.id].flat()) {
      if (owners.has(id)) refuse('id', `Id ${id} already belongs to ${owners.get(id)}`);
      owners.set(id, message.name);
    }
    for (const mistake of formatOf(message).check(message)) {
      mistakes.push({ ...mistake, path: [...path, ...mistake.path] });
    }
  });
  return mistakes;
}
