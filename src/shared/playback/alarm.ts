import type { Clock } from './clock';

/** A wake-up this late is no jitter: the process stood still, as when the machine sleeps. */
const STALL_MS = 1000;

/** A player's one wake-up, which knows when it has been overslept. */
export class Alarm {
  private time?: number;
  private cancel?: () => void;

  constructor(
    private readonly clock: Clock,
    private readonly wake: () => void,
  ) {}

  set(time: number, isDue: boolean): void {
    this.time = time;
    this.cancel = this.clock.wakeAt(time, this.wake, isDue);
  }

  /** Clears it. Gives the time by which it was overslept, if that was a stall, and otherwise 0. */
  clear(now: number): number {
    const overslept = now - (this.time ?? now);
    this.cancel?.();
    this.time = this.cancel = undefined;
    return overslept < STALL_MS ? 0 : overslept;
  }
}
