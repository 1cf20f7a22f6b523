import { RECORD_HEADER_BYTES } from '../format';
import type { IndexBuilder } from '../index-builder';
import type { Alarm } from '../part-index';
import { HELD_RECORDS, leaps, outgrows } from './alarms';
import { isWellFormed, seemsEarly } from './header';
import type { Probe } from './probe';

/** Indexing in batches keeps both this loop and the index's tight. */
const BATCH_NUMBERS = 4 * 1024;

/** Follows the chain of records from where an index ends, and adds them to it. */
export class ChainFollower {
  /** Where the records that have been read end. The last of them may not be in the index yet. */
  position = 0;
  private readonly fields = new Int32Array(BATCH_NUMBERS);
  private numbers = 0;
  private sec = 0;
  private nsec = 0;

  constructor(
    private readonly probe: Probe,
    private readonly builder: IndexBuilder,
  ) {
    this.restart();
  }

  /** Forgets the records that are not in the index, as when that has been taken further by other means. */
  restart(): void {
    ({ end: this.position, sec: this.sec, nsec: this.nsec } = this.builder);
    this.numbers = 0;
  }

  /**
   * Reads on until `stop` is passed or there is an alarm, and indexes all but the last `held` records.
   * Leaps of time before `watchFrom` raise none. After an alarm it must be restarted.
   */
  follow(stop: number, watchFrom: number, held = HELD_RECORDS): Alarm | undefined {
    for (;;) {
      const cause = this.read(stop, watchFrom);
      const ready = Math.max(0, this.numbers - 4 * (cause ? HELD_RECORDS : held));
      if (4 * this.builder.add(this.fields.subarray(0, ready), outgrows) < ready) {
        return { position: this.builder.end, cause: 'size' };
      }
      this.fields.copyWithin(0, ready, this.numbers);
      this.numbers -= ready;
      if (cause) return { position: this.position, cause };
      if (this.position >= stop) return undefined;
    }
  }

  /** Fills the batch from one load of the window. */
  private read(stop: number, watchFrom: number): Alarm['cause'] | undefined {
    if (this.position >= stop) return undefined;
    const { window, fileSize } = this.probe;
    let at = window.load(this.position, RECORD_HEADER_BYTES);
    if (at < 0) return 'break';
    // Within the window, positions are small integers, which are much the fastest.
    const [{ view, start }, { fields }] = [window, this];
    const last = Math.min(stop - 1, window.end - RECORD_HEADER_BYTES) - start;
    const left = Math.min(fileSize - start, 2 ** 30 - 1);
    let { numbers, sec: lastSec, nsec: lastNsec } = this;
    let cause: Alarm['cause'] | undefined;
    while (at <= last && numbers < BATCH_NUMBERS) {
      const id = view.getInt32(at, true);
      const size = view.getInt32(at + 4, true);
      const sec = view.getInt32(at + 8, true);
      const nsec = view.getInt32(at + 12, true);
      const end = at + RECORD_HEADER_BYTES + size;
      if (!isWellFormed(id, size >>> 0, sec, nsec >>> 0) || end > left) cause = 'break';
      else if (sec !== lastSec || nsec < lastNsec) {
        const step = (sec - lastSec) * 1e9 + (nsec - lastNsec);
        const isOdd = leaps(step, nsec) || (sec !== lastSec && seemsEarly(size, sec, nsec));
        if (isOdd && start + at >= watchFrom) cause = 'time';
      }
      if (cause) break;
      fields[numbers++] = id;
      fields[numbers++] = size;
      fields[numbers++] = lastSec = sec;
      fields[numbers++] = lastNsec = nsec;
      at = end;
    }
    [this.position, this.numbers, this.sec, this.nsec] = [start + at, numbers, lastSec, lastNsec];
    return cause;
  }
}
