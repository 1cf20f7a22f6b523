import { forEachCodeRun } from '../binlog/codes';
import type { Cursor } from '../binlog/cursor';
import { idsByCode } from '../binlog/id-table';
import type { Log } from '../binlog/log';

/**
 * Visits the records from `from` up to `to` whose id has a `taker`. The index says which those are,
 * so a rare id costs few reads.
 */
export function walkIds<Taker>(
  log: Log,
  [from, to]: [number, number],
  takerOf: (id: number) => Taker | undefined,
  visit: (cursor: Cursor, taker: Taker) => void,
): void {
  const cursor = log.cursor();
  for (const part of log.parts) {
    const { index, first } = part;
    const [start, end] = [Math.max(0, from - first), Math.min(index.records, to - first)];
    if (start >= end) continue;
    const takers = Array.from(idsByCode(index.ids), takerOf);
    forEachCodeRun(log, part, [start, end], (codes, firstRecord) => {
      for (let i = 0; i < codes.length; i++) {
        const taker = takers[codes[i]];
        if (taker !== undefined && cursor.seek(first + firstRecord + i)) visit(cursor, taker);
      }
    });
  }
}

/** A stretch of about this many bytes is read between two looks at the clock or at Cancel. */
const STRETCH_BYTES = 32 * 2 ** 20;

/** Cuts the records from `from` up to `to` into stretches that are each quickly read. */
export function* stretches(log: Log, from: number, to = log.records): Generator<[number, number]> {
  const length = Math.ceil((STRETCH_BYTES * log.records) / log.bytes);
  for (let start = from; start < to; start += length) yield [start, Math.min(start + length, to)];
}
