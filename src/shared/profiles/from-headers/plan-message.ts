import type { Members } from '../../formats/struct/field';
import type { NewMessage } from '../edit-profile';
import type { Message } from '../profile';
import { mergeMembers } from './merge-members';
import type { StructPlan } from './struct-choice';

/** What a header gave a profile the last time. */
export interface ImportedStruct extends Members {
  struct: string;
  ids: number[];
}

const namesIn = ({ fields, chunks }: Members): string[] =>
  Object.values(chunks ?? fields ?? []).map(({ name }) => name);

/** Half of the fields of the last import are still there. */
function descendsFrom(message: Message, last: ImportedStruct): boolean {
  const [own, given] = [new Set(namesIn(message)), namesIn(last)];
  return given.filter((name) => own.has(name)).length * 2 >= given.length;
}

/** The message that was made from a struct. The user may have renamed it since. */
export function messageFrom(
  struct: string,
  messages: Message[],
  last?: ImportedStruct,
): Message | undefined {
  const isRenamed = (message: Message): boolean =>
    last !== undefined && String(message.id) === String(last.ids) && descendsFrom(message, last);
  return messages.find(({ name }) => name === struct) ?? messages.find(isRenamed);
}

/** The same for equal data, whatever the order of its keys. */
const canonical = (data: unknown): string =>
  JSON.stringify(data, (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value,
  );

/** The message that a struct becomes among a profile's `messages`, and what that costs. */
export function planMessage(
  next: ImportedStruct,
  messages: Message[],
  last?: ImportedStruct,
): Omit<StructPlan, 'misfits' | 'hasRecords'> & { message: NewMessage; isNew?: boolean } {
  const { struct, ids, fields, chunks } = next;
  const mine = messageFrom(struct, messages, last);
  const wanted = new Set(ids);
  const replaces = messages.flatMap((other) => {
    const lost =
      other === mine || !Array.isArray(other.id) ? [] : other.id.filter((id) => wanted.has(id));
    return lost.length > 0 ? { message: other.name, ids: lost } : [];
  });
  const id = ids.length === 1 ? ids[0] : ids;
  if (!mine)
    return {
      struct,
      replaces,
      notes: [],
      isNew: true,
      message: { id, name: struct, fields, chunks },
    };

  const isAlike = chunks ? mine.chunks : mine.fields && mine.separator === undefined;
  const { members, notes } = isAlike
    ? mergeMembers(mine, last && descendsFrom(mine, last) ? last : undefined, { fields, chunks })
    : {
        members: { fields, chunks },
        notes: namesIn(mine).length > 0 ? ['All of its fields are replaced.'] : [],
      };
  const kept = isAlike ? mine : { name: mine.name, description: mine.description };
  const message = Object.assign({ id }, kept, members, { id });
  const isSame = canonical({ ...message, id: ids }) === canonical(mine);
  return { struct, updates: isSame ? undefined : mine.name, replaces, notes, message };
}
