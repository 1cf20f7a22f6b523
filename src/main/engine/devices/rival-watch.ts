import { setTimeout as sleep } from 'node:timers/promises';
import type { Rival } from './link';
import { otherReaders } from './port-users';

/** Looking for other readers walks every process, so it gets this share of the time at most. */
const SEARCH_SHARE = 0.01;
const SEARCH_MS = { least: 2000, most: 30_000 };
/** Bytes can also vanish by a flush, so once proves nothing. */
const THEFTS_TO_TELL = 3;
/** A reader that is known only by the bytes that vanish has gone once none have for this long. */
const THEFT_MEMORY_MS = 5000;
const UNNAMED = 'another program';

/** Notices programs that read a serial port without asking for its lock. */
export class RivalWatch {
  private named: string[] = [];
  private hasTold = false;
  private thefts = 0;
  private lastTheft = -Infinity;
  /** By `performance.now`, when those that are there may have come. */
  private since = 0;

  constructor(
    private readonly path: string,
    private readonly onWarning: (message: string) => void,
  ) {}

  get rival(): Rival | undefined {
    if (this.named.length === 0 && !(this.thefts >= THEFTS_TO_TELL && this.isBeingRobbed)) return;
    const warning = this.warningOf(this.named.join(' and ') || UNNAMED);
    return { warning, forMs: performance.now() - this.since };
  }

  /** Bytes had arrived, and were gone when we came to read them. */
  noteTheft(): void {
    if (this.named.length === 0 && !this.isBeingRobbed) this.since = performance.now();
    this.lastTheft = performance.now();
    if (++this.thefts === THEFTS_TO_TELL && !this.hasTold) this.tell(UNNAMED);
  }

  async search(signal: AbortSignal): Promise<void> {
    let before = performance.now();
    while (process.platform === 'linux' && !signal.aborted) {
      const start = performance.now();
      const readers = await otherReaders(this.path);
      if (signal.aborted) return;
      if (!this.rival && readers.length > 0) this.since = before;
      const arrivals = readers.filter((reader) => !this.named.includes(reader));
      // What a reader took is explained by it, and over once it has gone.
      if (this.named.length > 0 && readers.length === 0) this.lastTheft = -Infinity;
      [this.named, before] = [readers, start];
      for (const reader of arrivals) this.tell(reader);
      const rest = Math.min((performance.now() - start) / SEARCH_SHARE, SEARCH_MS.most);
      await sleep(Math.max(rest, SEARCH_MS.least), undefined, { signal }).catch(() => {});
    }
  }

  private get isBeingRobbed(): boolean {
    return performance.now() - this.lastTheft < THEFT_MEMORY_MS;
  }

  private tell(reader: string): void {
    this.hasTold = true;
    this.onWarning(this.warningOf(reader));
  }

  private warningOf(reader: string): string {
    return `${this.path} is also open in ${reader}. What that reads is lost here: close it.`;
  }
}
