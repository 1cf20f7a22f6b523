import type { Cursor, RecordTest } from '../binlog/cursor';
import type { Value } from '../fields/value';
import type { History, IdTest } from './history';
import { isPresent, type Operand } from './operand';

/** An operand whose values are the points of a series. Only records that it `holds` can give one. */
export interface Series extends Operand {
  holds: IdTest;
}

const NEEDS_EXACT: Operand['kind'][] = ['int64', 'uint64', 'time', 'text', 'bytes'];

/** The series' latest point, at records that are not its own. */
export function held(series: Series, history: History): Operand {
  const { kind, labels, unit, holds } = series;
  const { state } = history;
  const NUMBER = history.reserve(NaN, -1);
  const RECORD = NUMBER + 1;
  const isExact = NEEDS_EXACT.includes(kind);
  let exact: Value | undefined;
  const exactAt = (record: Cursor): Value | undefined => {
    const value = (series.unnarrowed ?? series).value?.(record);
    return value instanceof Uint8Array ? new Uint8Array(value) : value;
  };
  history.onRestore(() => (exact = undefined));
  history.add({
    reads: holds,
    observe(record) {
      if (!holds(record.id)) return;
      const number = series.number(record);
      if (!isPresent(series, record, number)) return;
      state[NUMBER] = number;
      state[RECORD] = record.n;
      if (isExact) exact = exactAt(record);
    },
  });
  const hasPoint = (): boolean => state[RECORD] !== -1;
  let cursor: Cursor | undefined;
  const value = (): Value | undefined => {
    if (!isExact) return hasPoint() ? state[NUMBER] : undefined;
    if (exact !== undefined || !hasPoint()) return exact;
    cursor ??= history.log?.cursor();
    return (exact = cursor?.seek(state[RECORD]) ? exactAt(cursor) : undefined);
  };
  return { kind, labels, unit, number: () => state[NUMBER], value, hasNaN: hasPoint };
}

/** The operand, at the records that pass. */
export function narrowed<Narrowed extends Operand>(
  operand: Narrowed,
  passes: RecordTest,
): Narrowed {
  const { number, value, hasNaN } = operand;
  return {
    ...operand,
    number: (record: Cursor) => (passes(record) ? number(record) : NaN),
    value: (record: Cursor) => (passes(record) ? value?.(record) : undefined),
    hasNaN: (record: Cursor) => passes(record) && (hasNaN?.(record) ?? false),
    unnarrowed: operand.unnarrowed ?? operand,
  };
}
