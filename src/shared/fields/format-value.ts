import { toHex } from '../hex';
import { formatTime } from '../time';
import { type Decoded, type FieldNode, isBranch, type ValueNode } from './field-node';

const SHOWN_BYTES = 32;
const SHOWN_CHARACTERS = 200;

/** A value for people to read: an enum as its label, with no unit, and long ones cut short. */
export function formatValue({
  value,
  kind,
  label,
}: Pick<ValueNode, 'value' | 'kind' | 'label'>): string {
  if (label !== undefined) return label;
  if (value === null) return '';
  if (typeof value === 'string') return cut(value, SHOWN_CHARACTERS);
  if (value instanceof Uint8Array) {
    return toHex(value.subarray(0, SHOWN_BYTES), ' ') + (value.length > SHOWN_BYTES ? '…' : '');
  }
  if (typeof value === 'bigint' && kind === 'time') return formatTime(value);
  return typeof value === 'number' && kind === 'float32' ? formatFloat32(value) : String(value);
}

/** The fewest digits that read back as the same 32-bit float: 0.1, not 0.10000000149011612. */
export function formatFloat32(value: number): string {
  for (let digits = 6; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return String(short);
  }
  return String(value);
}

/** `mode=2 pos={x=1 y=2} vel=[1 2 3]` on one line, with the error first if there is one. */
export function summarize({ fields, error }: Decoded, maxLength = Infinity): string {
  const text = `${error ? `[${error}] ` : ''}${listNodes(fields, maxLength)}`;
  // A payload's text must not steer the terminal that it is printed on.
  return cut(text, maxLength).replace(/\p{Cc}/gu, '·');
}

export function listNodes(nodes: FieldNode[], maxLength: number): string {
  let text = '';
  for (const node of nodes) {
    if (text.length > maxLength) break;
    const isNamed = typeof node.name === 'string';
    if (isNamed && !isBranch(node) && (node.value === null || node.isImplied)) continue;
    text += `${text && ' '}${isNamed ? `${node.name}=` : ''}${showNode(node, maxLength)}`;
  }
  return text;
}

function showNode(node: FieldNode, maxLength: number): string {
  if (!isBranch(node)) {
    const text = formatValue(node);
    return node.value === null ? '-' : /^$|\s/.test(text) ? `"${text}"` : text;
  }
  const inside = listNodes(node.children, maxLength);
  return node.kind === 'array' ? `[${inside}]` : `{${inside}}`;
}

const cut = (text: string, length: number) =>
  text.length > length ? `${text.slice(0, length)}…` : text;
