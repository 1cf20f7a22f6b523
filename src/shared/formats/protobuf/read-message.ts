import { spellableName } from '../../fields/distinct-names';
import type { FieldNode, ValueNode } from '../../fields/field-node';
import type { Value } from '../../fields/value';
import { WireCursor, WireType } from '../../framing/protobuf-wire';
import type { Walk } from '../typed/walk';
import type { LinkedField, LinkedMessage } from './link-types';
import type { Scalar } from './types';

/** A field as it was sent once: all of it from `start` to `end`, and its value from `from` to `to`. */
interface Sent {
  wireType: number;
  start: number;
  from: number;
  to: number;
  end: number;
}

type Span = Pick<Sent, 'from' | 'to'>;

/**
 * The fields of a message, in the schema's order. One that was sent in several `spans` is all of
 * them merged. A fault within a nested message costs only that message, since its size is known.
 */
export function readMessage(walk: Walk, message: LinkedMessage, spans: Span[]): FieldNode[] {
  return walk.nested(() => {
    const { found, isSound } = gather(walk, message, spans, (field) => walk.wants(field.name));
    const nodes: FieldNode[] = [];
    for (const field of message.values()) {
      const sent = found.get(field);
      // What is missing from a broken message may have been sent.
      const isImplied = field.implicit && isSound && walk.wants(field.name);
      if (!sent && !isImplied) continue;
      if (!walk.take()) break;
      walk.path.push(field.name);
      const node = sent ? readField(walk, field, sent) : implied(field, field.name, spans[0].from);
      walk.path.pop();
      if (node) nodes.push(node);
    }
    return nodes;
  });
}

function gather(
  walk: Walk,
  message: LinkedMessage,
  spans: Span[],
  isWanted: (field: LinkedField) => boolean,
): { found: Map<LinkedField, Sent[]>; isSound: boolean } {
  const found = new Map<LinkedField, Sent[]>();
  let chosen: Map<string, LinkedField> | undefined;
  let isSound = true;
  let count = 0;
  for (const span of spans) {
    const cursor = new WireCursor(walk.bytes, span.from, span.to);
    while (cursor.next()) {
      const { number, wireType, start, from, to, at: end } = cursor;
      const field = message.get(number);
      if (!field) continue;
      if (!fits(field, wireType)) {
        isSound = walk.fail(`has no ${field.type} in field ${number} (${field.name})`);
        continue;
      }
      if (field.oneof) {
        const rival = (chosen ??= new Map()).get(field.oneof);
        if (rival && rival !== field) found.delete(rival);
        chosen.set(field.oneof, field);
      }
      if (!isWanted(field)) continue;
      if (!walk.allows(++count)) return { found, isSound: false };
      if (!found.has(field)) found.set(field, []);
      found.get(field)?.push({ wireType, start, from, to, end });
    }
    if (cursor.fault) isSound = walk.fail(`${cursor.fault}, at byte ${cursor.start}`);
  }
  return { found, isSound };
}

/** A repeated number may be packed or not, whatever the schema says. */
function fits({ scalar, repeated }: LinkedField, wireType: number): boolean {
  if (!scalar) return wireType === WireType.sized || wireType === WireType.group;
  return wireType === scalar.wireType || (wireType === WireType.sized && repeated === true);
}

function readField(walk: Walk, field: LinkedField, sent: Sent[]): FieldNode | undefined {
  const { name, repeated, mapKey, message } = field;
  if (!repeated && !mapKey) return readOne(walk, field, name, sent);
  const children = mapKey && message ? readMap(walk, message, sent) : readList(walk, field, sent);
  const [start, end] = [sent[0].start, sent[sent.length - 1].end];
  if (children.length === 0) return undefined;
  return { name, start, end, kind: mapKey ? 'group' : 'array', children };
}

/** Of a value that was sent again, the last counts. */
function readOne(walk: Walk, field: LinkedField, name: string | number, sent: Sent[]): FieldNode {
  const last = sent[sent.length - 1];
  const { scalar, message = new Map() } = field;
  if (scalar) return valueNode(field, scalar, name, last, valueOf(walk, scalar, last));
  const children = readMessage(walk, message, sent);
  return { name, start: sent[0].start, end: last.end, kind: 'group', children };
}

function readList(walk: Walk, field: LinkedField, sent: Sent[]): FieldNode[] {
  const nodes: FieldNode[] = [];
  let count = 0;
  const add = (one: Sent): boolean => {
    const index = count++;
    if (!walk.wants(index)) return true;
    if (!walk.take()) return false;
    walk.path.push(index);
    nodes.push(readOne(walk, field, index, [one]));
    walk.path.pop();
    return true;
  };
  for (const one of sent) {
    const wireType = field.scalar?.wireType ?? one.wireType;
    if (wireType === one.wireType) {
      if (!add(one)) break;
      continue;
    }
    const packed = new WireCursor(walk.bytes, one.from, one.to);
    while (packed.at < one.to) {
      const isAdded = packed.value(wireType)
        ? add({ wireType, start: packed.from, from: packed.from, to: packed.to, end: packed.to })
        : walk.fail(`${packed.fault}, at byte ${packed.from}`);
      if (!isAdded) return nodes;
    }
  }
  return nodes;
}

/** Its values, each named by its key. */
function readMap(walk: Walk, pair: LinkedMessage, sent: Sent[]): FieldNode[] {
  const [key, value] = pair.values();
  const nodes = new Map<string, FieldNode>();
  for (const one of sent) {
    const { found, isSound } = gather(walk, pair, [one], () => true);
    if (!isSound || !key.scalar) continue;
    const sentKey = found.get(key)?.at(-1);
    const text = String(sentKey ? valueOf(walk, key.scalar, sentKey) : key.scalar.zero);
    const name = text === '__proto__' ? spellableName(text) : text;
    if (!walk.wants(name)) continue;
    if (!walk.take()) break;
    // A value that is left out is zero, or an empty message.
    const values = found.get(value) ?? (value.message && [{ ...one, from: one.to }]);
    walk.path.push(name);
    const node = values ? readOne(walk, value, name, values) : implied(value, name, one.from);
    walk.path.pop();
    // The key was sent, so the entry is there even where its value is implied.
    const placed = { start: one.start, end: one.end, isImplied: false };
    if (node) nodes.set(name, { ...node, ...placed });
  }
  return [...nodes.values()];
}

function implied(field: LinkedField, name: string, at: number): ValueNode | undefined {
  const { scalar } = field;
  if (!scalar) return undefined;
  return {
    ...valueNode(field, scalar, name, { start: at, end: at }, scalar.zero),
    isImplied: true,
  };
}

function valueOf(walk: Walk, { kind, ofVarint, ofFixed }: Scalar, { from, to }: Span): Value {
  if (ofFixed) return ofFixed(walk.view, from);
  if (!ofVarint) return kind === 'text' ? walk.text(from, to) : walk.bytes.subarray(from, to);
  const cursor = new WireCursor(walk.bytes, from, to);
  cursor.varint();
  return ofVarint(cursor.low, cursor.high);
}

function valueNode(
  { labels }: LinkedField,
  { kind }: Scalar,
  name: string | number,
  { start, end }: Pick<Sent, 'start' | 'end'>,
  value: Value,
): ValueNode {
  const label = labels?.[String(value)];
  return { name, start, end, kind, value, ...(label !== undefined && { label }) };
}
