import { parsePath } from '../fields/field-path';
import type { Decoder } from '../profiles/decoder';
import type { Formula } from '../profiles/profile';
import { RECORD_NAMES } from './operand';
import { type Expression, parseFilter, partsOf } from './parse-filter';

/** The profile's formula of this name. A record's own names come first. */
export function formulaNamed(text: string, decoder?: Decoder): Formula | undefined {
  const steps = parsePath(text.trim());
  if (steps?.length !== 1 || RECORD_NAMES.has(text.trim())) return undefined;
  return decoder?.profile.formulas?.find(({ name }) => name === steps[0]);
}

/** Parses, with `pi` and the profile's formulas written out. */
export function parseWith(text: string, decoder?: Decoder): Expression {
  return parseFilter(text, (name) => {
    const isPi = name === 'pi' && !decoder?.messages.some((message) => message.name === name);
    return formulaNamed(name, decoder)?.of ?? (isPi ? String(Math.PI) : undefined);
  });
}

/** The message of a path to a field. */
export function messageOfPath(path: string): string | undefined {
  const [name, second, ...rest] = parsePath(path) ?? [];
  const isByte = name === 'data' && typeof second === 'number' && rest.length === 0;
  return second === undefined || isByte ? undefined : String(name);
}

/** The first path to a field in the expression. */
export function firstField(node: Expression): (Expression & { text: string }) | undefined {
  if (node.kind === 'path') return messageOfPath(node.text) === undefined ? undefined : node;
  for (const part of partsOf(node)) {
    const found = firstField(part);
    if (found) return found;
  }
  return undefined;
}

export function hasPart(node: Expression, test: (part: Expression) => boolean): boolean {
  return test(node) || partsOf(node).some((part) => hasPart(part, test));
}
