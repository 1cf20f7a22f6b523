import { toHex } from '../hex';
import type { ValueNode } from './field-node';
import { formatPath, type PathSteps } from './field-path';
import { formatValue } from './format-value';

const LONGEST_LITERAL = 256;

/** A filter for the records in which the field at `steps` has this value. */
export function filterFor(
  steps: PathSteps,
  node: Pick<ValueNode, 'value' | 'kind' | 'label'>,
): string {
  const path = formatPath(steps);
  const { value, label } = node;
  const known = label ?? value;
  if (typeof known === 'string' || known instanceof Uint8Array) {
    const head = known.slice(0, LONGEST_LITERAL);
    const literal = typeof head === 'string' ? JSON.stringify(head) : `hex"${toHex(head)}"`;
    return `${path} ${head.length < known.length ? 'contains' : '=='} ${literal}`;
  }
  // Only a value that is missing or NaN fails to equal itself.
  if (value === null || Number.isNaN(value))
    return `${formatPath([steps[0]])} && !(${path} == ${path})`;
  return `${path} == ${formatValue(node).replace('Infinity', '1e999')}`;
}
