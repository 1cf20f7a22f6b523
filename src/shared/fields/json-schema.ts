import type { Message } from '../profiles/profile';
import { type Group, isGroup, layoutOf, type Slot } from '../formats/struct/layout';
import type { ValueKind } from '../formats/struct/scalar';
import type { Json } from './to-json';

type Schema = Record<string, Json>;

const JSON_TYPES: Record<ValueKind, string> = {
  integer: 'integer',
  float32: 'number',
  float64: 'number',
  bool: 'boolean',
  int64: 'string',
  uint64: 'string',
  time: 'string',
  text: 'string',
  bytes: 'string',
};

/**
 * A JSON Schema of what `fieldsToJson` gives for sound values of this message. Each field has one
 * type, which is all that MCAP viewers accept, so an enum counts as a string.
 */
export function jsonSchemaOf(message: Message): Schema {
  return { title: message.name, ...groupSchema(layoutOf(message).root) };
}

function groupSchema({ slots }: Group): Schema {
  const properties = Object.fromEntries(slots.map((slot) => [slot.field.name, slotSchema(slot)]));
  return { type: 'object', properties };
}

function slotSchema({ content, count, field }: Slot): Schema {
  const element = isGroup(content)
    ? groupSchema(content)
    : { type: field.enum ? 'string' : JSON_TYPES[content.kind] };
  const description = [field.description, field.unit && `[${field.unit}]`]
    .filter(Boolean)
    .join(' ');
  return {
    ...(count === undefined ? element : { type: 'array', items: element }),
    ...(description && { description }),
  };
}
