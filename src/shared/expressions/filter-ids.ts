import type { Cursor } from '../binlog/cursor';
import type { Decoder } from '../profiles/decoder';
import { parsePath } from '../fields/field-path';
import { compileCondition } from './compile-filter';
import { RECORD_NAMES } from './operand';
import { parseFilter, type Expression } from './parse-filter';

export type IdTest = (id: number) => boolean;

/** The ids whose records may pass a valid filter, so that the others need not be read. Undefined for all. */
export function filterIds(filter: string, decoder?: Decoder): IdTest | undefined {
  return idsOf(parseFilter(filter), decoder);
}

export function bothIds(a?: IdTest, b?: IdTest): IdTest | undefined {
  return a && b ? (id) => a(id) && b(id) : (a ?? b);
}

function idsOf(node: Expression, decoder?: Decoder): IdTest | undefined {
  if (readsIdAlone(node)) {
    const test = compileCondition(node, decoder);
    const record = { id: 0 };
    return (id) => {
      record.id = id;
      return test(record as Cursor);
    };
  }
  if (node.kind === '!') return undefined;
  if (node.kind !== '&&' && node.kind !== '||') return holdersOf(node, decoder);
  const [left, right] = [idsOf(node.left, decoder), idsOf(node.right, decoder)];
  if (node.kind === '&&') return bothIds(left, right);
  return left && right && ((id) => left(id) || right(id));
}

/** A comparison is false for a record that lacks a field of it. */
function holdersOf(comparison: Expression, decoder?: Decoder): IdTest | undefined {
  const ofValue = (node: Expression): IdTest | undefined => {
    if (node.kind === '&') return bothIds(ofValue(node.left), ofValue(node.right));
    return node.kind === 'path' && isField(node.text) ? decoder?.field(node.text).holds : undefined;
  };
  if (comparison.kind === 'in') return ofValue(comparison.left);
  if (!('right' in comparison)) return ofValue(comparison);
  return bothIds(ofValue(comparison.left), ofValue(comparison.right));
}

function isField(path: string): boolean {
  const [name, ...rest] = parsePath(path) ?? [];
  return rest.length > 0 && name !== 'data';
}

function readsIdAlone(node: Expression): boolean {
  if (node.kind === 'path') {
    const isMessage = parsePath(node.text)?.length === 1 && !RECORD_NAMES.has(node.text);
    return isMessage || node.text === 'id';
  }
  if (node.kind === '!') return readsIdAlone(node.operand);
  if (node.kind === 'in') {
    const bounds = node.choices.flatMap(({ low, high = low }) => [low, high]);
    return [node.left, ...bounds].every(readsIdAlone);
  }
  return !('right' in node) || (readsIdAlone(node.left) && readsIdAlone(node.right));
}
