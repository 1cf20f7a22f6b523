import { RECORD_HEADER_BYTES } from '../format';
import { HELD_RECORDS, leaps, outgrows } from './alarms';
import { seemsEarly } from './header';

/** Ids that share one of this many slots share a range of sizes. */
const SLOTS = 1024;
/** Until this many records have shown the log's sizes, only a payload over `EARLY_BYTES` alarms. */
const EARLY_RECORDS = 256;
const EARLY_BYTES = 4096;

/** Raises about the alarms that a scan would, for a pass over a file that builds no index. */
export class Lookout {
  /** The bytes from a file's first record that hold those let by as early. Only a scan can clear them. */
  unjudgedBytes = 0;
  private readonly least = new Int32Array(SLOTS).fill(2 ** 31 - 1);
  private readonly most = new Int32Array(SLOTS).fill(-1);
  private records = 0;
  private largest = 0;
  private sec = 0;
  private nsec = 0;

  /** Takes the headers in order. One may be given twice in a row. */
  isAlarmed(id: number, size: number, sec: number, nsec: number): boolean {
    if (sec !== this.sec || nsec < this.nsec) {
      const step = (sec - this.sec) * 1e9 + (nsec - this.nsec);
      if (this.records > 0 && (leaps(step, nsec) || seemsEarly(size, sec, nsec))) return true;
    }
    this.sec = sec;
    this.nsec = nsec;
    this.records++;
    const slot = id & (SLOTS - 1);
    if (size < this.least[slot]) this.least[slot] = size;
    return size > this.most[slot] && this.widen(slot, size);
  }

  private widen(slot: number, size: number): boolean {
    const { records, largest } = this;
    const most = this.most[slot];
    this.most[slot] = size;
    this.largest = Math.max(largest, size);
    if (records >= EARLY_RECORDS || size > EARLY_BYTES) {
      return outgrows(size, most < 0 ? 0 : records, this.least[slot], most, largest);
    }
    this.unjudgedBytes = (records + HELD_RECORDS) * (RECORD_HEADER_BYTES + this.largest);
    return false;
  }
}
