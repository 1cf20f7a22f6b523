import type { Cursor } from '../binlog/cursor';
import type { Log } from '../binlog/log';
import { CatchUp } from '../expressions/catch-up';
import { CompiledFormula } from '../expressions/compiled-formula';
import { valueToJson } from '../fields/to-json';
import { Decoder } from '../profiles/decoder';
import { noProgress, type Progress } from '../progress';
import { SelectedRecords } from './selected-records';
import type { Selection } from './selection';

/**
 * Walks the selected records at which any of some formulas has a point. The formulas see the whole
 * log, so a selection changes which points are given and never their values.
 */
export class SeriesPoints {
  readonly cursor: Cursor;
  readonly formulas: CompiledFormula[];
  /** Which formulas have a point at the cursor. */
  readonly hasPoint: boolean[];
  private readonly selected: SelectedRecords;
  private readonly catchUps: (CatchUp | undefined)[];

  constructor(
    log: Log,
    expressions: readonly string[],
    selection: Selection,
    progress: Progress = noProgress,
  ) {
    const decoder = selection.profile && new Decoder(selection.profile);
    const formulas = (this.formulas = expressions.map(
      (text) => new CompiledFormula(text, decoder, log),
    ));
    const unused = log.idList.ids.filter((id) => !formulas.some(({ holds }) => holds(id)));
    const hiddenIds = [...(selection.hiddenIds ?? []), ...unused];
    this.selected = new SelectedRecords(log, { ...selection, hiddenIds }, progress);
    this.cursor = this.selected.cursor;
    this.hasPoint = formulas.map(() => false);
    this.catchUps = formulas.map(({ history }) =>
      history.isEmpty ? undefined : new CatchUp(history, log),
    );
  }

  next(): boolean {
    const { cursor, formulas, hasPoint } = this;
    while (this.selected.next()) {
      for (let k = 0; k < formulas.length; k++) {
        const holds = formulas[k].holds(cursor.id);
        if (holds) this.catchUps[k]?.reach(cursor);
        hasPoint[k] = holds && formulas[k].pointAt(cursor);
      }
      if (hasPoint.includes(true)) return true;
    }
    return false;
  }

  /** Each formula's value as JSON has it, or null. A bool is 0 or 1, and an enum its number. */
  toJson(): (number | string | null)[] {
    return this.formulas.map((formula, k) => {
      if (!this.hasPoint[k]) return null;
      const value = valueToJson(formula.valueAt(this.cursor), formula.kind === 'time');
      return typeof value === 'boolean' ? Number(value) : value;
    });
  }
}
