import { formatPath, parsePath, type PathSteps } from '../fields/field-path';
import { mistakeOf } from './filter-error';
import { tokenize } from './tokenize';

/** The expression with another name for the field at `steps`, in every element of an array. */
export function renameField(expression: string, steps: PathSteps, name: string): string {
  if (mistakeOf(() => tokenize(expression))) return expression;
  const names = steps.filter((step) => typeof step === 'string');
  return tokenize(expression).reduceRight((text, { kind, text: path, start, end }) => {
    const found = (kind === 'path' && parsePath(path)) || [];
    const places = found.flatMap((step, k) => (typeof step === 'string' ? [k] : []));
    if (!names.every((step, k) => found[places[k]] === step)) return text;
    found[places[names.length - 1]] = name;
    return text.slice(0, start) + formatPath(found) + text.slice(end);
  }, expression);
}
