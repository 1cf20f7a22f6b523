import { RECURRENCES } from '../expressions/along';
import { mistakeOf } from '../expressions/filter-error';
import { hasPart, messageOfPath, parseWith } from '../expressions/names';
import { partsOf, type Expression } from '../expressions/parse-filter';
import type { Decoder } from '../profiles/decoder';

/** The messages that a formula reads with no `where` of its own, and so with all their series mixed. */
export interface NamedMessages {
  /** The one at whose records it has its points, if a `where` after the formula would narrow it. */
  lead?: string;
  /** Those that must be narrowed inside it, since their earlier records count. */
  others: string[];
}

const looksBack = (node: Expression): boolean =>
  node.kind === 'call' && ['mean', ...RECURRENCES.keys()].includes(node.name.toLowerCase());

/** In the order written. Undefined stands for what has been narrowed. */
function messagesIn(node: Expression): (string | undefined)[] {
  if (node.kind === 'path') return [messageOfPath(node.text) ?? []].flat();
  if (node.kind !== 'where') return partsOf(node).flatMap(messagesIn);
  // A `where` does not reach into a function that looks back.
  const inside = messagesIn(node.left);
  return hasPart(node.left, looksBack)
    ? inside
    : inside.map((name) => (name === inside[0] ? undefined : name));
}

export function namedMessages(formula: string, decoder?: Decoder): NamedMessages {
  if (mistakeOf(() => parseWith(formula, decoder))) return { others: [] };
  const node = parseWith(formula, decoder);
  const names = messagesIn(node);
  const lead = hasPart(node, looksBack) ? undefined : names[0];
  return {
    lead,
    others: [...new Set(names.flatMap((name) => (name === lead ? [] : (name ?? []))))],
  };
}
