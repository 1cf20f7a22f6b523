import { toSeconds } from '../time';
import { findNode, isBranch } from './field-node';
import type { PathSteps } from './field-path';
import type { Codec, Read, ValueReader } from './format';
import { isNumeric, type Value, type ValueKind } from './value';

/** The codec's own reader of a value, or else one that goes by way of the tree. */
export function valueReader(codec: Codec, steps: PathSteps, kind: ValueKind): ValueReader {
  const direct = codec.reader?.(steps);
  if (direct) return direct;
  const value: Read<Value | undefined> = (bytes, start, length) => {
    const node = findNode(codec.tree(bytes.subarray(start, start + length)).fields, steps);
    return node && !isBranch(node) ? (node.value ?? undefined) : undefined;
  };
  const number: Read<number> = (bytes, start, length) => {
    const found = isNumeric(kind) ? value(bytes, start, length) : undefined;
    return kind === 'time' && typeof found === 'bigint' ? toSeconds(found) : Number(found);
  };
  return { extent: Infinity, value, number };
}
