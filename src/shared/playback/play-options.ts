import { LogdeckError } from '../errors';
import type { Nanos } from '../time';

export const MIN_SPEED = 0.001;
export const MAX_SPEED = 10_000;

/** By the records' times at a speed, or with a fixed delay between records (0: as fast as can be). */
export type Pace = { kind: 'speed'; speed: number } | { kind: 'delay'; delay: Nanos };

/** `from` is inclusive and `to` exclusive. */
export interface TimeRange {
  from: Nanos;
  to: Nanos;
}

export interface PlayOptions {
  pace: Pace;
  reverse: boolean;
  loop: boolean;
  /** What to loop over, in place of the whole log. */
  range?: TimeRange;
  /** Skips the wait before the first record. */
  rapidStart: boolean;
  /** Longer silences are cut to this. */
  maxGap?: Nanos;
}

export const DEFAULT_PLAY_OPTIONS: PlayOptions = {
  pace: { kind: 'speed', speed: 1 },
  reverse: false,
  loop: false,
  rapidStart: false,
};

export function checkPlayOptions({ pace, range, maxGap }: PlayOptions): void {
  const refuse = (message: string): never => {
    throw new LogdeckError('usage', message);
  };
  if (pace.kind === 'speed' && !(pace.speed >= MIN_SPEED && pace.speed <= MAX_SPEED)) {
    refuse(`A speed of ${pace.speed}× is outside 0.001× to 10,000×.`);
  }
  if (pace.kind === 'delay' && pace.delay < 0n) refuse('A delay cannot be negative.');
  if (maxGap !== undefined && maxGap < 0n) refuse('The longest gap cannot be negative.');
  if (range && range.from >= range.to) refuse('A range must end after it starts.');
}
