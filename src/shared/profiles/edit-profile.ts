import { type Document, isAlias, isMap, isScalar, isSeq, parseDocument, visit } from 'yaml';
import { Decoder } from './decoder';
import { LogdeckError } from '../errors';
import { parseProfile, ProfileError } from './parse-profile';
import type { Field } from '../formats/struct/field';
import type { Message, Profile } from './profile';
import { PROFILE_VERSION } from './profile-schema';

/** A message for one id, or for several. */
export type NewMessage = Pick<Message, 'name' | 'fields' | 'chunks'> & { id: number | number[] };

export type ProfileEdit =
  /** Each replaces its id's message, if that has one. */
  | { kind: 'messages'; messages: NewMessage[] }
  /** `field.offset` counts from the body. `messageName` is for an id with no message yet. */
  | { kind: 'field'; id: number; messageName: string; field: Field };

export const EMPTY_PROFILE = `version: ${PROFILE_VERSION}\n`;

/** The profile's text after an edit, with its comments kept. Throws if that is no valid profile. */
export function editProfile(text: string, edit: ProfileEdit, origin?: string): string {
  const profile = parseProfile(text, origin);
  const document: Document = parseDocument(text, { uniqueKeys: false, merge: true });
  if (!isSeq(document.get('messages'))) document.set('messages', document.createNode([]));
  if (edit.kind === 'field') addField(document, profile, edit);
  else for (const message of edit.messages) putMessage(document, profile, message);
  const isJson = /^\s*\{\s*"/.test(text);
  const edited = isJson
    ? `${JSON.stringify(document, null, 2)}\n`
    : document.toString({ lineWidth: 0 });
  try {
    parseProfile(edited, origin);
  } catch (error) {
    // The lines of a text that will never be saved would only mislead.
    throw error instanceof ProfileError
      ? new LogdeckError('profile', error.problems[0].message)
      : error;
  }
  return edited;
}

function putMessage(document: Document, { messages }: Profile, message: NewMessage): void {
  const index = messages.findIndex(({ id }) => String(id) === String(message.id));
  const node = nodeOf(document, message);
  if (index < 0) return document.addIn(['messages'], node);
  detachAliases(document, document.getIn(['messages', index], true));
  document.setIn(['messages', index], node);
}

function addField(
  document: Document,
  profile: Profile,
  { id, messageName, field }: Extract<ProfileEdit, { kind: 'field' }>,
): void {
  const found = new Decoder(profile).messageOf(id);
  if (found?.chunks || found?.separator) {
    const kind = found.chunks ? 'a chunk stream' : 'a line of text';
    const tip = 'Add the field in the profile file.';
    throw new LogdeckError(
      'profile',
      `${found.name} is ${kind}, so its fields have no fixed bytes.`,
      tip,
    );
  }
  const fields = [...(found?.fields ?? []), field];
  const index = found && found.id !== 'any' ? profile.messages.indexOf(found) : -1;
  if (index < 0) return putMessage(document, profile, { id, name: messageName, fields });
  const path = ['messages', index, 'fields'];
  const list = document.getIn(path, true);
  if (!isSeq(list)) return document.setIn(path, nodeOf(document, fields));
  // Other messages that share this list must not get the field.
  if (list.anchor) detachAliases(document, list, [list.anchor]);
  list.add(nodeOf(document, field));
}

/** Spells out the aliases of anchors in `node`, which is about to change or go. */
function detachAliases(document: Document, node: unknown, anchors: string[] = []): void {
  if (isMap(node)) visit(node, { Value: (_, { anchor }) => void (anchor && anchors.push(anchor)) });
  visit(document, (_, alias) => {
    if (!isAlias(alias) || !anchors.includes(alias.source)) return undefined;
    return nodeOf(document, alias.resolve(document)?.toJS(document));
  });
}

/** Each plain field goes on one line, as people write them. */
function nodeOf(document: Document, value: unknown) {
  const node = document.createNode(value, { aliasDuplicateObjects: false });
  visit(node, {
    Map: (_, map) => void (map.flow = map.has('type')),
    Pair(_, { key }) {
      if (isScalar(key) && /^-?\d{1,15}$/.test(String(key.value))) key.value = Number(key.value);
    },
  });
  return node;
}
