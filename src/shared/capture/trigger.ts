import type { RecordTest } from '../binlog/cursor';
import { LogdeckError } from '../errors';
import { checkFilter, compileFilter } from '../expressions/compile-filter';
import { Decoder } from '../profiles/decoder';
import { maxTime, type Nanos } from '../time';
import { ArrivingRecord } from './arriving-record';
import type { TriggerConfig } from './capture-config';
import { LeadIn, type StoreRecord } from './lead-in';
import type { RecordingEvent } from './recording-event';

function compileTrigger({ filter, profiles = [] }: TriggerConfig): RecordTest {
  if (!filter.trim()) throw new LogdeckError('usage', 'A trigger needs a filter.');
  const decoders = profiles.length > 0 ? profiles.map((one) => new Decoder(one)) : [undefined];
  const mistakes = decoders.map((decoder) => checkFilter(filter, decoder));
  const sound = mistakes.indexOf(undefined);
  if (sound >= 0) return compileFilter(filter, decoders[sound]);
  // The profile that got furthest is likeliest the one that was meant.
  const [{ message, tip, at }] = mistakes
    .flatMap((mistake) => mistake ?? [])
    .sort((a, b) => b.at.start - a.at.start);
  throw new LogdeckError('usage', `In the trigger, at character ${at.start + 1}: ${message}`, tip);
}

/** Lets through the records from `before` a match to `after` it, both included, and each once. */
export class Trigger {
  matches = 0;
  private readonly test: RecordTest;
  private readonly record = new ArrivingRecord();
  private readonly leadIn: LeadIn;
  private readonly before: Nanos;
  private readonly after: Nanos;
  private keepsUntil?: Nanos;
  /** The records since the last stretch ended. */
  private waiting = 0;

  constructor(
    private readonly config: TriggerConfig,
    private readonly store: StoreRecord,
    private readonly onEvent: (event: RecordingEvent) => void,
    maxBytes?: number,
  ) {
    ({ before: this.before = 0n, after: this.after = 0n } = config);
    if (this.before < 0n || this.after < 0n) {
      throw new LogdeckError('usage', 'The times before and after a trigger cannot be negative.');
    }
    this.test = compileTrigger(config);
    this.leadIn = new LeadIn(this.before, maxBytes);
  }

  /** Whether a record of this time would be stored at once. */
  keeps(time: Nanos): boolean {
    return !!this.config.alertOnly || (this.keepsUntil !== undefined && time <= this.keepsUntil);
  }

  /** `sec` and `nsec` are `time`, split. */
  take(id: number, time: Nanos, sec: number, nsec: number, data: Uint8Array): void {
    const isMatch = this.test(this.record.become(id, sec, nsec, data));
    if (isMatch) this.beginStretch(time);
    if (!this.keeps(time)) {
      this.waiting++;
      return this.leadIn.add(id, time, sec, nsec, data);
    }
    this.store(id, sec, nsec, data);
    if (!isMatch) return;
    this.matches++;
    this.onEvent({ kind: 'trigger', from: time, to: time, count: 1, filter: this.config.filter });
  }

  private beginStretch(time: Nanos): void {
    const { keepsUntil: ended, waiting } = this;
    const { crowdedOut } = this.leadIn;
    const start = time - this.before;
    this.keepsUntil = maxTime(time + this.after, ended ?? time);
    this.waiting = 0;
    const count = waiting - this.leadIn.release(start, this.store);
    if (ended !== undefined && count > 0 && start > ended) {
      this.onEvent({ kind: 'unkept', from: ended, to: start, count });
    }
    if (crowdedOut !== undefined && crowdedOut >= start) {
      this.onEvent({ kind: 'lead-in', from: maxTime(start, ended ?? 0n), to: crowdedOut });
    }
  }
}
