import { MAX_NESTING } from '../../limits';
import {
  BINARY_TYPES,
  COLUMN_TYPES,
  type FieldType,
  INTEGER_TYPES,
  isOneOf,
  NUMBER_TYPES,
  widthOf,
} from '../../fields/field-types';
import type { Mistake, Place } from '../../fields/problem';
import type { Field, Members } from './field';

const WHOLE: FieldType[] = [...INTEGER_TYPES, 'integer'];
const SCALABLE: FieldType[] = [...NUMBER_TYPES, 'integer', 'decimal'];

/** Options that only some types take. */
const TAKEN_BY: [option: keyof Field, types: FieldType[], what: string][] = [
  ['bits', [...INTEGER_TYPES, 'bool'], 'an integer or bool'],
  ['scale', SCALABLE, 'a number'],
  ['add', SCALABLE, 'a number'],
  ['enum', WHOLE, 'an integer'],
  ['flags', WHOLE, 'an integer'],
];

interface Context {
  mistakes: Mistake[];
  text: boolean;
  /** The fields so far of each enclosing group, innermost first. */
  scopes: Map<string, Field>[];
}

/** With `text`, the fields are the columns of a line. */
export function checkFields(members: Members, text: boolean): Mistake[] {
  const mistakes: Mistake[] = [];
  if (members.fields && members.chunks) {
    mistakes.push({ path: ['chunks'], message: 'Give fields or chunks, not both' });
  }
  checkGroup(members, [], { mistakes, text, scopes: [] });
  return mistakes;
}

function checkGroup({ fields, chunks }: Members, path: Place, outer: Context): void {
  const siblings = new Map<string, Field>();
  const context = { ...outer, scopes: [siblings, ...outer.scopes] };
  const { mistakes } = context;
  if (context.scopes.length > MAX_NESTING) {
    mistakes.push({ path, message: `Fields are nested more than ${MAX_NESTING} deep` });
    return;
  }
  if (chunks && context.text) {
    mistakes.push({ path: [...path, 'chunks'], message: 'A line of text has no chunks' });
  }
  for (const [key, field] of Object.entries(chunks ?? fields ?? [])) {
    const place = [...path, chunks ? 'chunks' : 'fields', key];
    const refuse = (option: keyof Field | undefined, message: string) =>
      mistakes.push({ path: option ? [...place, option] : place, message });
    if (siblings.has(field.name)) refuse('name', `Another field here is named ${field.name}`);
    checkField(field, context, refuse);
    if (!field.type) checkGroup(field, place, context);
    siblings.set(field.name, field);
  }
}

function checkField(
  field: Field,
  { text, scopes }: Context,
  refuse: (option: keyof Field | undefined, message: string) => void,
): void {
  const { type, bits } = field;
  if ([type, field.fields, field.chunks].filter(Boolean).length !== 1) {
    return refuse(undefined, `${field.name} needs exactly one of type, fields and chunks`);
  }
  if (field.fields?.length === 0) refuse('fields', 'A group needs at least one field');
  if (type && !isOneOf(text ? COLUMN_TYPES : BINARY_TYPES, type)) {
    const columns = `A column of text is one of ${COLUMN_TYPES.join(', ')}`;
    refuse('type', text ? columns : `The type ${type} is for a message with a separator`);
  }
  for (const [option, types, what] of TAKEN_BY) {
    if (field[option] === undefined || isOneOf(types, type)) continue;
    refuse(option, `Only ${what} takes ${option}`);
  }
  const room = 8 * ((type && widthOf(type)) ?? Infinity);
  if (bits && bits[0] + bits[1] > room) refuse('bits', `${type} has bits 0 to ${room - 1}`);
  if (field.scale === 0) refuse('scale', 'A scale of 0 would hide every value');
  if (field.enum && (field.scale ?? field.add) !== undefined) {
    refuse('enum', 'An enum cannot also have scale or add');
  }
  if (field.flags && (field.enum ?? field.scale ?? field.add) !== undefined) {
    refuse('flags', 'A bit mask cannot also have enum, scale or add');
  }
  if (field.size !== undefined && type && (text || (type !== 'text' && type !== 'bytes'))) {
    refuse('size', `The size of ${type} cannot be set; use count for an array`);
  }
  if (field.size === 0) refuse('size', 'A size must be above 0');
  const isMap = field.count === 'pimap' && !scopes.some((scope) => scope.has('pimap'));
  if (isMap && (text || field.fields?.length !== 2 || field.size !== undefined)) {
    refuse('count', 'A pimap is a group of two fields, its key and its value, with no size');
  }
  for (const option of isMap ? [] : (['count', 'size'] as const)) {
    const fault = countFault(field[option], scopes, text);
    if (fault) refuse(option, fault);
  }
}

function countFault(count: Field['count'], scopes: Context['scopes'], text: boolean) {
  if (typeof count !== 'string' || count === 'rest') return undefined;
  if (count === 'prefixed') return text ? 'A line of text has no int32 prefixes' : undefined;
  const source = scopes.find((scope) => scope.has(count))?.get(count);
  if (!source) return `No field named ${count} comes before this one`;
  const usable = isOneOf(WHOLE, source.type) && source.count === undefined;
  return usable ? undefined : `${count} is not a single integer`;
}
