import { ChunkCursor } from '../../pip/chunk-cursor';
import { readInt32 } from '../../read-int32';
import { formatCount, plural } from '../../units';
import type { Body } from '../../fields/body';
import type { BranchNode, FieldNode, Tree } from '../../fields/field-node';
import { formatPath, type PathSteps } from '../../fields/field-path';
import {
  type Amount,
  fixedSize,
  type Group,
  hasChunk,
  isGroup,
  type Layout,
  type Line,
  type Slot,
} from './layout';
import type { Scalar } from './scalar';

/** Bounds the memory that one record's tree can take. */
const MAX_VALUES_PER_RECORD = 1_000_000;

/** Stands for a position or an amount that a fault has made unknown. */
const LOST = -1;

export function decodeMessage(
  layout: Layout,
  body: Body,
  payload: Uint8Array,
  wanted = Infinity,
): Tree {
  const { root, line } = layout;
  if (!body.find(payload, 0, payload.length)) {
    const error = 'The record does not begin with a header that the profile knows.';
    return { fields: [], error };
  }
  line?.split(body.bytes, body.start, body.end);
  const treeOf = (walk: Walk): Tree => {
    const fields: FieldNode[] = [];
    walk.group(root, line ? 0 : body.start, line ? line.count : body.end, fields);
    return { fields, error: walk.error, isCut: walk.isCut };
  };
  const walk = new Walk(body, wanted, line);
  const tree = treeOf(walk);
  if (!tree.error || !walk.hasMetMap) return tree;
  // Older PIP streams no map, so its users write their own: a count, then each key with its value.
  const paired = treeOf(new Walk(body, wanted, line, false));
  return paired.error ? tree : paired;
}

/** One pass over one record. Each step adds nodes to `out`, and returns where it ended. */
class Walk {
  error?: string;
  isCut?: boolean;
  hasMetMap = false;
  private readonly path: PathSteps = [];
  private readonly measures = new Map<Slot, number>();
  private values = 0;

  constructor(
    private readonly body: Body,
    private readonly wanted: number,
    private readonly line?: Line,
    private readonly mapsHaveIndex = true,
  ) {}

  group(group: Group, start: number, end: number, out: FieldNode[]): number {
    const { kind, slots } = group;
    for (const slot of slots) if (slot.measures) this.measures.delete(slot);
    if (kind === 'chunks') return this.chunks(group, start, end, out);
    let reach = start;
    let at = start;
    for (const slot of slots) {
      if (slot.offset !== undefined) at = start + slot.offset;
      if (at !== LOST) at = this.field(slot, at, end, out);
      reach = at === LOST || reach === LOST ? LOST : Math.max(reach, at);
    }
    return reach;
  }

  private chunks(group: Group, start: number, end: number, out: FieldNode[]): number {
    const [{ bytes }, cursor] = [this.body, new ChunkCursor()];
    cursor.open(
      bytes,
      cursor.pastLength(bytes, start, end, (id) => hasChunk(group, id)),
      end,
    );
    const found = new Map<number | undefined, [number, number]>();
    while (found.size < MAX_VALUES_PER_RECORD && cursor.next()) {
      found.set(cursor.id, [cursor.start, cursor.end]);
    }
    for (const slot of group.slots) {
      const range = found.get(slot.chunkId);
      if (range) this.field(slot, range[0] + (slot.offset ?? 0), range[1], out);
    }
    if (cursor.broken) this.fail(`has a cut or malformed chunk at ${this.place(cursor.head)}`);
    return end;
  }

  private field(slot: Slot, at: number, end: number, out: FieldNode[]): number {
    const { name, optional } = slot.field;
    const least = slot.count === undefined && !isGroup(slot.content) ? fixedSize(slot) : undefined;
    if (optional && at + (least ?? 1) > end) return end;
    this.path.push(name);
    let next: number;
    if (slot.count === undefined) next = this.element(slot, name, at, end, out);
    else if (slot.count !== 'pimap') next = this.array(slot, slot.count, at, end, out);
    else
      next = this.mapsHaveIndex
        ? this.map(slot, at, end, out)
        : this.array(slot, 'prefixed', at, end, out);
    this.path.pop();
    return next;
  }

  private array(slot: Slot, amount: Amount, start: number, end: number, out: FieldNode[]): number {
    const { length, field } = slot;
    let count = Infinity;
    if (amount !== 'rest') count = this.amount(amount, start, end);
    else if (field.optional && typeof length === 'number') {
      count = Math.floor((end - start) / length);
    }
    if (count === LOST) return LOST;
    const children: FieldNode[] = [];
    let at = amount === 'prefixed' ? start + 4 : start;
    for (let i = 0; i < count && at !== LOST && (at < end || amount !== 'rest'); i++) {
      const before = at;
      this.path.push(i);
      if (at >= end && i > 0) at = this.short(at, typeof length === 'number' ? length : 1, end);
      else at = this.element(slot, i, at, end, children);
      if (at === before) at = this.fail('is empty, so it cannot be repeated');
      this.path.pop();
    }
    if (children.length > 0 || at !== LOST) {
      const range = this.range(start, at === LOST ? end : Math.min(at, end));
      out.push({ name: field.name, kind: 'array', ...range, children });
    }
    return at;
  }

