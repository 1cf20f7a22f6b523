import type { Cursor } from '../binlog/cursor';
import type { Log } from '../binlog/log';
import { CatchUp, type CatchUpOptions } from '../expressions/catch-up';
import { CompiledFormula } from '../expressions/compiled-formula';
import type { ValueNode } from '../fields/field-node';
import type { Decoder } from '../profiles/decoder';

export type Cell = Pick<ValueNode, 'value' | 'kind' | 'label'>;

/** Gives a formula's value at any record, as it is in a pass through the whole log. */
export function formulaCells(
  text: string,
  log: Log,
  decoder?: Decoder,
  options?: CatchUpOptions,
): (record: Cursor) => Cell | undefined {
  const formula = new CompiledFormula(text, decoder, log);
  const { history, kind, labels } = formula;
  const catchUp = history.isCumulative && new CatchUp(history, log, options);
  return (record) => {
    if (!formula.holds(record.id)) return undefined;
    if (catchUp) catchUp.reach(record);
    else history.observe(record);
    if (!formula.pointAt(record)) return undefined;
    const value = formula.valueAt(record);
    return { value, kind: kind === 'seconds' ? 'float64' : kind, label: labels?.[String(value)] };
  };
}
