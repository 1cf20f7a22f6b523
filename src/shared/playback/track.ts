import type { Direction, Log } from '../binlog/log';
import { isEpochTime } from '../binlog/time-rule';
import { allRecords, nearestRecord, type RecordSet } from '../filter/record-set';
import { minTime, type Nanos } from '../time';

/** What a player plays: the selected records of a log. */
export class Track {
  constructor(
    readonly log: Log,
    readonly selected: RecordSet = allRecords(log.records),
    /** Whether more records may still come: a scan is running, or the log is being written. */
    readonly growing = false,
  ) {}

  /** When the recording began: at time 0, unless its times are of another clock. */
  get origin(): Nanos {
    const first = this.log.records > 0 ? this.timeOf(0) : 0n;
    return isEpochTime(first) ? first : minTime(first, 0n);
  }

  timeOf(n: number): Nanos {
    return this.log.at(n).time;
  }

  /** The nearest selected record from `n` on. */
  nearest(n: number, direction: Direction): number | undefined {
    return nearestRecord(this.selected, n, direction);
  }
}
