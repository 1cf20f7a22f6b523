import type { Cursor } from '../binlog/cursor';
import type { Decoder } from '../profiles/decoder';
import { Compiler } from './compiler';
import { History, type IdTest } from './history';
import { firstField, hasPart, messageOfPath, parseWith } from './names';
import { RECORD_NAMES } from './operand';
import { type Expression, isComparison, isLogical, partsOf } from './parse-filter';

/** The ids whose records may pass a valid filter, so that the others need not be read. Undefined for all. */
export function filterIds(filter: string, decoder?: Decoder): IdTest | undefined {
  return idsOf(parseWith(filter, decoder), decoder);
}

export function bothIds(a?: IdTest, b?: IdTest): IdTest | undefined {
  return a && b ? (id) => a(id) && b(id) : (a ?? b);
}

function idsOf(node: Expression, decoder?: Decoder): IdTest | undefined {
  if (!hasPart(node, readsMoreThanId)) {
    const test = new Compiler({ decoder, history: new History() }).test(node);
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

/** A comparison is false for a record that lacks its first field, unless a condition within it reads that. */
function holdersOf(comparison: Expression, decoder?: Decoder): IdTest | undefined {
  const lead = firstField(comparison.kind === 'in' ? comparison.left : comparison);
  const hidesLead = (part: Expression): boolean =>
    (isLogical(part) || isComparison(part) || part.kind === 'in' || part.kind === 'contains') &&
    firstField(part) === lead;
  if (!lead || partsOf(comparison).some((part) => hasPart(part, hidesLead))) return undefined;
  return decoder?.field(lead.text).holds;
}

function readsMoreThanId(node: Expression): boolean {
  if (node.kind !== 'path') return node.kind === 'call' || node.kind === 'where';
  const isOwn = RECORD_NAMES.has(node.text) || node.text.startsWith('data[');
  return node.text !== 'id' && (isOwn || messageOfPath(node.text) !== undefined);
}
