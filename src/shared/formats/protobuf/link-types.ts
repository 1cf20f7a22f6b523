import { isScalar, type ProtoField, type ProtoType, type Scalar, SCALARS } from './types';

/** A field with what its type's name stands for: a `scalar`, or a `message`. */
export interface LinkedField extends ProtoField {
  scalar?: Scalar;
  labels?: Record<string, string>;
  /** Of a map, the pair of key and value that it is sent as. */
  message?: LinkedMessage;
}

/** By number, in the schema's order. */
export type LinkedMessage = Map<number, LinkedField>;

/** The messages among `types`, which have passed their checks, by name. */
export function linkTypes(types: ProtoType[]): Map<string, LinkedMessage> {
  const enums = new Map(types.map((type) => [type.name, type.enum]));
  const messages = new Map<string, LinkedMessage>();
  for (const { name, fields } of types) if (fields) messages.set(name, new Map());

  const link = (field: ProtoField): LinkedField => {
    const { type, mapKey } = field;
    if (mapKey) {
      const key = link({ name: 'key', number: 1, type: mapKey, implicit: true });
      const value = link({ name: 'value', number: 2, type, implicit: true });
      return { ...field, message: new Map([key, value].map((one) => [one.number, one])) };
    }
    if (isScalar(type)) return { ...field, scalar: SCALARS[type] };
    const message = messages.get(type);
    return message
      ? { ...field, message }
      : { ...field, scalar: SCALARS.int32, labels: enums.get(type) };
  };

  for (const { name, fields = [] } of types)
    for (const field of fields) messages.get(name)?.set(field.number, link(field));
  return messages;
}
