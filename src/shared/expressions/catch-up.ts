import type { Cursor } from '../binlog/cursor';
import type { Log } from '../binlog/log';
import { firstIndex } from '../search';
import type { History } from './history';

/** No more than this many records are read again to reach one that a scan has been past. */
const CHECKPOINT_RECORDS = 16_384;

/** A history's state before record `n`. Plain data, good for one expression on one growing log. */
export interface Checkpoint {
  n: number;
  state: number[];
}

export interface CatchUpOptions {
  /** In rising order. Scans add to them, so that the next need not go back to the log's start. */
  checkpoints?: Checkpoint[];
  /** Called now and then while records are read. It may throw, to stop that. */
  onStep?: () => void;
}

/** Shows a history the records that its caller leaves out, so that the caller may go anywhere. */
export class CatchUp {
  private readonly cursor: Cursor;
  private readonly checkpoints: Checkpoint[];
  private readonly onStep?: () => void;
  /** The first record that the history has not been shown. */
  private next = 0;

  constructor(
    private readonly history: History,
    log: Log,
    { checkpoints = [], onStep }: CatchUpOptions = {},
  ) {
    this.cursor = log.cursor();
    this.checkpoints = checkpoints;
    this.onStep = onStep;
    if (checkpoints[0]?.n !== 0) checkpoints.unshift({ n: 0, state: [...history.state] });
  }

  /** Leaves the history as it is once it has been shown `record`. */
  reach(record: Cursor): void {
    const { n } = record;
    if (n === this.next - 1) return;
    if (n < this.next || n - this.next > CHECKPOINT_RECORDS) this.jumpTowards(n);
    const { cursor } = this;
    while (this.next < n && cursor.seek(this.next)) this.show(cursor);
    this.show(record);
  }

  private jumpTowards(n: number): void {
    const { checkpoints } = this;
    const nearest = checkpoints[firstIndex(checkpoints.length, (k) => checkpoints[k].n > n) - 1];
    if (n >= this.next && nearest.n <= this.next) return;
    this.history.restore(nearest.state);
    this.next = nearest.n;
  }

  private show(record: Cursor): void {
    const { history, checkpoints } = this;
    history.observe(record);
    if (++this.next % CHECKPOINT_RECORDS !== 0) return;
    if (this.next > checkpoints[checkpoints.length - 1].n) {
      checkpoints.push({ n: this.next, state: [...history.state] });
    }
    this.onStep?.();
  }
}
