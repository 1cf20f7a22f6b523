import type { Shape } from './shape';
import type { Json } from './to-json';
import type { ValueKind } from './value';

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
 * A JSON Schema of what `fieldsToJson` gives for sound values of these fields. Each field has one
 * type, which is all that MCAP viewers accept, so an enum counts as a string.
 */
export function jsonSchemaOf(title: string, fields: Shape[]): Schema {
  return { title, ...groupSchema(fields) };
}

function groupSchema(fields: Shape[]): Schema {
  const properties = Object.fromEntries(fields.map((shape) => [shape.name, shapeSchema(shape)]));
  return { type: 'object', properties };
}

function shapeSchema(shape: Shape): Schema {
  const element =
    shape.kind === 'group'
      ? groupSchema(shape.fields)
      : { type: shape.labels ? 'string' : JSON_TYPES[shape.kind] };
  const description = [shape.description, shape.unit && `[${shape.unit}]`]
    .filter(Boolean)
    .join(' ');
  return {
    ...(shape.count === undefined ? element : { type: 'array', items: element }),
    ...(description && { description }),
  };
}
