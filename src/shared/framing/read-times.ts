import { firstIndex } from '../search';
import type { Nanos } from '../time';

/** When each waiting byte was read, so that a frame held up by a false sync word keeps its time. */
export class ReadTimes {
  private readonly ends: number[] = [];
  private readonly times: Nanos[] = [];
  private head = 0;

  /** Notes a read that brought the stream up to position `end`. */
  add(end: number, time: Nanos): void {
    if (2 * this.head > this.ends.length) {
      this.ends.splice(0, this.head);
      this.times.splice(0, this.head);
      this.head = 0;
    }
    this.ends.push(end);
    this.times.push(time);
  }

  /** The time of the read that held the byte at `position`. Earlier reads are forgotten. */
  advanceTo(position: number): Nanos {
    while (this.ends[this.head] <= position) this.head++;
    return this.times[this.head];
  }

  /** The same, forgetting nothing. */
  at(position: number): Nanos {
    return this.times[firstIndex(this.ends.length, (k) => this.ends[k] > position)];
  }

  get latest(): Nanos {
    return this.times[this.times.length - 1];
  }
}
