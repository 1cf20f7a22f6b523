import type { Cursor } from '../binlog/cursor';
import type { Log } from '../binlog/log';
import { BLOCK_RECORDS } from '../binlog/part-index';

interface Moment {
  sec: number;
  nsec: number;
}

/** The time since the previous record of the same id, for a scan that may start anywhere. */
export class Intervals {
  /** Of the record last observed, in seconds; NaN for an id's first. */
  current = NaN;
  private readonly latest = new Map<number, Moment>();
  /** The records before this one have not been looked at. */
  private unread = Infinity;
  private cursor?: Cursor;

  constructor(private readonly log?: Log) {}

  /** For a scan that goes on from somewhere else. */
  forget(): void {
    this.latest.clear();
    this.unread = Infinity;
  }

  /** Once an id has been observed, none of its later records may be left out. */
  observe({ n, id, sec, nsec }: Cursor): void {
    const previous = this.latest.get(id) ?? this.lookBack(id, n);
    this.current = ((sec - previous.sec) * 1e9 + (nsec - previous.nsec)) / 1e9;
    previous.sec = sec;
    previous.nsec = nsec;
  }

  /** Reads backwards a block at a time, noting every id on the way, so nothing is read twice. */
  private lookBack(id: number, n: number): Moment {
    const { log, latest } = this;
    this.unread = Math.min(this.unread, n);
    while (log && this.unread > 0 && !latest.has(id)) {
      const from = Math.max(0, this.unread - BLOCK_RECORDS);
      const inBlock = new Map<number, Moment>();
      const cursor = (this.cursor ??= log.cursor());
      for (let earlier = from; earlier < this.unread && cursor.seek(earlier); earlier++) {
        const { id, sec, nsec } = cursor;
        if (!latest.has(id)) inBlock.set(id, { sec, nsec });
      }
      inBlock.forEach((moment, id) => latest.set(id, moment));
      this.unread = from;
    }
    const moment = latest.get(id) ?? { sec: NaN, nsec: NaN };
    latest.set(id, moment);
    return moment;
  }
}
