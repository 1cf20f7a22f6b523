import type { Message } from '../profiles/profile';
import { type FieldNode, findNode, isBranch } from './field-node';
import type { PathSteps } from './field-path';
import { type Group, isGroup, layoutOf, type Slot } from '../formats/struct/layout';
import type { Value, ValueKind } from '../formats/struct/scalar';
import { nodeToJson } from './to-json';

/** An array of a fixed count gets a column for each value, if that makes no more than these. */
const MOST_COLUMNS_PER_ARRAY = 256;

/** One column of a message laid out as a table. */
export interface Column {
  /** `lat`, `pos.x`, `vel[2]`. */
  name: string;
  steps: PathSteps;
  /** An `enum` cell is its label, or its number as text. A `json` cell is a whole array as text. */
  kind: ValueKind | 'enum' | 'json';
  unit?: string;
}

export function columnsOf(message: Message): Column[] {
  return groupColumns(layoutOf(message).root).map((column) => ({
    ...column,
    name: column.name.slice(1),
  }));
}

/** Null where the record lacks the field. */
export function cellOf({ steps, kind }: Column, fields: FieldNode[]): Value | null {
  const node = findNode(fields, steps);
  if (!node) return null;
  if (isBranch(node)) return JSON.stringify(nodeToJson(node));
  return kind === 'enum' && node.value !== null ? (node.label ?? String(node.value)) : node.value;
}

function groupColumns({ slots }: Group): Column[] {
  return slots.flatMap((slot) => within(slot.field.name, slotColumns(slot)));
}

function slotColumns({ content, count, field }: Slot): Column[] {
  const whole = (kind: Column['kind']) => [{ name: '', steps: [], kind, unit: field.unit }];
  const element = isGroup(content)
    ? groupColumns(content)
    : whole(field.enum ? 'enum' : content.kind);
  if (count === undefined) return element;
  if (typeof count !== 'number' || count * element.length > MOST_COLUMNS_PER_ARRAY) {
    return whole('json');
  }
  return Array.from({ length: count }, (_, index) => within(index, element)).flat();
}

function within(step: string | number, columns: Column[]): Column[] {
  const prefix = typeof step === 'number' ? `[${step}]` : `.${step}`;
  return columns.map((column) => ({
    ...column,
    name: prefix + column.name,
    steps: [step, ...column.steps],
  }));
}
