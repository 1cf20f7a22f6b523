import { EventEmitter } from 'node:events';
import type { Decoder } from '../../../shared/profiles/decoder';
import { checkFilter } from '../../../shared/expressions/compile-filter';
import { checkFormula } from '../../../shared/expressions/compiled-formula';
import { activeProfile } from '../profiles/active-profile';
import { oncePerSession } from '../../engine/session/once-per-session';
import type { Session } from '../../engine/session/session';
import { PLAIN_DESCRIBER } from '../../engine/session/describer';
import { addFormulaCells, FormulaColumn } from './formula-columns';
import { profileDescriber } from './profile-describer';

function hasField(decoder: Decoder, path: string): boolean {
  try {
    decoder.field(path);
    return true;
  } catch {
    return false;
  }
}

/**
 * The filter bar's text and the list's columns. What names a field that the profile lacks is
 * kept, and takes effect once the profile has it. Both end with the log.
 */
class ActiveFilter extends EventEmitter<{ changed: []; cells: [] }> {
  filter = '';
  columns: string[] = [];
  /** Those of the columns that are no plain field. */
  formulas: FormulaColumn[] = [];

  constructor(private readonly session: Session) {
    super();
    activeProfile(session).on('changed', () => {
      this.setColumns(this.columns);
      this.setFilter(this.filter);
    });
    session.on('changed', (renumbered) => {
      if (renumbered) for (const formula of this.formulas) formula.forget();
    });
    session.on('closing', () => {
      this.setColumns([]);
      this.setFilter('');
    });
  }

  setFilter(filter: string): void {
    const { decoder } = activeProfile(this.session);
    const applies = filter !== '' && !checkFilter(filter, decoder);
    this.filter = filter;
    if (applies || this.session.filter.conditions) {
      this.session.filter.setConditions(
        applies ? { where: filter, profile: decoder?.profile } : undefined,
      );
    }
    this.emit('changed');
  }

  setColumns(columns: string[]): void {
    const { decoder } = activeProfile(this.session);
    this.columns = columns;
    const known = columns.flatMap((text): (string | FormulaColumn)[] => {
      if (decoder && hasField(decoder, text)) return [text];
      return checkFormula(text, decoder) ? [] : [this.formulaFor(text, decoder)];
    });
    for (const formula of this.formulas) if (!known.includes(formula)) formula.forget();
    this.formulas = known.filter((column) => column instanceof FormulaColumn);
    const describer = decoder
      ? profileDescriber(decoder, known)
      : { ...PLAIN_DESCRIBER, columns: this.formulas.map(({ text }) => text) };
    const { session } = this;
    session.setDescriber({
      ...describer,
      complete: (rows) => addFormulaCells(session, rows, known),
    });
    this.emit('changed');
  }

  /** One that is there keeps its checkpoints. One whose scan fails or is cancelled goes. */
  private formulaFor(text: string, decoder?: Decoder): FormulaColumn {
    const { session } = this;
    return (
      this.formulas.find((formula) => formula.text === text && formula.decoder === decoder) ??
      new FormulaColumn(text, decoder, session, {
        onReady: () => this.emit('cells'),
        onFailure: (error) => {
          session.reports.fail(error);
          this.setColumns(this.columns.filter((other) => other !== text));
        },
      })
    );
  }
}

export const activeFilter = oncePerSession((session) => new ActiveFilter(session));
