import { ChunkCursor } from '../../pip/chunk-cursor';
import { readInt32 } from '../../read-int32';
import { type Amount, type Group, hasChunk, isGroup, type Slot } from './layout';

/** A range of `bytes` that is narrowed step by step, from a message's body down to one value. */
interface Span {
  bytes: Uint8Array;
  start: number;
  end: number;
}

/** One level of a field's path. */
export interface Hop {
  group: Group;
  slot: Slot;
  index?: number;
}

/** Narrows the span, or returns false if the record lacks the field. */
export type Narrow = (span: Span) => boolean;

/** Reads an amount from the span of the enclosing group. Negative if the record lacks it. */
type Measure = (span: Span) => number;

/**
 * Goes straight to one value, without allocating. Returns undefined for a path that can only be
 * followed by decoding what comes before it.
 */
export function locate(hops: Hop[], text: boolean): Narrow | undefined {
  const narrows = hops.map((hop) => narrowTo(hop, text));
  if (!narrows.every((narrow) => narrow !== undefined)) return undefined;
  return narrows.reduce((outer, inner) => (span) => outer(span) && inner(span));
}

function narrowTo({ group, slot, index = 0 }: Hop, text: boolean): Narrow | undefined {
  const { offset, count, length, unit, content, chunkId, field } = slot;
  if (offset === undefined || count === 'pimap') return undefined;
  const divisible = content.kind === 'fields' && typeof length === 'number';
  let narrow: Narrow;
  if (typeof length === 'number') {
    const skip = offset + (count === 'prefixed' ? 4 : 0) + index * length;
    const whole = !divisible || (count === 'rest' && field.optional);
    narrow = (span) => {
      span.start += skip;
      if (span.start + length > span.end) return !whole;
      span.end = span.start + length;
      return true;
    };
    if (count !== undefined && count !== 'rest') {
      const [measure, element] = [measureOf(count, group, offset, text), narrow];
      if (!measure) return undefined;
      narrow = (span) => index < measure(span) && element(span);
    }
  } else {
    const measure = length === undefined ? undefined : measureOf(length, group, offset, text);
    if (count !== undefined || !measure) return undefined;
    const skip = offset + (length === 'prefixed' ? 4 : 0);
    narrow = (span) => {
      if (field.optional && span.start + offset >= span.end) return false;
      const size = measure(span) * unit;
      span.start += skip;
      if (!(size >= 0 && span.start + size <= span.end)) return false;
      span.end = span.start + size;
      return true;
    };
  }
  return chunkId === undefined ? narrow : insideChunk(group, chunkId, narrow);
}

function insideChunk(group: Group, id: number, narrow: Narrow): Narrow {
  const cursor = new ChunkCursor();
  const isExpected = (id: number) => hasChunk(group, id);
  return (span) => {
    const start = cursor.pastLength(span.bytes, span.start, span.end, isExpected);
    if (!cursor.find(span.bytes, start, span.end, id)) return false;
    span.start = cursor.start;
    span.end = cursor.end;
    return narrow(span);
  };
}

function measureOf(amount: Amount, group: Group, at: number, text: boolean): Measure | undefined {
  if (typeof amount === 'number') return () => amount;
  if (amount === 'rest') return ({ start, end }) => end - start - at;
  if (amount === 'prefixed') {
    return ({ bytes, start: base, end }) =>
      base + at + 4 <= end ? readInt32(bytes, base + at) : -1;
  }
  const { offset, length, content } = amount;
  if (text || group.kind === 'chunks' || !group.slots.includes(amount)) return undefined;
  if (offset === undefined || typeof length !== 'number' || isGroup(content)) return undefined;
  return ({ bytes, start: base, end }) => {
    const start = base + offset;
    const value = start + length <= end ? content.number(bytes, start, start + length) : -1;
    return Number.isInteger(value) ? value : -1;
  };
}
