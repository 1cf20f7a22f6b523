import type { Direction } from '../binlog/log';
import { toFailure, type Failure } from '../errors';
import type { Nanos } from '../time';
import { Alarm } from './alarm';
import type { Clock } from './clock';
import { checkPlayOptions, DEFAULT_PLAY_OPTIONS, type PlayOptions } from './play-options';
import type { TimeRange } from './play-options';
import { CLOCK_RESTART, Place } from './place';
import type { PlayerState, Playhead, Position } from './playhead';
import { Schedule } from './schedule';
import type { Track } from './track';

/** Takes a played record. After it returns false, nothing is sent until `Player.drained`. */
export type Sink = (record: number, lateMs: number) => boolean;

export interface PlayerEvents {
  /** The playhead has moved or the options have changed: every frame or few while playing. */
  onChange?: () => void;
  /** Reading or sending failed, and the player has paused. */
  onError?: (failure: Failure) => void;
  /** The process stood still for this long, as in sleep. The schedule has moved on by as much. */
  onStall?: (ms: number) => void;
}

const FRAME_MS = 16;
/** A burst gives way to other work, Stop included, after this many records. */
const RECORDS_PER_WAKE = 4096;
/** Keeps a loop with no length from spinning. */
const SHORTEST_LAP_MS = 1;
/** A held player still wakes, or a stall would pass for the device's slowness. */
const HELD_WAKE_MS = 250;

/** Moves a playhead over a track. Each selected record that it passes goes to the sink, once. */
export class Player {
  #options = DEFAULT_PLAY_OPTIONS;
  private state: PlayerState = 'paused';
  private readonly place: Place;
  private schedule: Schedule;
  private lapStart = -Infinity;
  private sink?: Sink;
  protected sinkIsFull = false;
  /** When the last record was due. None is due before it, even if its time steps back. */
  private lastDue = -Infinity;
  private advancing = false;
  private readonly alarm: Alarm;

  constructor(
    track: Track,
    private readonly clock: Clock,
    private readonly events: PlayerEvents = {},
  ) {
    this.alarm = new Alarm(clock, () => this.advance());
    this.place = new Place(track);
    this.schedule = new Schedule(this.options, clock.now(), this.place.time);
  }

  get options(): PlayOptions {
    return this.#options;
  }

  get playhead(): Playhead {
    const record = Math.min(this.place.record, this.track.log.records - 1);
    return { state: this.state, time: this.place.time, record: record < 0 ? undefined : record };
  }

  get position(): Position {
    const { time, record, pending, lastTime } = this.place;
    return { state: this.state, time, record, pending, lastTime };
  }

  restore({ state, time, record, pending, lastTime }: Position): void {
    this.change(() => {
      this.place.moveTo(record, pending, time);
      this.state = state;
      this.place.lastTime = lastTime;
    });
  }

  /** Plays on; from the start, if there is nothing left to play. */
  play(): void {
    if (this.isRunning) return;
    this.change(() => {
      // With nothing to send it to, a record that is shown has been played.
      if (!this.sink) this.place.passShownRecord();
      const { range } = this;
      const outside = range && (this.place.time < range.from || this.place.time > range.to);
      const spent = this.place.upcoming(this.direction) === undefined && !this.canGrow;
      if (outside || (spent && !this.options.loop)) this.place.rewind(this.direction, range);
      const first = this.place.pending ? this.place.upcoming(this.direction) : undefined;
      if (this.options.rapidStart && first !== undefined) this.place.moveTo(first, true);
      this.state = 'playing';
    });
  }

  pause(): void {
    if (this.isRunning) this.change(() => (this.state = 'paused'));
  }

  /** Goes to record `n`, or to the nearest one that exists. */
  seekRecord(n: number): void {
    const last = this.track.log.records - 1;
    if (last >= 0) this.change(() => this.place.moveTo(Math.max(0, Math.min(n, last)), true));
  }

  /** Goes to `time`, and to the first selected record at or after it. */
  seekTime(time: Nanos): void {
    this.change(() => this.place.moveToTime(time));
  }

  /** Pauses, and plays one selected record. */
  step(direction: Direction): void {
    this.change(() => {
      this.state = 'paused';
      if (!this.sink) this.place.passShownRecord();
      const next = this.place.upcoming(direction);
      if (next !== undefined) this.deliver(next, this.track.timeOf(next), 0);
    });
  }

  configure(changes: Partial<PlayOptions>): void {
    const options = { ...this.options, ...changes };
    checkPlayOptions(options);
    this.change(() => {
      if (options.reverse !== this.options.reverse) this.place.lastTime = this.place.time;
      this.#options = options;
    });
  }

  /** Starts over, paused, on another log. */
  load(track: Track): void {
    this.state = 'paused';
    this.place.track = track;
    this.#options = { ...this.options, range: undefined };
    this.change(() => this.place.moveTo(0, true, track.origin));
  }

  /** The same log and selection, with more records. The schedule is kept. */
  extend(track: Track): void {
    this.place.track = track;
    if (this.state === 'waiting') this.change(() => undefined);
    else this.advance();
  }

  /** The same log with another selection. What the playhead has passed stays passed. */
  select(track: Track): void {
    this.change(() => this.place.select(track, this.direction));
  }

  setSink(sink: Sink | undefined): void {
    this.change(() => {
      this.sink = sink;
      this.sinkIsFull = false;
    });
  }

  /** The sink has room again. What fell due in the meantime is sent, late. */
  drained(): void {
    this.sinkIsFull = false;
    this.advance();
  }

