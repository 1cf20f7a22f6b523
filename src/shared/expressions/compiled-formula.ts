import type { Cursor } from '../binlog/cursor';
import type { Log } from '../binlog/log';
import type { Value } from '../fields/value';
import type { Decoder } from '../profiles/decoder';
import { Compiler } from './compiler';
import { type FilterError, mistakeOf } from './filter-error';
import { History, type IdTest } from './history';
import { formulaNamed, parseWith } from './names';
import { isPresent, type Operand } from './operand';
import type { Series } from './series';

/** An expression as a series: it turns records, taken in file order, into points. */
export class CompiledFormula {
  /** Of the last point. NaN for text and bytes. */
  number = NaN;
  readonly kind: Operand['kind'];
  readonly unit?: string;
  readonly labels?: Record<string, string>;
  /** The ids whose records can give a point. */
  readonly holds: IdTest;
  /** Save its `state` before a record to take up the series there later, or give it to a `CatchUp`. */
  readonly history: History;
  private readonly series: Series;

  /** Throws a `FilterError`. Formulas that share a `history` show it each record once, and use `pointAt`. */
  constructor(text: string, decoder?: Decoder, log?: Log, history = new History(log)) {
    this.history = history;
    const series = (this.series = new Compiler({ decoder, history }).series(
      parseWith(text, decoder),
    ));
    this.kind = series.kind;
    this.unit = formulaNamed(text, decoder)?.unit ?? series.unit;
    this.labels = series.labels;
    this.holds = series.holds;
  }

  /** The ids whose records it must take. Those of other ids may be left out. */
  readonly reads: IdTest = (id) => this.holds(id) || this.history.reads(id);

  /** Whether the next record gives a point. */
  take(record: Cursor): boolean {
    this.history.observe(record);
    return this.pointAt(record);
  }

  /** The same, for a record that the history has just been shown. */
  pointAt(record: Cursor): boolean {
    if (!this.holds(record.id)) return false;
    this.number = this.series.number(record);
    return isPresent(this.series, record, this.number);
  }

  /** The last point's exact value. The cursor must still be on its record. */
  valueAt(record: Cursor): Value {
    return this.series.value?.(record) ?? this.number;
  }
}

/** The formula's first mistake, if it has one. */
export function checkFormula(text: string, decoder?: Decoder): FilterError | undefined {
  return mistakeOf(() => new CompiledFormula(text, decoder));
}
