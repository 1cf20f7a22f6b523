import { uptime } from 'node:os';
import type { RecordingEvent } from '../../../shared/capture/recording-event';
import { fromSeconds, type Nanos, SECOND } from '../../../shared/time';

/** A shorter sleep, hold-up or step of the wall clock is not told of. */
const NOTICED = SECOND;
const NOTICED_MS = 1000;

interface Clocks {
  /** On Linux it stands still while the machine sleeps. */
  monotonic(): Nanos;
  /** Runs on in a sleep and is never set, but is coarse and slow to read. */
  uptimeSeconds(): number;
  wallMs(): number;
}

const SYSTEM: Clocks = {
  monotonic: () => process.hrtime.bigint(),
  uptimeSeconds: uptime,
  wallMs: () => Date.now(),
};

/**
 * The time since a recording began, sleeps included. It must be read many times a second, since it
 * takes a second without a reading for a hold-up. Setting the wall clock does not move it.
 */
export class RecordingClock {
  private origin: Nanos;
  private readonly boot: Nanos;
  private last: Nanos = 0n;
  private lastWallMs: number;

  constructor(
    private readonly onEvent: (event: RecordingEvent) => void = () => {},
    private readonly clocks = SYSTEM,
  ) {
    this.origin = clocks.monotonic();
    this.boot = fromSeconds(clocks.uptimeSeconds());
    this.lastWallMs = clocks.wallMs();
  }

  readonly now = (): Nanos => {
    const { clocks, last: from, lastWallMs } = this;
    this.last = clocks.monotonic() - this.origin;
    this.lastWallMs = clocks.wallMs();
    const wallMs = this.lastWallMs - lastWallMs;
    if (this.last - from >= NOTICED || Math.abs(wallMs) >= NOTICED_MS) this.explain(from, wallMs);
    return this.last;
  };

  private explain(from: Nanos, wallMs: number): void {
    const elapsed = fromSeconds(this.clocks.uptimeSeconds()) - this.boot;
    const slept = elapsed - (this.clocks.monotonic() - this.origin);
    const hasSlept = slept >= NOTICED;
    if (hasSlept) {
      this.origin -= slept;
      this.last += slept;
    }
    const to = this.last;
    if (to - from >= NOTICED) this.onEvent({ kind: hasSlept ? 'sleep' : 'stall', from, to });
    const seconds = Math.round((wallMs - Number(to - from) / 1e6) / 1000);
    if (Math.abs(seconds) > 1) this.onEvent({ kind: 'clock', from, to, count: seconds });
  }
}
