import type { Cursor } from '../binlog/cursor';
import { LogdeckError } from '../errors';
import { CompiledFormula } from '../expressions/compiled-formula';
import { FilterError } from '../expressions/filter-error';
import type { History, IdTest } from '../expressions/history';
import { messageOfPath } from '../expressions/names';
import { formatPath } from '../fields/field-path';
import { formatValue } from '../fields/format-value';
import { isNumeric } from '../fields/value';
import type { Decoder } from '../profiles/decoder';
import { sourceKey, type Measure, type Source } from './plot';

/** A rate counts records over at least this long, since those of one read share their time. */
const RATE_WINDOW_SECONDS = 0.1;
const MEASURE_UNITS: Record<Measure, string> = { rate: 'Hz', size: 'B', interval: 'ms' };
const BOOL_LABELS = { 0: 'false', 1: 'true' };
const ALL_DIGITS = 17;

/** The points of one source. All that it remembers is in the history, which its owner shows each record. */
export interface SourceValues {
  holds: IdTest;
  unit?: string;
  /** Makes its values states, by name. */
  labels?: Record<string, string>;
  /** Of the last point. NaN where its record lacks the field. */
  number: number;
  pointAt(record: Cursor): boolean;
  /** The last point, with the cursor still on its record. What was worked out has at most `digits`. */
  text(record: Cursor, digits?: number): string;
}

interface Scope {
  decoder?: Decoder;
  history: History;
  filter?: string;
}

export const roundedText = (value: number, digits = ALL_DIGITS): string =>
  String(Number.isInteger(value) ? value : Number(value.toPrecision(digits)));

function compile(text: string, { decoder, history, filter }: Scope): CompiledFormula {
  try {
    const narrowed = filter ? `${text} where (${filter})` : text;
    return new CompiledFormula(narrowed, decoder, history.log, history);
  } catch (error) {
    throw error instanceof FilterError ? new LogdeckError('usage', error.fault, error.tip) : error;
  }
}

function formulaValues(source: Extract<Source, { field: string }>, scope: Scope): SourceValues {
  const { field } = source;
  const isField = messageOfPath(field) !== undefined;
  if (isField && !scope.decoder)
    throw new LogdeckError('unknown-field', `${field} needs a profile.`, 'Choose one.');
  const formula = compile(sourceKey(source), scope);
  const kind = formula.kind === 'seconds' ? 'float64' : formula.kind;
  if (!isNumeric(kind))
    throw new LogdeckError('usage', `${field} holds ${kind}, which cannot be plotted.`);
  // A record of the series that lacks the field breaks its line, where a formula would pass it over.
  const belongs = isField && compile(sourceKey({ ...source, field: `(${field} || true)` }), scope);
  let isLacking = false;
  return {
    holds: formula.holds,
    unit:
      scope.decoder?.profile.formulas?.find(({ name }) => formatPath([name]) === field)?.unit ??
      formula.unit,
    labels: formula.labels ?? (kind === 'bool' ? BOOL_LABELS : undefined),
    number: NaN,
    pointAt(record) {
      if (!formula.holds(record.id)) return false;
      const isPoint = formula.pointAt(record);
      if (!isPoint && !(belongs && belongs.pointAt(record))) return false;
      isLacking = !isPoint;
      this.number = isPoint ? formula.number : NaN;
      return true;
    },
    text(record, digits) {
      if (isLacking) return '';
      if (!isField && kind === 'float64') return roundedText(this.number, digits);
      const value = formula.valueAt(record);
      const label = (typeof value === 'number' ? this.labels : formula.labels)?.[String(value)];
      return formatValue({ value, kind, label });
    },
  };
}

function measureValues(
  { id, measure }: Extract<Source, { id: number }>,
  scope: Scope,
): SourceValues {
  const sizes = compile('size', scope);
  const { state } = scope.history;
  // The time at which an interval or a rate's window began, and the records since.
  const SEC = measure === 'size' ? -1 : scope.history.reserve(NaN, 0, 0);
  const [NSEC, RECORDS] = [SEC + 1, SEC + 2];
  const isRate = measure === 'rate';
  return {
    holds: (other) => other === id,
    unit: MEASURE_UNITS[measure],
    number: NaN,
    pointAt(record) {
      if (record.id !== id || !sizes.pointAt(record)) return false;
      if (measure === 'size') {
        this.number = record.size;
        return true;
      }
      const nanos = (record.sec - state[SEC]) * 1e9 + (record.nsec - state[NSEC]);
      const records = ++state[RECORDS];
      if (isRate && nanos >= 0 && nanos < RATE_WINDOW_SECONDS * 1e9) return false;
      state[SEC] = record.sec;
      state[NSEC] = record.nsec;
      state[RECORDS] = 0;
      if (Number.isNaN(nanos) || (isRate && nanos < 0)) return false;
      this.number = isRate ? (records * 1e9) / nanos : nanos / 1e6;
      return true;
    },
    text() {
      return roundedText(this.number, isRate ? 5 : 15);
    },
  };
}

/** Throws if the source cannot be plotted with this profile. */
export function sourceValues(source: Source, scope: Scope): SourceValues {
  return 'field' in source ? formulaValues(source, scope) : measureValues(source, scope);
}
