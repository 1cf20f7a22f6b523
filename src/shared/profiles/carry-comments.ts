import { isMap, isNode, isScalar, isSeq, type YAMLMap } from 'yaml';

const keyOf = (key: unknown): string => String(isScalar(key) ? key.value : key);
const nameOf = (node: unknown): unknown => (isMap(node) ? node.get('name') : undefined);

/** Gives a YAML node the comments of the one that it replaces, and its spelling of equal values. */
export function carryComments(from: unknown, to: unknown): void {
  if (!isNode(from) || !isNode(to)) return;
  const { comment, commentBefore, spaceBefore } = from;
  Object.assign(to, { comment, commentBefore, spaceBefore });
  if (isScalar(from) && isScalar(to) && from.value === to.value) {
    Object.assign(to, { format: from.format, type: from.type });
  } else if (isMap(from) && isMap(to)) {
    carryPairs(from, to);
  } else if (isSeq(from) && isSeq(to)) {
    const byName = new Map(from.items.map((item) => [nameOf(item), item]));
    to.items.forEach((item, k) =>
      carryComments(isMap(item) ? byName.get(nameOf(item)) : from.items[k], item),
    );
  }
}

function carryPairs(from: YAMLMap, to: YAMLMap): void {
  const byKey = new Map(from.items.map((pair) => [keyOf(pair.key), pair]));
  to.flow &&= from.flow;
  for (const { key, value } of to.items) {
    const earlier = byKey.get(keyOf(key));
    carryComments(earlier?.key, key);
    carryComments(earlier?.value, value);
  }
}
