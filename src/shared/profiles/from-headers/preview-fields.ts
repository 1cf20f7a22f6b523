import { type FieldNode, isBranch, type ValueNode } from '../../fields/field-node';
import { formatPath, type PathSteps } from '../../fields/field-path';
import { formatValue } from '../../fields/format-value';
import type { LayoutReader } from './fit';
import type { StructPreview } from './struct-choice';

const MOST_FIELDS = 300;
const MOST_ELEMENTS = 8;

/** A long fraction would be cut off before its exponent, which is what gives a wrong match away. */
function briefly(node: ValueNode): string {
  const { value } = node;
  if (typeof value !== 'number' || Number.isSafeInteger(value)) return formatValue(node);
  const isPlain = Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7;
  return isPlain ? String(Number(value.toPrecision(6))) : value.toExponential(2);
}

/** The values of the first, the middle and the last of `payloads`, side by side. */
export function previewFields(
  reader: LayoutReader,
  payloads: Uint8Array[],
): Pick<StructPreview, 'fields' | 'error'> {
  const shown = [
    ...new Set([0, payloads.length >> 1, payloads.length - 1].flatMap((k) => payloads[k] ?? [])),
  ];
  const trees = shown.map((payload) => reader.decode(payload));
  const byPath = new Map<string, StructPreview['fields'][number]>();
  const add = (nodes: FieldNode[], outer: PathSteps, column: number): void => {
    for (const node of nodes) {
      if (typeof node.name === 'number' && node.name >= MOST_ELEMENTS) return;
      const steps = [...outer, node.name];
      if (isBranch(node)) add(node.children, steps, column);
      else if (byPath.size < MOST_FIELDS || byPath.has(formatPath(steps))) {
        const path = formatPath(steps);
        const row = byPath.get(path) ?? { path, unit: node.unit, values: shown.map(() => '') };
        row.values[column] = briefly(node);
        byPath.set(path, row);
      }
    }
  };
  trees.forEach(({ fields }, column) => add(fields, [], column));
  return { fields: [...byPath.values()], error: trees.find(({ error }) => error)?.error };
}
