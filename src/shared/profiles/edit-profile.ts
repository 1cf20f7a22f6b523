import {
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  parseDocument,
  type Node,
  visit,
  type YAMLSeq,
} from 'yaml';
import { carryComments } from './carry-comments';
import { Decoder } from './decoder';
import { LogdeckError } from '../errors';
import { parseProfile, ProfileError } from './parse-profile';
import type { Field } from '../formats/struct/field';
import type { Message, Profile } from './profile';
import { PROFILE_VERSION } from './profile-schema';

/** A message for one id, or for several. */
export type NewMessage = Pick<Message, 'name' | 'fields' | 'chunks' | 'protobuf' | 'delimited'> & {
  id: number | number[];
};

export type ProfileEdit =
  /**
   * Each takes its ids from the messages that have them, and one that is left with none goes. Those
   * that `updates` names are rewritten where they stand, and keep their comments.
   */
  | { kind: 'messages'; messages: NewMessage[]; updates?: string[] }
  /** `field.offset` counts from the body. `messageName` is for an id with no message yet. */
  | { kind: 'field'; id: number; messageName: string; field: Field };

export const EMPTY_PROFILE = `version: ${PROFILE_VERSION}\n`;

/** The profile's text after an edit, with its comments kept. Throws if that is no valid profile. */
export function editProfile(text: string, edit: ProfileEdit, origin?: string): string {
  return changeDocument(text, origin, (document, profile) => {
    if (!isSeq(document.get('messages'))) document.set('messages', document.createNode([]));
    if (edit.kind === 'field') addField(document, profile, edit);
    else putMessages(document, profile, edit.messages, edit.updates);
  });
}

/** The same, for any change to the profile's document. */
export function changeDocument(
  text: string,
  origin: string | undefined,
  change: (document: Document, profile: Profile) => void,
): string {
  const profile = parseProfile(text, origin);
  const document: Document = parseDocument(text, { uniqueKeys: false, merge: true });
  change(document, profile);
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

function putMessages(
  document: Document,
  profile: Profile,
  messages: NewMessage[],
  updates: string[] = [],
): void {
  const list = document.get('messages') as YAMLSeq;
  const owners = new Map(
    messages.flatMap((message) => [message.id].flat().map((id) => [id, message])),
  );
  const waiting = new Set(messages);
  const successors = profile.messages.map(({ name }) => {
    const update = updates.includes(name) ? messages.find((each) => each.name === name) : undefined;
    if (update) waiting.delete(update);
    return update;
  });
  const nodes = profile.messages.map(({ id }, index) => {
    const ids = Array.isArray(id) ? id : [];
    const left = ids.filter((one) => !owners.has(one));
    const update = successors[index];
    if (!update && left.length === ids.length) return list.items[index];
    detachAliases(document, list.items[index]);
    const node = list.items[index];
    if (update) {
      const rewritten = nodeOf(document, update);
      carryComments(node, rewritten);
      return rewritten;
    }
    if (left.length > 0 && isMap(node)) {
      node.set('id', nodeOf(document, left.length > 1 ? left : left[0]));
      return node;
    }
    const heir = owners.get(ids[0]);
    return heir && waiting.delete(heir) ? nodeOf(document, heir) : undefined;
  });
  list.items = [
    ...nodes.filter(Boolean),
    ...[...waiting].map((message) => nodeOf(document, message)),
  ];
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
  if (index < 0) return putMessages(document, profile, [{ id, name: messageName, fields }]);
  const path = ['messages', index, 'fields'];
  const list = document.getIn(path, true);
  if (!isSeq(list)) return document.setIn(path, nodeOf(document, fields));
  // Other messages that share this list must not get the field.
  if (list.anchor) detachAliases(document, list, [list.anchor]);
  list.add(nodeOf(document, field));
}

/** Spells out the aliases of anchors in `node`, which is about to change or go. */
export function detachAliases(document: Document, node: unknown, anchors: string[] = []): void {
  if (isMap(node)) visit(node, { Value: (_, { anchor }) => void (anchor && anchors.push(anchor)) });
  visit(document, (_, alias) => {
    if (!isAlias(alias) || !anchors.includes(alias.source)) return undefined;
    return nodeOf(document, alias.resolve(document)?.toJS(document));
  });
}

/** Each plain field goes on one line, as people write them. */
export function nodeOf(document: Document, value: unknown): Node {
  const node = document.createNode(value, { aliasDuplicateObjects: false });
  visit(node, {
    Map: (_, map) => void (map.flow = map.has('type')),
    Seq: (_, list) => void (list.flow = list.items.every(isScalar)),
    Pair(_, { key }) {
      if (isScalar(key) && /^-?\d{1,15}$/.test(String(key.value))) key.value = Number(key.value);
    },
  });
  return node;
}
