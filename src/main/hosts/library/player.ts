import { setImmediate as nextTurn } from 'node:timers/promises';
import type { LogRecord } from '../../../shared/binlog/log';
import { fromFailure } from '../../../shared/errors';
import type { Pace } from '../../../shared/playback/play-options';
import { Player as EnginePlayer } from '../../../shared/playback/player';
import { Track } from '../../../shared/playback/track';
import { selectRecords } from '../../../shared/filter/match-records';
import type { Nanos } from '../../../shared/time';
import { systemClock } from '../../engine/system-clock';
import { checkTimes } from './check-arguments';
import { engineSelection, type LogReader, type Selection } from './log-reader';

export interface PlayerOptions extends Selection {
  /** A factor on the records' times, 1 by default; `Infinity` is as fast as they are taken. */
  speed?: number;
  /** A fixed time between records, in place of their own times. */
  delay?: Nanos;
  /** Longer silences are cut to this. */
  maxGap?: Nanos;
  /** Skips the wait before the first record. */
  rapidStart?: boolean;
  loop?: boolean;
}

function paceOf({ speed = 1, delay }: PlayerOptions): Pace {
  if (delay !== undefined) return { kind: 'delay', delay };
  return speed === Infinity ? { kind: 'delay', delay: 0n } : { kind: 'speed', speed };
}

/** Hands over a log's records on their schedule. None is skipped: one that cannot be on time is late. */
export class Player {
  /** @internal */
  private readonly player: EnginePlayer;
  /** @internal */
  private run?: { done: Promise<void>; resolve(): void; reject(error: unknown): void };
  /** @internal */
  private isTaking = false;

  /** While a promise that `onRecord` gave is pending, no further record is handed over. */
  constructor(
    reader: LogReader,
    onRecord: (record: LogRecord) => unknown,
    options: PlayerOptions = {},
  ) {
    const { log } = reader;
    const { delay, maxGap, rapidStart = false, loop = false, from } = options;
    checkTimes({ delay, maxGap });
    const track = new Track(
      log,
      selectRecords(
        log,
        engineSelection(options, (profile) => reader.learn(profile)),
      ),
    );
    this.player = new EnginePlayer(track, systemClock, {
      onChange: () => this.settle(),
      onError: (failure) => this.fail(fromFailure(failure)),
    });
    this.player.configure({ pace: paceOf(options), maxGap, rapidStart, loop });
    if (from !== undefined && from > log.start) this.player.seekTime(from);
    this.player.setSink((n) => {
      try {
        const taking = onRecord(log.read(n));
        if (!(taking instanceof Promise)) return true;
        void this.holdFor(taking);
        return false;
      } catch (error) {
        this.fail(error);
        return true;
      }
    });
  }

  /** Where the playhead is. */
  get time(): Nanos {
    return this.player.playhead.time;
  }

  /**
   * Plays on, or from the start after the end. Resolves at the end or at `pause`, once the last
   * record has been taken. If reading or `onRecord` fails, it pauses and rejects.
   */
  play(): Promise<void> {
    if (!this.run) {
      let settlers!: { resolve(): void; reject(error: unknown): void };
      const done = new Promise<void>((resolve, reject) => (settlers = { resolve, reject }));
      this.run = { done, ...settlers };
    }
    const { done } = this.run;
    this.player.play();
    return done;
  }

  pause(): void {
    this.player.pause();
  }

  /** Goes to the first selected record at or after `time`, playing or not. */
  seekTime(time: Nanos): void {
    checkTimes({ time });
    this.player.seekTime(time);
  }

  /** Goes to record `n` of the log, playing or not. */
  seekRecord(n: number): void {
    this.player.seekRecord(n);
  }

  /** Changes the pace from the playhead on. */
  setSpeed(speed: number): void {
    this.player.configure({ pace: paceOf({ speed }) });
  }

  /** Changes to a fixed time between records, or changes that time, counted from the last record. */
  setDelay(delay: Nanos): void {
    checkTimes({ delay });
    this.player.configure({ pace: { kind: 'delay', delay } });
  }

  /** @internal */
  private async holdFor(taking: Promise<unknown>): Promise<void> {
    this.isTaking = true;
    await taking.catch((error) => this.fail(error));
    // Promises that are already settled would keep timers and signals from ever having a turn.
    await nextTurn();
    this.isTaking = false;
    this.player.drained();
  }

  /** @internal */
  private settle(): void {
    // Later, since the engine also reports that it is paused on its way to playing.
    queueMicrotask(() => {
      if (this.player.isRunning || this.isTaking) return;
      this.run?.resolve();
      this.run = undefined;
    });
  }

  /** @internal */
  private fail(error: unknown): void {
    this.run?.reject(error);
    this.run = undefined;
    this.player.pause();
  }
}
