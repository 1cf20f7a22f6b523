import { LogdeckError } from '../../errors';
import type { BodyRule } from '../../profiles/profile';
import { toSeconds } from '../../time';
import { Body } from '../../fields/body';
import { decodeMessage } from './decode-message';
import { findNode, isBranch } from '../../fields/field-node';
import { formatPath, type PathSteps } from '../../fields/field-path';
import { fixedSize, type Group, isGroup, type Layout } from './layout';
import { type Hop, locate, type Narrow } from './locate';
import { isNumeric, type Scalar, type Value, type ValueKind } from './scalar';
import { suggest } from '../../fields/suggest';

type Read<Result> = (bytes: Uint8Array, start: number, length: number) => Result;

/** Reads one field from payloads of its message, with the results that decoding them would give. */
export interface FieldReader {
  kind: ValueKind;
  unit?: string;
  /** An enum's labels by value. */
  labels?: Record<string, string>;
  /** The reads look at no more than this many of a payload's first bytes, whatever its length. */
  extent: number;
  /** NaN if the payload lacks the field. A time is in seconds, a bool 0 or 1. Does not allocate. */
  number: Read<number>;
  /** The exact value, or undefined. Bytes are a view, good until the next call. */
  value: Read<Value | undefined>;
}

/** `steps` begin with the message's name. */
export function fieldReader(layout: Layout, rules: BodyRule[], steps: PathSteps): FieldReader {
  const { hops, scalar } = resolve(layout.root, steps);
  const { unit, enum: labels } = hops[hops.length - 1].slot.field;
  const body = new Body(rules, layout.root.reach);
  const narrow = locate(hops, layout.line !== undefined);
  const reads = narrow
    ? directReads(layout, body, narrow, scalar)
    : decodingReads(layout, body, steps.slice(1), scalar);
  const [{ slot }] = hops;
  const isPlaced = slot.chunkId === undefined && fixedSize(slot) !== undefined;
  const extent = narrow && isPlaced && !layout.line ? body.extent : Infinity;
  return { kind: scalar.kind, unit, labels, extent, ...reads };
}

function directReads({ line }: Layout, body: Body, narrow: Narrow, { number, value }: Scalar) {
  let find = narrow;
  if (line) {
    find = (span) => {
      line.split(span.bytes, span.start, span.end);
      span.start = 0;
      span.end = line.count;
      if (!narrow(span)) return false;
      const firstEnd = line.endBefore(span.start + 1);
      span.start = line.startOf(span.start);
      span.end = line.endBefore(span.end);
      return firstEnd > span.start;
    };
  }
  return {
    number: (bytes: Uint8Array, start: number, length: number) =>
      body.find(bytes, start, length) && find(body)
        ? number(body.bytes, body.start, body.end)
        : NaN,
    value(bytes: Uint8Array, start: number, length: number) {
      if (!body.find(bytes, start, length) || !find(body)) return undefined;
      const found = value(body.bytes, body.start, body.end);
      return line && Number.isNaN(found) ? undefined : found;
    },
  };
}

function decodingReads(layout: Layout, body: Body, steps: PathSteps, { kind }: Scalar) {
  const value: Read<Value | undefined> = (bytes, start, length) => {
    const { fields } = decodeMessage(layout, body, bytes.subarray(start, start + length));
    const node = findNode(fields, steps);
    return node && !isBranch(node) ? (node.value ?? undefined) : undefined;
  };
  const number: Read<number> = (bytes, start, length) => {
    const found = isNumeric(kind) ? value(bytes, start, length) : undefined;
    return kind === 'time' && typeof found === 'bigint' ? toSeconds(found) : Number(found);
  };
  return { value, number };
}

function resolve(root: Group, steps: PathSteps): { hops: Hop[]; scalar: Scalar } {
  const hops: Hop[] = [];
  let content: Group | Scalar = root;
  let at = 1;
  const fail = (fault: string, tip?: string) =>
    new LogdeckError('unknown-field', `${formatPath(steps.slice(0, at))} ${fault}.`, tip);
  const example = (step: string | number) => `Write ${formatPath([...steps.slice(0, at), step])}.`;
  while (isGroup(content)) {
    const group: Group = content;
    const name = steps[at];
    const names = group.slots.map(({ field }) => field.name);
    if (names.length === 0) throw fail('has no fields in this profile');
    if (typeof name !== 'string') throw fail('is a group of fields', example(names[0]));
    const slot = group.slots[names.indexOf(name)];
    if (!slot) throw fail(`has no field "${name}"`, suggest(name, names));
    at++;
    let index: number | undefined;
    if (slot.count !== undefined) {
      const step = steps[at];
      if (typeof step !== 'number') throw fail('is an array', example(0));
      if (typeof slot.count === 'number' && step >= slot.count) {
        throw fail(`has elements 0 to ${slot.count - 1}`);
      }
      index = step;
      at++;
    }
    hops.push({ group, slot, index });
    content = slot.content;
  }
  if (at < steps.length) throw fail('is a single value, with no parts');
  return { hops, scalar: content };
}
