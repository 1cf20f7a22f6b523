import type { Nanos } from '../time';
import type { PlayOptions } from './play-options';

/**
 * Ties log time to the clock at one point. Every deadline is worked out from that point, never from
 * the wake-up before it, so lateness does not add up.
 */
export class Schedule {
  constructor(
    private readonly options: PlayOptions,
    readonly clockTime: number,
    private readonly logTime: Nanos,
  ) {}

  /** When the record at `time` is due. With a fixed delay, the point is the previous record. */
  deadline(time: Nanos): number {
    const { pace } = this.options;
    if (pace.kind === 'delay') return this.clockTime + Number(pace.delay) / 1e6;
    return this.clockTime + Number(time - this.logTime) / this.nanosPerMs(pace.speed);
  }

  logTimeAt(clockTime: number): Nanos {
    const { pace } = this.options;
    if (pace.kind === 'delay') return this.logTime;
    const elapsed = (clockTime - this.clockTime) * this.nanosPerMs(pace.speed);
    return this.logTime + BigInt(Math.trunc(elapsed));
  }

  later(ms: number): Schedule {
    return new Schedule(this.options, this.clockTime + ms, this.logTime);
  }

  private nanosPerMs(speed: number): number {
    return speed * (this.options.reverse ? -1e6 : 1e6);
  }
}
