import type { Format } from '../../fields/format';
import { nameSchema } from '../../fields/name-schema';
import { checkTypes } from '../typed/check-types';
import { type Member, typeShapes } from '../typed/type-shapes';
import { walkCodec } from '../typed/walk';
import { CdrReader } from './cdr-reader';
import { isBytes, primitiveOf, PRIMITIVES, type RosField, type RosType } from './types';

export interface Ros2Definition {
  /** The message's own type, then those that it uses. */
  ros2?: RosType[];
}

function memberOf(field: RosField): Member {
  const { name, type, count } = field;
  if (isBytes(field)) return { name, holds: { kind: 'bytes', type: `${type}[]` } };
  const kind = primitiveOf(type)?.kind;
  return { name, count, holds: kind ? { kind, type } : type };
}

/** A payload that is one ROS 2 message. */
export const ros2Format: Format<Ros2Definition> = {
  keys(z) {
    const count = z.union([z.int().min(1), z.literal('varies')], {
      error: 'Give the count as a number above 0, or as varies',
    });
    const field = z.strictObject({
      name: nameSchema(z),
      type: z.string(),
      count: count.optional(),
    });
    return {
      ros2: z.array(z.strictObject({ name: z.string(), fields: z.array(field) })).optional(),
    };
  },
  reads: ({ ros2 }) => ros2 !== undefined,
  check: (definition) => checkTypes(definition, 'ros2', definition.ros2 ?? [], PRIMITIVES),
  compile({ ros2 = [] }, rules) {
    const types = new Map(ros2.map(({ name, fields }) => [name, fields]));
    const [{ name }] = ros2;
    return walkCodec(
      typeShapes(name, (type) => types.get(type)?.map(memberOf) ?? []),
      rules,
      (walk, start, end) => new CdrReader(walk, types, start, end).read(name),
    );
  },
};