  /** A count, each key after the int32 place of its value, the count again, and the values. */
  private map(slot: Slot, start: number, end: number, out: FieldNode[]): number {
    this.hasMetMap = true;
    const [key, value] = (slot.content as Group).slots;
    const count = this.amount('prefixed', start, end);
    const children: BranchNode[] = [];
    const byPlace = new Map<number, BranchNode>();
    const read = (part: Slot, entry: BranchNode, from: number) => {
      this.path.push(entry.name);
      const next = this.field(part, from, end, entry.children);
      this.path.pop();
      entry.end = entry.children.at(-1)?.end ?? entry.end;
      return next;
    };
    let at = count === LOST ? LOST : start + 4;
    while (children.length < count && at !== LOST) {
      const place = this.amount('prefixed', at, end);
      if (place === LOST || place >= count || byPlace.has(place))
        return this.fail('has a broken index');
      const entry: BranchNode = {
        name: children.length,
        kind: 'group',
        ...this.range(at, at),
        children: [],
      };
      children.push(entry);
      byPlace.set(place, entry);
      at = read(key, entry, at + 4);
    }
    if (at !== LOST)
      at =
        this.amount('prefixed', at, end) === count
          ? at + 4
          : this.fail('has more or fewer values than keys');
    for (let place = 0; place < count && at !== LOST; place++)
      at = read(value, byPlace.get(place)!, at);
    if (children.length > 0 || at !== LOST) {
      out.push({
        name: slot.field.name,
        kind: 'array',
        ...this.range(start, at === LOST ? end : Math.min(at, end)),
        children,
      });
    }
    return at;
  }

  private element(
    slot: Slot,
    name: string | number,
    start: number,
    end: number,
    out: FieldNode[],
  ): number {
    if (this.values === this.wanted) {
      this.isCut = true;
      return LOST;
    }
    if (++this.values > MAX_VALUES_PER_RECORD) {
      return this.fail(`is past the limit of ${formatCount(MAX_VALUES_PER_RECORD)} values`);
    }
    const { content, length } = slot;
    const from = length === 'prefixed' ? start + 4 : start;
    let to = end;
    if (length !== undefined) {
      const units = length === 'rest' ? Math.max(0, end - start) : this.amount(length, start, end);
      if (units === LOST) return LOST;
      to = from + units * slot.unit;
    }
    // Of a group of fixed size that is cut short, the fields that fit are still given.
    const divisible = content.kind === 'fields' && typeof length === 'number';
    if (to > end && !divisible) return this.short(start, to - start, end);
    if (!isGroup(content)) {
      out.push({ name, ...this.range(start, to), ...this.value(slot, content, from, to) });
      return to;
    }
    const children: FieldNode[] = [];
    const reach = this.group(content, from, Math.min(to, end), children);
    const next = length === undefined ? reach : to;
    if (children.length > 0 || reach !== LOST) {
      const range = this.range(start, next === LOST ? end : Math.min(next, end));
      out.push({ name, kind: 'group', ...range, children });
    }
    return next;
  }

  private value(slot: Slot, { kind, value: read }: Scalar, from: number, to: number) {
    const { body, line } = this;
    const { unit, enum: labels } = slot.field;
    const [start, end] = line ? [line.startOf(from), line.endBefore(to)] : [from, to];
    if (line && line.endBefore(from + 1) === start) return { kind, value: null, unit };
    const value = read(body.bytes, start, end);
    if (line && Number.isNaN(value)) {
      this.fail(`in ${this.place(from)} is not of type ${slot.field.type}`);
      return { kind, value: null, unit };
    }
    if (slot.measures) this.measures.set(slot, Number(value));
    const label = labels && Object.hasOwn(labels, `${value}`) ? labels[`${value}`] : undefined;
    // The body may be a buffer that the next record will overwrite.
    const own = value instanceof Uint8Array && body.shift > 0 ? value.slice() : value;
    return { kind, value: own, unit, label };
  }

  private amount(amount: Exclude<Amount, 'rest'>, at: number, end: number): number {
    if (typeof amount === 'number') return amount;
    if (amount === 'prefixed' && at + 4 > end) return this.short(at, 4, end);
    const value =
      amount === 'prefixed' ? readInt32(this.body.bytes, at) : this.measures.get(amount);
    if (value !== undefined && Number.isInteger(value) && value >= 0) return value;
    return this.fail(value === undefined ? 'lacks its count' : `has a count of ${value}`);
  }

  private range(from: number, to: number): { start: number; end: number } {
    const { line, body } = this;
    const offset = (at: number) => Math.min(at + body.shift, body.sentEnd);
    const start = offset(line ? line.startOf(Math.min(from, line.count)) : from);
    return { start, end: Math.max(start, offset(line ? line.endBefore(to) : to)) };
  }

  private place(at: number): string {
    return this.line ? `column ${at}` : `offset ${at + this.body.shift}`;
  }

  private short(at: number, size: number, end: number): number {
    const needed = plural(size, this.line ? 'column' : 'byte');
    return this.fail(`needs ${needed} at ${this.place(at)}, and has ${Math.max(0, end - at)}`);
  }

  private fail(fault: string): number {
    if (!this.isCut) this.error ??= `${formatPath(this.path) || 'The payload'} ${fault}.`;
    return LOST;
  }
}
