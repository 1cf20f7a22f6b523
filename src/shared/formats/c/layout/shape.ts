import { MAX_NESTING, MAX_PAYLOAD_BYTES } from '../../../limits';
import { formatCount } from '../../../units';
import type { Count, Field } from '../../struct/field';
import { fault, type Place, type Remark } from '../model/remark';
import { type EnumType, MAX_FIELDS } from '../model/types';

/** The field that a value is, but for its name and place. */
export type Shape = Omit<Field, 'name'>;

/** How one value lies in a payload. */
export interface Form {
  shape: Shape;
  /** Undefined where that depends on the value. */
  size?: number;
  /** How many fields it spells out, at every depth. */
  weight: number;
  depth: number;
  warnings: Remark[];
}

export function leaf(shape: Shape, size?: number, warnings: Remark[] = []): Form {
  return { shape, size, weight: 1, depth: 0, warnings };
}

export function enumForm({ values, warnings }: EnumType, shape: Shape, size: number): Form {
  // Of several labels for one value, the first counts.
  const labels = Object.fromEntries(values.map(([label, value]) => [value, label]).reverse());
  const isLabelled = values.length > 0 && shape.type !== 'bool';
  const form = leaf(isLabelled ? { ...shape, enum: labels } : shape, size, warnings);
  return { ...form, weight: Math.ceil(values.length / 4) + 1 };
}

/** A form that holds `parts`, within the limits of a profile. */
export function group(
  at: Place,
  shape: Shape,
  size: number | undefined,
  parts: Form[],
  own: Remark[] = [],
): Form {
  const weight = parts.reduce((sum, part) => sum + part.weight, 1);
  const depth = parts.reduce((most, part) => Math.max(most, part.depth), 0) + 1;
  if (size !== undefined && !(size <= MAX_PAYLOAD_BYTES))
    throw fault(at, 'This is larger than a record can be.');
  if (weight > MAX_FIELDS) throw fault(at, `This has over ${formatCount(MAX_FIELDS)} fields.`);
  if (depth >= MAX_NESTING) throw fault(at, `This is nested more than ${MAX_NESTING} deep.`);
  const warnings = [...new Set([...own, ...parts.flatMap((part) => part.warnings)])];
  return { shape, size, weight, depth, warnings };
}

export const isEmpty = ({ shape }: Form): boolean => shape.fields?.length === 0;

/** Whether nothing but the payload's end says where the value ends. */
export function runsToEnd({ size, count, fields }: Shape): boolean {
  const last = fields?.at(-1);
  return size === 'rest' || count === 'rest' || (last !== undefined && runsToEnd(last));
}

/** A field is an array once only, so an array of arrays is one of groups that each hold `items`. */
export function repeated(at: Place, element: Form, count: Count): Form {
  const { shape, size } = element;
  const total = typeof count === 'number' && size !== undefined ? count * size : undefined;
  const isText = shape.type === 'text' && shape.size === undefined;
  const single = isText ? { type: shape.type, size: shape.count } : shape;
  const inner = single.count === undefined ? single : { fields: [{ name: 'items', ...shape }] };
  return group(at, { count, ...inner }, total, [element]);
}

/** A unit belongs to numbers, and not to labels, text or groups. */
export function withUnit(shape: Shape, unit: string | undefined): Shape {
  return unit && /^[iuf]\d/.test(shape.type ?? '') && !shape.enum ? { ...shape, unit } : shape;
}

/** Where a name repeats, the last field keeps it, as a derived class's member hides its base's. */
export function withDistinctNames<Item extends { field: Field; owner?: string }>(
  items: Item[],
): Item[] {
  const taken = new Set(items.map(({ field }) => field.name));
  const seen = new Map<string, number>();
  return items
    .toReversed()
    .map((item) => {
      const { name } = item.field;
      const uses = seen.get(name) ?? 0;
      seen.set(name, uses + 1);
      if (uses === 0) return item;
      let other = item.owner ? `${item.owner}_${name}` : `${name}_${uses + 1}`;
      while (taken.has(other)) other += '_';
      taken.add(other);
      return { ...item, field: { ...item.field, name: other } };
    })
    .reverse();
}
