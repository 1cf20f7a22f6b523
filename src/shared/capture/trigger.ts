import { LogdeckError } from '../errors';
import { maxTime, type Nanos, SECOND } from '../time';
import type { TriggerConfig } from './capture-config';
import { LeadIn, type StoreRecord } from './lead-in';
import type { RecordingEvent } from './recording-event';
import { TriggerFilter } from './trigger-filter';

/** By then most devices have shown their values, and the operator is still there to mend a slip. */
const REVIEW_AFTER = 5n * SECOND;

export interface TriggerHost {
  store: StoreRecord;
  onEvent(event: RecordingEvent): void;
  onWarning(message: string): void;
}

/** Lets through the records from `before` a match to `after` it, both included, and each once. */
export class Trigger {
  matches = 0;
  private readonly filter: TriggerFilter;
  private firstTime?: Nanos;
  private isReviewed = false;
  private readonly leadIn: LeadIn;
  private readonly before: Nanos;
  private readonly after: Nanos;
  private keepsUntil?: Nanos;
  /** The records since the last stretch ended. */
  private waiting = 0;

  constructor(
    private readonly config: TriggerConfig,
    private readonly host: TriggerHost,
    maxBytes?: number,
  ) {
    ({ before: this.before = 0n, after: this.after = 0n } = config);
    if (this.before < 0n || this.after < 0n) {
      throw new LogdeckError('usage', 'The times before and after a trigger cannot be negative.');
    }
    this.filter = new TriggerFilter(config);
    this.leadIn = new LeadIn(this.before, maxBytes);
  }

  /** Whether a record of this time would be stored at once. */
  keeps(time: Nanos): boolean {
    return !!this.config.alertOnly || (this.keepsUntil !== undefined && time <= this.keepsUntil);
  }

  /** `sec` and `nsec` are `time`, split. */
  take(id: number, time: Nanos, sec: number, nsec: number, data: Uint8Array): void {
    const isMatch = this.filter.passes(id, sec, nsec, data);
    if (!this.isReviewed && time - (this.firstTime ??= time) >= REVIEW_AFTER) this.review();
    if (isMatch) this.beginStretch(time);
    if (!this.keeps(time)) {
      this.waiting++;
      return this.leadIn.add(id, time, sec, nsec, data);
    }
    this.host.store(id, sec, nsec, data);
    if (!isMatch) return;
    this.matches++;
    this.host.onEvent({
      kind: 'trigger',
      from: time,
      to: time,
      count: 1,
      filter: this.config.filter,
    });
  }

  /** Warns, once, of the values that the filter names and the records have not held. */
  review(): void {
    if (this.isReviewed || this.firstTime === undefined) return;
    this.isReviewed = true;
    for (const doubt of this.filter.doubts()) this.host.onWarning(doubt);
  }

  private beginStretch(time: Nanos): void {
    const { keepsUntil: ended, waiting } = this;
    const { crowdedOut } = this.leadIn;
    const start = time - this.before;
    this.keepsUntil = maxTime(time + this.after, ended ?? time);
    this.waiting = 0;
    const count = waiting - this.leadIn.release(start, this.host.store);
    if (ended !== undefined && count > 0 && start > ended) {
      this.host.onEvent({ kind: 'unkept', from: ended, to: start, count });
    }
    if (crowdedOut !== undefined && crowdedOut >= start) {
      this.host.onEvent({ kind: 'lead-in', from: maxTime(start, ended ?? 0n), to: crowdedOut });
    }
  }
}
