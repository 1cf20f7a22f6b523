import { isCollection, isMap, visit, type Document, type YAMLMap, type YAMLSeq } from 'yaml';
import { LogdeckError } from '../errors';
import { findNode, isBranch, type FieldNode } from '../fields/field-node';
import { formatPath, type PathSteps } from '../fields/field-path';
import { INTEGER_TYPES, isOneOf, type FieldType } from '../fields/field-types';
import type { Field } from '../formats/struct/field';
import { Decoder } from './decoder';
import { changeDocument, detachAliases, nodeOf } from './edit-profile';
import { fieldTrail, type FieldStep } from './field-trail';
import { parseProfile } from './parse-profile';
import type { Profile } from './profile';

/** A field, and a record that has it. */
export interface FieldAt {
  steps: PathSteps;
  id: number;
  payload: Uint8Array;
}

type FieldChange = Pick<Field, 'name' | 'type' | 'scale' | 'unit'>;

type Collection = YAMLMap | YAMLSeq;

const hasLength = (type?: FieldType): boolean => type === 'text' || type === 'bytes';
const isFixed = ({ type, count, size, fields, chunks }: Field): boolean =>
  ![count, size].some((length) => typeof length === 'string') &&
  !(chunks || type === 'pistring' || type === 'pibytes') &&
  (fields ?? []).every(isFixed);

/** The child at `key`, spelt out where it was shared with other parts of the file. */
function ownChild(document: Document, parent: Collection, key: string | number): Collection {
  const place = isMap(parent) && !parent.has(key) && /^-?\d+$/.test(`${key}`) ? Number(key) : key;
  const node = parent.get(place, true);
  if (isCollection(node) && !(isMap(node) && node.has('<<'))) {
    if (node.anchor) detachAliases(document, node, [node.anchor]);
    return node as Collection;
  }
  detachAliases(document, node);
  const copy = nodeOf(document, parent.toJS(document)[key]);
  parent.set(place, copy);
  return copy as Collection;
}

/** The field's list, as a node that may be changed, and the way to the field. */
function locate(document: Document, profile: Profile, steps: PathSteps) {
  const written: { name: string }[] = document.toJS().messages ?? [];
  const index = written.findIndex(({ name }) => name === steps[0]);
  const trail = fieldTrail(profile, steps);
  if (index < 0 || !trail) {
    throw new LogdeckError('profile', `${formatPath(steps)} is not written in this profile.`);
  }
  const keys = ['messages', index, ...trail.flatMap(({ list, key }) => [list, key])];
  const nodes = [document.contents as Collection];
  for (const key of keys) nodes.push(ownChild(document, nodes.at(-1)!, key));
  const [list, node] = nodes.slice(-2);
  return { message: nodes[2], list, node, step: trail.at(-1)!, depth: trail.length };
}

function decodedIn(profile: Profile, { id, payload }: FieldAt): FieldNode[] {
  return new Decoder(profile).decode(id, payload)?.fields ?? [];
}

/** What must go or come along for the field to have another type or a scale. */
function implied(field: Field, { type, scale }: FieldChange, bytes?: number): Partial<Field> {
  const isWhole = isOneOf([...INTEGER_TYPES, 'integer'], type);
  const length = { count: hasLength(type) ? bytes : undefined, size: undefined };
  return {
    ...((!isWhole || scale !== undefined) && { enum: undefined, flags: undefined }),
    ...(!isWhole && type !== 'bool' && { bits: undefined }),
    ...(!/^[uif]\d|integer|decimal/.test(type ?? '') && { add: undefined }),
    ...(hasLength(type) !== hasLength(field.type) && bytes !== undefined && length),
  };
}

