import type { Format } from '../../fields/format';
import { nameSchema } from '../../fields/name-schema';
import type { Mistake } from '../../fields/problem';
import { WireCursor, WireType } from '../../framing/protobuf-wire';
import { checkTypes } from '../typed/check-types';
import { type Member, typeShapes } from '../typed/type-shapes';
import { walkCodec } from '../typed/walk';
import { type LinkedField, linkTypes } from './link-types';
import { readMessage } from './read-message';
import { isScalar, MAX_FIELD_NUMBER, type ProtoType, SCALARS } from './types';

export interface ProtobufDefinition {
  /** The message's own type, then those that it uses. */
  protobuf?: ProtoType[];
  /** Each payload begins with its size, as a varint. */
  delimited?: boolean;
}

function checkFields({ name, fields = [] }: ProtoType, index: number): Mistake[] {
  const numbers = new Set<number>();
  return fields.flatMap(({ number, mapKey, repeated, implicit, oneof }, k) => {
    const message = [
      (number < 1 || number > MAX_FIELD_NUMBER) && `${number} is no field's number`,
      numbers.has(number) && `Another field of ${name} has the number ${number}`,
      mapKey !== undefined && !isScalar(mapKey) && `A map's keys cannot be ${mapKey}`,
      [mapKey, repeated, implicit, oneof].filter(Boolean).length > 1 &&
        'A field has at most one of mapKey, repeated, implicit and oneof',
    ].find(Boolean);
    numbers.add(number);
    return message ? { path: ['protobuf', index, 'fields', k], message } : [];
  });
}

function memberOf(field: LinkedField): Member {
  const { name, type, repeated, mapKey } = field;
  const { scalar, labels } = (mapKey && field.message?.get(2)) || field;
  const holds = scalar ? { kind: scalar.kind, type, labels } : type;
  return { name, holds, count: repeated ? 'varies' : undefined, isMap: mapKey !== undefined };
}

/** Where the message begins, if the bytes are a size and then exactly that many. */
function afterSize(bytes: Uint8Array, start: number, end: number): number | undefined {
  const cursor = new WireCursor(bytes, start, end);
  return cursor.value(WireType.sized) && cursor.to === end ? cursor.from : undefined;
}

/** A payload that is one protobuf message. */
export const protobufFormat: Format<ProtobufDefinition> = {
  keys(z) {
    const field = z.strictObject({
      name: nameSchema(z),
      number: z.int(),
      type: z.string(),
      repeated: z.boolean().optional(),
      mapKey: z.string().optional(),
      oneof: z.string().optional(),
      implicit: z.boolean().optional(),
    });
    const type = z.strictObject({
      name: z.string(),
      fields: z.array(field).optional(),
      enum: z.record(z.string().regex(/^-?\d{1,10}$/), z.string()).optional(),
    });
    return { protobuf: z.array(type).optional(), delimited: z.boolean().optional() };
  },
  reads: ({ protobuf, delimited }) => protobuf !== undefined || delimited !== undefined,
  check(definition) {
    const { protobuf: types } = definition;
    if (!types) return [{ path: ['delimited'], message: 'Only a protobuf message is delimited' }];
    return [...checkTypes(definition, 'protobuf', types, SCALARS), ...types.flatMap(checkFields)];
  },
  compile({ protobuf: types = [], delimited }, rules) {
    const messages = linkTypes(types);
    const [own] = messages.values();
    const membersOf = (type: string) => [...(messages.get(type)?.values() ?? [])].map(memberOf);
    return walkCodec(typeShapes(types[0].name, membersOf), rules, (walk, start, to) => {
      const from = delimited ? afterSize(walk.bytes, start, to) : start;
      if (from === undefined) walk.fail('does not begin with its size');
      const fields = from === undefined ? [] : readMessage(walk, own, [{ from, to }]);
      if (walk.error && !delimited && afterSize(walk.bytes, start, to) !== undefined)
        walk.error += ' It seems to begin with its size, which needs "delimited: true".';
      return fields;
    });
  },
};
