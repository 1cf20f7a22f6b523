import { isSeq } from 'yaml';
import { changeDocument, nodeOf } from '../profiles/edit-profile';
import type { Formula } from '../profiles/profile';

/** The profile's text with this formula, in place of one of the same name. */
export function nameFormula(text: string, formula: Formula): string {
  return changeDocument(text, undefined, (document, { formulas = [] }) => {
    if (!isSeq(document.get('formulas'))) document.set('formulas', nodeOf(document, formulas));
    const at = formulas.findIndex(({ name }) => name === formula.name);
    const list = document.get('formulas');
    if (isSeq(list) && formulas.length === 0) list.flow = false;
    document.setIn(['formulas', at < 0 ? formulas.length : at], nodeOf(document, formula));
  });
}
