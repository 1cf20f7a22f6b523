import { type FieldType, widthOf } from '../../fields/field-types';
import type { Count, Field, Members } from './field';
import { type Scalar, scalarOf } from './scalar';

/** A `Count` with its field name resolved. */
export type Amount = number | 'prefixed' | 'rest' | Slot;

/** A field, with all that can be worked out before a record is seen. */
export interface Slot {
  field: Field;
  content: Scalar | Group;
  /** From the start of its group; undefined after a field whose size varies. */
  offset?: number;
  chunkId?: number;
  /** Set for an array. */
  count?: Amount | 'pimap';
  /** Of one element, in `unit`s; undefined for a group that ends where its fields do. */
  length?: Amount;
  unit: 1 | 2;
  /** Whether another field takes its count or size from this one. */
  measures: boolean;
}

export interface Group {
  kind: 'fields' | 'chunks';
  slots: Slot[];
  /** How far the fields of fixed place and size reach. */
  reach: number;
}

/** Finds the columns of a line of text. Serves line after line. */
export interface Line {
  readonly count: number;
  split(bytes: Uint8Array, start: number, end: number): void;
  startOf(column: number): number;
  /** Where the text ends that comes before this column. */
  endBefore(column: number): number;
  /** How a type is read where that differs from bytes, and how many columns it takes. */
  typeOf(type: FieldType): { scalar?: Scalar; width: number };
}

/** In a layout with a `line`, offsets and lengths count columns instead of bytes. */
export interface Layout {
  root: Group;
  line?: Line;
}

export const isGroup = (content: Scalar | Group): content is Group => 'slots' in content;

export function layoutOf(members: Members, line?: Line): Layout {
  return { line, root: groupOf(members, [], line) };
}

export const hasChunk = ({ slots }: Group, id: number): boolean =>
  slots.some(({ chunkId }) => chunkId === id);

/** The size of a whole field, where no record can change it. */
export function fixedSize({ count = 1, length }: Slot): number | undefined {
  return typeof count === 'number' && typeof length === 'number' ? count * length : undefined;
}

/** The fields so far of each enclosing group, innermost first. */
type Scopes = Map<string, Slot>[];

function groupOf({ fields = [], chunks }: Members, outer: Scopes, line?: Line): Group {
  const scopes = [new Map<string, Slot>(), ...outer];
  const add = (field: Field) => {
    const slot = slotOf(field, scopes, line);
    scopes[0].set(field.name, slot);
    return slot;
  };
  if (chunks) {
    const slots = Object.entries(chunks).map(([id, field]) =>
      Object.assign(add(field), { chunkId: Number(id), offset: field.offset ?? 0 }),
    );
    return { kind: 'chunks', slots, reach: 0 };
  }
  let next: number | undefined = 0;
  let reach = 0;
  const slots = fields.map((field) => {
    const slot = add(field);
    const size = fixedSize(slot);
    slot.offset = field.offset ?? next;
    next = slot.offset === undefined || size === undefined ? undefined : slot.offset + size;
    reach = Math.max(reach, next ?? 0);
    return slot;
  });
  return { kind: 'fields', slots, reach };
}

function slotOf(field: Field, scopes: Scopes, line?: Line): Slot {
  const { type } = field;
  const column = type && line?.typeOf(type);
  const content = type ? scalarOf(type, field, column?.scalar) : groupOf(field, scopes, line);
  const amount = resolve(field.count, scopes);
  let count: Slot['count'] = amount ?? (field.count === 'pimap' ? 'pimap' : undefined);
  let length = resolve(field.size, scopes);
  if (isGroup(content)) length ??= lengthOfGroup(content);
  else if (column) length = column.width;
  else if (type !== 'text' && type !== 'bytes') length = (type && widthOf(type)) ?? 'prefixed';
  else if (length === undefined) [count, length] = [undefined, amount ?? 'rest'];
  return { field, content, count, length, unit: type === 'pistring' ? 2 : 1, measures: false };
}

function lengthOfGroup({ kind, slots, reach }: Group): Amount | undefined {
  // PIP stores a nested stream as a byte array.
  if (kind === 'chunks') return 'prefixed';
  return slots.every((slot) => fixedSize(slot) !== undefined) ? reach : undefined;
}

function resolve(count: Count | undefined, scopes: Scopes): Amount | undefined {
  if (typeof count !== 'string' || count === 'prefixed' || count === 'rest') return count;
  const slot = scopes.find((scope) => scope.has(count))?.get(count);
  if (slot) slot.measures = true;
  return slot;
}
