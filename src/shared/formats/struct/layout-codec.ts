import { Body, type BodyRule } from '../../fields/body';
import type { Codec, Read } from '../../fields/format';
import type { Shape } from '../../fields/shape';
import { decodeMessage } from './decode-message';
import { fieldReader } from './field-reader';
import { fixedSize, type Group, isGroup, type Layout, type Slot } from './layout';

export function layoutCodec(layout: Layout, rules: BodyRule[]): Codec {
  const { root, line } = layout;
  const newBody = (): Body => new Body(rules, root.reach);
  const body = newBody();
  const tree: Codec['tree'] = (payload, maxValues) =>
    decodeMessage(layout, body, payload, maxValues);
  // Where nothing varies, all payloads that are long enough fare as the first one did.
  let isWholeSound: boolean | undefined;
  const isSound: Read<boolean> = (bytes, start, length) =>
    body.find(bytes, start, length) &&
    body.end - body.start >= root.reach &&
    (isWholeSound ??= !tree(bytes.subarray(start, start + length)).error);
  return {
    fields: root.slots.map(shapeOf),
    tree,
    reader: (steps) => fieldReader(layout, newBody(), steps),
    isSound: !line && isFixed(root) ? isSound : undefined,
  };
}

function isFixed({ kind, slots }: Group): boolean {
  const isFixedSlot = (slot: Slot): boolean =>
    fixedSize(slot) !== undefined && (!isGroup(slot.content) || isFixed(slot.content));
  return kind === 'fields' && slots.every(isFixedSlot);
}

function shapeOf({ field, content, count }: Slot): Shape {
  const { name, type, unit, description, enum: labels, flags } = field;
  const named = {
    name,
    unit,
    description,
    count: count === undefined || typeof count === 'number' ? count : ('varies' as const),
  };
  return isGroup(content)
    ? { ...named, kind: 'group', fields: content.slots.map(shapeOf) }
    : { ...named, kind: content.kind, type, labels, flags };
}
