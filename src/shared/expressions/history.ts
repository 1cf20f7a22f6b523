import type { Cursor } from '../binlog/cursor';
import type { Log } from '../binlog/log';
import { Intervals } from './intervals';

export type IdTest = (id: number) => boolean;

export const ANY_ID: IdTest = () => true;

interface Observer {
  /** The ids whose records it must be shown. */
  reads: IdTest;
  observe(record: Cursor): void;
}

/**
 * What an expression remembers of earlier records. All of it is a few numbers in `state`, so a scan
 * can be taken up again anywhere that they were saved.
 */
export class History {
  private readonly observers: Observer[] = [];
  private ownIntervals?: Intervals;

  /** With no `log`, as on a live stream, every record must be shown from the first. */
  constructor(
    readonly log?: Log,
    readonly state: number[] = [],
    private readonly forgetters: (() => void)[] = [],
  ) {}

  /** Whether values depend on more than `dt`, which finds its own past. */
  get isCumulative(): boolean {
    return this.observers.length > 0;
  }

  get isEmpty(): boolean {
    return !this.isCumulative && !this.ownIntervals;
  }

  get intervals(): Intervals {
    if (this.ownIntervals) return this.ownIntervals;
    const intervals = (this.ownIntervals = new Intervals(this.log));
    this.onRestore(() => intervals.forget());
    return intervals;
  }

  /** Makes room in `state`, and gives the place of the first number. */
  reserve(...initial: number[]): number {
    return this.state.push(...initial) - initial.length;
  }

  /** Observers are called in the order added, so one may read those that came before. */
  add(observer: Observer): void {
    this.observers.push(observer);
  }

  /** For dropping what is kept outside `state`. */
  onRestore(forget: () => void): void {
    this.forgetters.push(forget);
  }

  /** A history that is shown records at its own pace, but is saved with this one. */
  fork(): History {
    return new History(this.log, this.state, this.forgetters);
  }

  reads(id: number): boolean {
    return this.observers.some(({ reads }) => reads(id));
  }

  observe(record: Cursor): void {
    const { observers } = this;
    this.ownIntervals?.observe(record);
    for (let k = 0; k < observers.length; k++) observers[k].observe(record);
  }

  restore(saved: ArrayLike<number>, from = 0): void {
    for (let k = 0; k < this.state.length; k++) this.state[k] = saved[from + k];
    for (const forget of this.forgetters) forget();
  }
}
