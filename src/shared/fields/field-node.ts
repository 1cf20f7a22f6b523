import type { Value, ValueKind } from './value';

interface Placed {
  /** An array's elements are named by their index. */
  name: string | number;
  /** The record's bytes that hold it, end exclusive. */
  start: number;
  end: number;
}

export interface ValueNode extends Placed {
  kind: ValueKind;
  /** Null for an empty column of a line of text. */
  value: Value | null;
  unit?: string;
  /** The enum's name for the value. */
  label?: string;
  /** It goes without saying, as a default that was not sent does. JSON and summaries leave it out. */
  isImplied?: boolean;
}

export interface BranchNode extends Placed {
  kind: 'group' | 'array';
  children: FieldNode[];
}

export type FieldNode = ValueNode | BranchNode;

export interface Tree {
  /** The fields that fit, also where there is an error. */
  fields: FieldNode[];
  /** The first thing that was wrong with the payload. */
  error?: string;
  /** Decoding stopped at the number of values that was asked for. */
  isCut?: boolean;
}

export interface Decoded extends Tree {
  message: string;
}

export const isBranch = (node: FieldNode): node is BranchNode => 'children' in node;

export function findNode(nodes: FieldNode[], steps: (string | number)[]): FieldNode | undefined {
  let node: FieldNode | undefined;
  for (const step of steps) {
    // Elements are in order, and mostly all there.
    const guess = typeof step === 'number' ? nodes[step] : undefined;
    node = guess?.name === step ? guess : nodes.find(({ name }) => name === step);
    if (!node) return undefined;
    nodes = isBranch(node) ? node.children : [];
  }
  return node;
}