  /** As `drained`, for a sink that was away: the schedule goes on from the playhead. */
  resume(): void {
    if (this.isRunning) this.change(() => (this.sinkIsFull = false));
    else this.drained();
  }

  get isRunning(): boolean {
    return this.state === 'playing' || this.state === 'waiting';
  }

  protected get track(): Track {
    return this.place.track;
  }

  private get direction(): Direction {
    return this.options.reverse ? -1 : 1;
  }

  private get range(): TimeRange | undefined {
    return this.options.loop ? this.options.range : undefined;
  }

  private get canGrow(): boolean {
    return this.track.growing && !this.options.reverse;
  }

  /** Plays what is due, applies a change, and starts the schedule afresh from the playhead. */
  private change(apply: () => void): void {
    this.advance();
    if (this.state === 'ended') this.state = 'paused';
    if (this.state === 'waiting') this.state = 'playing';
    const wasDelayed = this.state === 'playing' && this.options.pace.kind === 'delay';
    apply();
    const { pace } = this.options;
    let start = this.clock.now();
    // A new delay counts from the last record, or changes in quick succession would hold the next back.
    if (wasDelayed && pace.kind === 'delay' && !this.place.pending) {
      start = Math.max(this.schedule.clockTime, start - Number(pace.delay) / 1e6);
    }
    this.schedule = new Schedule(this.options, start, this.place.time);
    this.advance();
  }

  private deliver(record: number, time: Nanos, lateMs: number): void {
    this.place.moveTo(record, false, time);
    if (this.sink?.(record, lateMs) === false) this.sinkIsFull = true;
  }

  private advance(): void {
    // A sink may call the player. The loop below reads the state anew for each record.
    if (this.advancing) return;
    this.advancing = true;
    try {
      const now = this.clock.now();
      const stalledMs = this.alarm.clear(now);
      if (stalledMs > 0) this.passStall(stalledMs);
      let wake: number | undefined;
      for (let i = 0; wake === undefined && this.state === 'playing' && !this.sinkIsFull; i++) {
        wake = i < RECORDS_PER_WAKE ? this.playNext(now) : now;
      }
      if (this.state === 'playing') this.setWake(now, wake);
    } catch (error) {
      this.state = 'paused';
      if (!this.events.onError) throw error;
      this.events.onError(toFailure(error));
    } finally {
      this.advancing = false;
    }
    this.events.onChange?.();
  }

  /** `due` is undefined while the sink is full. */
  private setWake(now: number, due?: number): void {
    // A frame just before a record that is to be sent could overrun into it.
    const framesUntil = this.sink ? 3 : 1;
    const needsFrame =
      this.events.onChange && due !== undefined && due - now > framesUntil * FRAME_MS;
    const time = needsFrame ? now + FRAME_MS : (due ?? now + HELD_WAKE_MS);
    this.alarm.set(time, this.sink !== undefined && time === due);
  }

  /** To catch up with all that fell due in a stall would flood the device. */
  private passStall(ms: number): void {
    this.schedule = this.schedule.later(ms);
    this.lastDue += ms;
    this.events.onStall?.(ms);
  }

  /** Does the next thing if it is due; otherwise moves the playhead and returns when it will be. */
  private playNext(now: number): number | undefined {
    const { range, options } = this;
    const timed = options.pace.kind === 'speed';
    // With no sink, only the last record that is due matters.
    if (timed && !this.sink) this.place.leapTo(this.schedule.logTimeAt(now), this.direction, range);
    const next = this.place.upcoming(this.direction);
    const time = next === undefined ? undefined : this.track.timeOf(next);
    const pastRange =
      range && time !== undefined && (options.reverse ? time < range.from : time >= range.to);
    if (next === undefined || time === undefined || pastRange) return this.endLap(now, pastRange);

    // Where the playhead leaves the schedule and jumps to the record, if it does.
    let jumpFrom: Nanos | undefined;
    const gap = options.reverse ? this.place.lastTime - time : time - this.place.lastTime;
    if (gap < -CLOCK_RESTART) jumpFrom = this.place.lastTime;
    if (options.maxGap !== undefined && gap > options.maxGap) {
      jumpFrom = this.place.lastTime + BigInt(this.direction) * options.maxGap;
    }
    let deadline = this.schedule.deadline(jumpFrom ?? time);
    if (!timed && this.place.pending) deadline = this.schedule.clockTime;
    deadline = Math.max(deadline, this.schedule.clockTime, this.lastDue);
    if (deadline > now) return this.waitUntil(deadline, now);
    if (!timed || jumpFrom !== undefined) this.schedule = new Schedule(options, deadline, time);
    this.lastDue = deadline;
    this.deliver(next, time, now - deadline);
    return undefined;
  }

  private endLap(now: number, pastRange: boolean | undefined): number | undefined {
    const { range, options, schedule } = this;
    if (this.canGrow && !pastRange) this.state = 'waiting';
    else if (!options.loop) this.state = 'ended';
    if (this.state !== 'playing') return undefined;

    const end = range ? (options.reverse ? range.from : range.to) : this.place.lastTime;
    const shortest = this.lapStart + SHORTEST_LAP_MS;
    const deadline = Math.max(schedule.deadline(end), schedule.clockTime, this.lastDue, shortest);
    if (deadline > now) return this.waitUntil(deadline, now);
    this.place.rewind(this.direction, range);
    this.lapStart = deadline;
    this.schedule = new Schedule(options, deadline, this.place.time);
    return undefined;
  }

  private waitUntil(deadline: number, now: number): number {
    this.place.time = this.schedule.logTimeAt(now);
    return deadline;
  }
}
