import type { Body } from '../../fields/body';
import type { PathSteps } from '../../fields/field-path';
import type { ValueReader } from '../../fields/format';
import { fixedSize, type Group, isGroup, type Layout } from './layout';
import { type Hop, locate, type Narrow } from './locate';
import type { Scalar } from './scalar';

/** Undefined for a value that can only be reached by decoding what comes before it. */
export function fieldReader(layout: Layout, body: Body, steps: PathSteps): ValueReader | undefined {
  const { hops, scalar } = resolve(layout.root, steps);
  const narrow = locate(hops, layout.line !== undefined);
  if (!narrow) return undefined;
  const [{ slot }] = hops;
  const isPlaced = slot.chunkId === undefined && fixedSize(slot) !== undefined;
  const extent = isPlaced && !layout.line ? body.extent : Infinity;
  return { extent, ...directReads(layout, body, narrow, scalar) };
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

function resolve(root: Group, steps: PathSteps): { hops: Hop[]; scalar: Scalar } {
  const hops: Hop[] = [];
  let content: Group | Scalar = root;
  for (let at = 0; isGroup(content); at++) {
    const group: Group = content;
    const slot = group.slots[group.slots.findIndex(({ field }) => field.name === steps[at])];
    hops.push({ group, slot, index: slot.count === undefined ? undefined : Number(steps[++at]) });
    content = slot.content;
  }
  return { hops, scalar: content };
}
