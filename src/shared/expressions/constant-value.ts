import type { Cursor } from '../binlog/cursor';
import { checkFormula, CompiledFormula } from './compiled-formula';
import { hasPart, parseWith } from './names';

/** The value of a formula that reads no record, such as `180/pi`. NaN for any other text. */
export function constantValue(text: string): number {
  if (checkFormula(text) || hasPart(parseWith(text), ({ kind }) => kind === 'path')) return NaN;
  const formula = new CompiledFormula(text);
  return formula.history.isEmpty && formula.pointAt({ id: 0 } as Cursor) ? formula.number : NaN;
}
