import { guessChunks } from '../formats/chunks/guess-chunks';
import { ChunkCursor, type ChunkVersion } from '../pip/chunk-cursor';
import { toHex } from '../hex';
import type { Field } from '../formats/struct/field';
import { plural } from '../units';
import { Decoder } from './decoder';
import { type FieldNode, isBranch, type ValueNode } from '../fields/field-node';
import { formatPath, type PathSteps } from '../fields/field-path';
import { formatValue, listNodes } from '../fields/format-value';
import type { Shape } from '../fields/shape';
import { isNumeric } from '../fields/value';

/** More rows than these would not be read, and would slow playback down. */
const MOST_SHOWN_VALUES = 5000;
const PREVIEW_LENGTH = 60;
const LONGEST_LITERAL = 256;

/** A field as the inspector shows it. */
export interface TreeNode {
  path: string;
  name: string;
  start: number;
  end: number;
  text: string;
  /** A unit, the number of an enum, the flags that are set, or the type that was guessed. */
  note?: string;
  isNumeric?: boolean;
  /** A filter for the records in which the field has this value. */
  filter?: string;
  children?: TreeNode[];
}

export interface FieldTree {
  nodes: TreeNode[];
  error?: string;
  /** Whether more fields follow than are given. */
  isCut?: boolean;
  /** Set where no profile describes the bytes, and they were recognised as a chunk stream. */
  guessedVersion?: ChunkVersion;
}

export function decodedTree(
  decoder: Decoder,
  id: number,
  payload: Uint8Array,
): FieldTree | undefined {
  const decoded = decoder.decode(id, payload, MOST_SHOWN_VALUES);
  if (!decoded?.error && !decoded?.fields.length) return undefined;
  const { message, fields, error, isCut } = decoded;
  const shapes = decoder.fieldsOf(decoder.message(message));
  return { nodes: fields.map((node) => treeNode(node, [message], shapes)), error, isCut };
}

export function guessedTree(bytes: Uint8Array): FieldTree | undefined {
  const chunks = guessChunks(bytes);
  if (!chunks) return undefined;
  const decoder = new Decoder({
    name: '',
    body: [],
    messages: [{ id: 'any', name: 'stream', chunks }],
  });
  const { nodes = [], isCut } = decodedTree(decoder, 0, bytes) ?? {};
  return {
    nodes: asGuesses(nodes, chunks),
    isCut,
    guessedVersion: new ChunkCursor().open(bytes).version,
  };
}

/** A guessed field is in no profile, so nothing can be made of it. */
function asGuesses(nodes: TreeNode[], chunks: Record<string, Field> = {}): TreeNode[] {
  const fields = new Map(Object.values(chunks).map((field) => [field.name, field]));
  return nodes.map(({ path, name, start, end, text, children }) => {
    const { type, chunks } = fields.get(name) ?? {};
    return {
      path,
      name,
      start,
      end,
      text,
      note: type,
      children: children && asGuesses(children, chunks),
    };
  });
}

/** `shapes` are those of the node and its siblings; for an element, that of its array. */
function treeNode(node: FieldNode, parent: PathSteps, shapes: Shape[]): TreeNode {
  const { name, start, end } = node;
  const shape = typeof name === 'number' ? shapes.at(0) : shapes.find((one) => one.name === name);
  const steps = [...parent, name];
  const path = formatPath(steps);
  const placed = { path, name: typeof name === 'number' ? `[${name}]` : name, start, end };
  if (isBranch(node)) {
    const isListed = node.kind === 'group' || node.children.some((child) => !isBranch(child));
    const text = isListed
      ? listNodes(node.children, PREVIEW_LENGTH)
      : plural(node.children.length, 'item');
    const inner =
      node.kind === 'group' && shape?.kind === 'group' ? shape.fields : shape ? [shape] : [];
    return {
      ...placed,
      text,
      children: node.children.map((child) => treeNode(child, steps, inner)),
    };
  }
  return {
    ...placed,
    text: formatValue(node),
    note: noteOf(node, shape?.kind === 'group' ? undefined : shape?.flags),
    isNumeric: isNumeric(node.kind),
    filter: filterFor(steps, node),
  };
}

function noteOf({ value, label, unit }: ValueNode, flags?: Record<string, string>) {
  if (label !== undefined) return `(${value})`;
  if (!flags || (typeof value !== 'number' && typeof value !== 'bigint')) return unit;
  const isSet = (mask: bigint) => mask > 0n && (BigInt(value) & mask) === mask;
  const set = Object.entries(flags).filter(([mask]) => isSet(BigInt(mask)));
  return set.map(([, name]) => name).join(' | ') || undefined;
}

function filterFor(steps: PathSteps, node: ValueNode): string {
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