/** `rename` gives a formula's text with the field's new name. Throws if that is no valid profile. */
export function changeField(
  text: string,
  at: FieldAt,
  change: FieldChange,
  rename: (expression: string) => string,
): string {
  return changeDocument(text, undefined, (document, profile) => {
    const { message, list, node, step, depth } = locate(document, profile, at.steps);
    const { field } = step;
    const { name, type = field.type, scale, unit } = change;
    const { start = 0, end = 0 } = findNode(decodedIn(profile, at), at.steps.slice(1)) ?? {};
    const bytes = message.has('separator') ? undefined : end - start;
    const typed = { name, type, scale, unit };
    const changes = field.type ? { ...typed, ...implied(field, typed, bytes) } : { name };
    for (const [key, value] of Object.entries(changes)) {
      if (value === undefined) (node as YAMLMap).delete(key);
      else if (node.get(key) !== value) (node as YAMLMap).set(key, value);
    }
    if (name === field.name) return;

    visit(list, {
      Map(_, other) {
        for (const key of ['count', 'size'])
          if (other.get(key) === field.name) other.set(key, name);
      },
    });
    const { key = [] } = profile.messages.find((one) => one.name === at.steps[0])!;
    if (depth === 1 && key.includes(field.name)) {
      const renamed = key.map((other) => (other === field.name ? name : other));
      (message as YAMLMap).set('key', nodeOf(document, renamed));
    }
    profile.formulas?.forEach(({ of }, k) => {
      if (rename(of) !== of) document.setIn(['formulas', k, 'of'], rename(of));
    });
  });
}

/** Where the field after this one starts in its group, if that is the same in every record. */
function offsetAfter({ siblings, key }: FieldStep, nodes: FieldNode[], isText: boolean) {
  const before = siblings.slice(0, Number(key) + 1);
  if (!before.every(isFixed)) return undefined;
  if (isText) return before.reduce((at, { offset = at, count = 1 }) => offset + Number(count), 0);
  const [first, next] = [0, before.length].map((k) =>
    nodes.find(({ name }) => name === siblings[k].name),
  );
  return first && next && next.start - first.start + (siblings[0].offset ?? 0);
}

function placesOf(nodes: FieldNode[], parent: PathSteps): [PathSteps, string][] {
  return nodes.flatMap((node) => {
    const steps = [...parent, node.name];
    if (isBranch(node)) return placesOf(node.children, steps);
    return [[steps, `${formatPath(steps)} ${node.start} ${node.end}`] as [PathSteps, string]];
  });
}

/** Takes a field out, and leaves every other on its bytes. Throws if that cannot be done. */
export function removeField(text: string, at: FieldAt): string {
  const namesOf = (steps: PathSteps): PathSteps => steps.filter((step) => typeof step === 'string');
  const refuse = (): LogdeckError =>
    new LogdeckError(
      'profile',
      `Without ${formatPath(at.steps)}, other fields would be read from the wrong bytes.`,
      'Rename it to mark it as unused.',
    );
  const before = decodedIn(parseProfile(text), at);
  const edited = changeDocument(text, undefined, (document, profile) => {
    const { message, list, step } = locate(document, profile, at.steps);
    const next = step.list === 'fields' ? step.siblings[Number(step.key) + 1] : undefined;
    if (next && next.offset === undefined) {
      const own = at.steps.findLastIndex((one) => typeof one === 'string');
      const group = findNode(before, at.steps.slice(1, own));
      const nodes = group && isBranch(group) ? group.children : before;
      const offset = offsetAfter(step, nodes, message.has('separator'));
      if (offset === undefined) throw refuse();
      (ownChild(document, list, Number(step.key) + 1) as YAMLMap).set('offset', offset);
    }
    if (!list.delete(step.key)) list.delete(Number(step.key));
  });
  const removed = namesOf(at.steps.slice(1));
  const othersIn = (nodes: FieldNode[]): string[] =>
    placesOf(nodes, [])
      .filter(([steps]) => !removed.every((name, k) => namesOf(steps)[k] === name))
      .map(([, place]) => place);
  const after = new Set(othersIn(decodedIn(parseProfile(edited), at)));
  if (!othersIn(before).every((place) => after.has(place))) throw refuse();
  return edited;
}
