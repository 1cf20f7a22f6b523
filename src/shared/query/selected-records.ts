import type { Cursor } from '../binlog/cursor';
import type { Log } from '../binlog/log';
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
  }

  next(): boolean {
    const { cursor } = this;
    while (cursor.next()) {
      this.sinceReport += cursor.size + RECORD_COST_BYTES;
      if (this.sinceReport > PROGRESS_BYTES) {
        this.sinceReport = 0;
        this.progress((cursor.n - this.from) / (this.to - this.from));
      }
      if (this.passes(cursor)) return true;
    }
    return false;
  }
}
