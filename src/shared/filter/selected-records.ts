import type { Cursor, RecordTest } from '../binlog/cursor';
import type { Log } from '../binlog/log';
import { BLOCK_RECORDS } from '../binlog/part-index';
import { noProgress, type Progress } from '../progress';
import { IdFinder } from './id-finder';
import { compileSelection, possibleIds, recordSpan, type Selection } from './selection';

/** Progress is reported after this many bytes, with each record counted as a few hundred more. */
const PROGRESS_BYTES = 4 * 1024 * 1024;
const RECORD_COST_BYTES = 256;
const PASSED_COST_BYTES = 64;

/** Walks the records of a selection: `while (selected.next()) use(selected.cursor)`. */
export class SelectedRecords {
  readonly cursor: Cursor;
  private readonly passes: RecordTest;
  private readonly from: number;
  private readonly to: number;
  /** Rules out whole blocks by their bytes. A filter must see every record, for `dt`. */
  private readonly pattern?: Uint8Array;
  /** Rules out records by their id, without reading them. */
  private readonly finder?: IdFinder;
  /** The first record that the finder has not been past. */
  private unseen: number;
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
    this.passes = compileSelection(log, selection, () => this.report(this.cursor.n));
    const { contains, where } = selection;
    this.pattern = where === undefined ? contains : undefined;
    const wants = this.pattern ? undefined : possibleIds(selection);
    this.finder = wants && new IdFinder(log, wants, to);
    this.unseen = this.from;
  }

  next(): boolean {
    const { cursor, pattern, finder } = this;
    for (;;) {
      while (pattern && cursor.skipBlockWithout(pattern))
        this.count(BLOCK_RECORDS * RECORD_COST_BYTES);
      if (!(finder ? this.seekWanted(finder) : cursor.next())) return false;
      this.count(cursor.size + RECORD_COST_BYTES);
      if (this.passes(cursor)) return true;
    }
  }

  private seekWanted(finder: IdFinder): boolean {
    while (this.unseen < this.to) {
      const n = finder.find(this.unseen);
      if (n >= 0) {
        this.sinceReport += Math.min(n - this.unseen, BLOCK_RECORDS) * PASSED_COST_BYTES;
        this.unseen = n + 1;
        return this.cursor.seek(n);
      }
      this.unseen = finder.searchedTo;
      this.report(this.unseen);
    }
    return false;
  }

  private count(bytes: number): void {
    this.sinceReport += bytes;
    if (this.sinceReport > PROGRESS_BYTES) this.report(this.cursor.n);
  }

  private report(reached: number): void {
    this.sinceReport = 0;
    this.progress((reached - this.from) / (this.to - this.from));
  }
}
