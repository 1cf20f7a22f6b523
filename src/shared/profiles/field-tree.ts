import { guessChunks, openUnknown } from '../formats/chunks/guess-chunks';
import type { ChunkVersion } from '../pip/chunk-cursor';
import type { Field } from '../formats/struct/field';
import { plural } from '../units';
import { Decoder } from './decoder';
import { type FieldNode, isBranch, type ValueNode } from '../fields/field-node';
import { formatPath, type PathSteps } from '../fields/field-path';
import { filterFor } from '../fields/filter-for';
import { formatValue, listNodes } from '../fields/format-value';
import type { Shape } from '../fields/shape';
import { SeriesKey } from './series-key';
import { isNumeric } from '../fields/value';

/** More rows than these would not be read, and would slow playback down. */
const MOST_SHOWN_VALUES = 5000;
const PREVIEW_LENGTH = 60;

/** A field as the inspector shows it. */
export interface TreeNode {
  path: string;
  name: string;
  start: number;
  end: number;
  text: string;
  /** A unit, the number of an enum, the flags that are set, or the type that was guessed. */
  note?: string;
  unit?: string;
  isNumeric?: boolean;
  /** A filter for the records in which the field has this value. */
  filter?: string;
  children?: TreeNode[];
}

export interface FieldTree {
  nodes: TreeNode[];
  /** A filter for the records of this one's series, if its message can have several. */
  where?: string;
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
  const key = new SeriesKey(decoder, decoder.message(message));
  const where = key.whereOf(id, key.valuesOf(payload));
  return { nodes: fields.map((node) => treeNode(node, [message], shapes)), where, error, isCut };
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
    guessedVersion: openUnknown(bytes).version,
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
    unit: node.unit,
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
