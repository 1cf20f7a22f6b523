import type { Cursor } from '../binlog/cursor';
import type { Log } from '../binlog/log';
import { BLOCK_RECORDS } from '../binlog/part-index';
import { noProgress, type Progress } from '../progress';
import { compileSelection, recordSpan, type RecordTest, type Selection } from './selection';

/** Progress is reported after this many bytes, with each record counted as a few hundred more. */
const PROGRESS_BYTES = 4 * 1024 * 1024;
const RECORD_COST_BYTES = 256;

/** Walks the records of a selection: `while (selected.next()) use(selected.cursor)`. */
export class SelectedRecords {
  readonly cursor: Cursor;
  private readonly passes: RecordTest;
  private readonly from: number;
  private readonly to: number;
  /** Rules out whole blocks by their bytes. A filter must see every record, for `dt`. */
  private readonly pattern?: Uint8Array;
  private sinceReport = 0;

  /** `start` leaves out the records before it, to carry on in a log that has grown. */
  constructor(
    log: Log,
    selection: Selection,
    private readonly progress: Progress = noProgress,
    start = 0,
  ) {
    const [from, to] = recordSpan(log, selection);
    this.from = Math.max(from, start);
    this.to = to;
    this.cursor = log.cursor(this.from, to);
    this.passes = compileSelection(log, selection);
    const { contains, where } = selection;
    this.pattern = where === undefined ? contains : undefined;
  }

  next(): boolean {
    const { cursor, pattern } = this;
    for (;;) {
      while (pattern && cursor.skipBlockWithout(pattern))
        this.count(BLOCK_RECORDS * RECORD_COST_BYTES);
      if (!cursor.next()) return false;
      this.count(cursor.size + RECORD_COST_BYTES);
      if (this.passes(cursor)) return true;
    }
  }

  private count(bytes: number): void {
    this.sinceReport += bytes;
    if (this.sinceReport <= PROGRESS_BYTES) return;
    this.sinceReport = 0;
    this.progress((this.cursor.n - this.from) / (this.to - this.from));
  }
}
