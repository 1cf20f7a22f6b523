import type { PathSteps } from './field-path';
import type { Shape } from './shape';
import type { ValueKind } from './value';

/** An array of a fixed count gets a column for each value, if that makes no more than these. */
const MOST_COLUMNS_PER_ARRAY = 256;

/** One column of a message laid out as a table. */
export interface Column {
  /** `lat`, `pos.x`, `vel[2]`. */
  name: string;
  steps: PathSteps;
  /** A `json` cell is a whole array, or a group of unlisted fields, as text. */
  kind: ValueKind | 'json';
  /** Makes each cell text: the value's label, or else its number. */
  labels?: Record<string, string>;
}

export function columnsOf(fields: Shape[]): Column[] {
  return groupColumns(fields).map((column) => ({ ...column, name: column.name.slice(1) }));
}

function groupColumns(fields: Shape[]): Column[] {
  return fields.flatMap((shape) => within(shape.name, shapeColumns(shape)));
}

function shapeColumns(shape: Shape): Column[] {
  const { count } = shape;
  if (shape.kind === 'group' && shape.unlisted) return [{ name: '', steps: [], kind: 'json' }];
  const element =
    shape.kind === 'group'
      ? groupColumns(shape.fields)
      : [{ name: '', steps: [], kind: shape.kind, labels: shape.labels }];
  if (count === undefined) return element;
  if (count === 'varies' || count * element.length > MOST_COLUMNS_PER_ARRAY) {
    return [{ name: '', steps: [], kind: 'json' }];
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
