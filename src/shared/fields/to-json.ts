import { toHex } from '../hex';
import { formatTime } from '../time';
import { type Decoded, type FieldNode, isBranch } from './field-node';
import type { Value } from './value';

export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

export interface DecodedJson {
  message: string;
  fields: Record<string, Json>;
  error?: string;
}

/** What a profile adds to a record's line of JSON. */
export function decodedToJson({ message, fields, error }: Decoded): DecodedJson {
  return { message, fields: fieldsToJson(fields), ...(error && { error }) };
}

export function fieldsToJson(nodes: FieldNode[]): Record<string, Json> {
  const json: Record<string, Json> = {};
  for (const node of nodes) {
    if (isBranch(node) || !node.isImplied) json[node.name] = nodeToJson(node);
  }
  return json;
}

export function nodeToJson(node: FieldNode): Json {
  if (isBranch(node)) {
    return node.kind === 'array' ? node.children.map(nodeToJson) : fieldsToJson(node.children);
  }
  const { value, label, kind } = node;
  return label ?? (value === null ? null : valueToJson(value, kind === 'time'));
}

/** What JSON's numbers cannot hold becomes a string: 64-bit integers, times, NaN and infinities. */
export function valueToJson(value: Value, isTime: boolean): number | string | boolean {
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'bigint') return isTime ? formatTime(value) : String(value);
  return value instanceof Uint8Array ? toHex(value) : value;
}
