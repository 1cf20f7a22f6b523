import type { Direction } from '../binlog/log';
import { toFailure, type Failure } from '../errors';
import { SECOND, type Nanos } from '../time';
import { Alarm } from './alarm';
import type { Clock } from './clock';
import { checkPlayOptions, DEFAULT_PLAY_OPTIONS, type PlayOptions } from './play-options';
import type { TimeRange } from './play-options';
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
/** A step back in time longer than this is a clock that restarted, and the playhead follows it. */
const CLOCK_RESTART = SECOND;
/** Keeps a loop with no length from spinning. */
const SHORTEST_LAP_MS = 1;
/** A held player still wakes, or a stall would pass for the device's slowness. */
const HELD_WAKE_MS = 250;

/** Moves a playhead over a track. Each selected record that it passes goes to the sink, once. */
export class Player {
  #options = DEFAULT_PLAY_OPTIONS;
  private state: PlayerState = 'paused';
  private time: Nanos;
  private record = 0;
  /** Whether `record` was sought and has yet to be played. */
  private pending = true;
  /** The time of the last record played, or of the last seek. */
  private lastTime: Nanos;
  private schedule: Schedule;
  private lapStart = -Infinity;
  private sink?: Sink;
  protected sinkIsFull = false;
  /** When the last record was due. None is due before it, even if its time steps back. */
  private lastDue = -Infinity;
  private advancing = false;
  private readonly alarm: Alarm;

  constructor(
    protected track: Track,
    private readonly clock: Clock,
    private readonly events: PlayerEvents = {},
  ) {
    this.alarm = new Alarm(clock, () => this.advance());
    this.time = this.lastTime = track.origin;
    this.schedule = new Schedule(this.options, clock.now(), this.time);
  }

  get options(): PlayOptions {
    return this.#options;
  }

  get playhead(): Playhead {
    const record = Math.min(this.record, this.track.log.records - 1);
    return { state: this.state, time: this.time, record: record < 0 ? undefined : record };
  }

  get position(): Position {
    const { state, time, record, pending, lastTime } = this;
    return { state, time, record, pending, lastTime };
  }

  restore({ state, time, record, pending, lastTime }: Position): void {
    this.change(() => {
      this.place(record, pending, time);
      this.state = state;
      this.lastTime = lastTime;
    });
  }

  /** Plays on; from the start, if there is nothing left to play. */
  play(): void {
    if (this.isRunning) return;
    this.change(() => {
      this.passShownRecord();
      const { range } = this;
      const outside = range && (this.time < range.from || this.time > range.to);
      const spent = this.upcoming(this.direction) === undefined && !this.canGrow;
      if (outside || (spent && !this.options.loop)) this.rewind();
      const first = this.pending ? this.upcoming(this.direction) : undefined;
      if (this.options.rapidStart && first !== undefined) this.place(first, true);
      this.state = 'playing';
    });
  }

  pause(): void {
    if (this.isRunning) this.change(() => (this.state = 'paused'));
  }

  /** Goes to record `n`, or to the nearest one that exists. */
  seekRecord(n: number): void {
    const last = this.track.log.records - 1;
    if (last >= 0) this.change(() => this.place(Math.max(0, Math.min(n, last)), true));
  }

  /** Goes to `time`, and to the first selected record at or after it. */
  seekTime(time: Nanos): void {
    this.change(() => this.placeAtTime(time));
  }

  /** Pauses, and plays one selected record. */
  step(direction: Direction): void {
    this.change(() => {
      this.state = 'paused';
      this.passShownRecord();
      const next = this.upcoming(direction);
      if (next !== undefined) this.deliver(next, this.track.timeOf(next), 0);
    });
  }

  configure(changes: Partial<PlayOptions>): void {
    const options = { ...this.options, ...changes };
    checkPlayOptions(options);
    this.change(() => {
      if (options.reverse !== this.options.reverse) this.lastTime = this.time;
      this.#options = options;
    });
  }

  /** Starts over, paused, on another log. */
  load(track: Track): void {
    this.state = 'paused';
    this.track = track;
    this.#options = { ...this.options, range: undefined };
    this.change(() => this.place(0, true, track.origin));
  }

  /** The same log and selection, with more records. The schedule is kept. */
  extend(track: Track): void {
    this.track = track;
    if (this.state === 'waiting') this.change(() => undefined);
    else this.advance();
  }

  /** The same log with another selection. What the playhead has passed stays passed. */
  select(track: Track): void {
    this.change(() => {
      this.track = track;
      const { direction, record, time } = this;
      if (track.log.records === 0 || (!this.pending && time === track.timeOf(record))) return;
      if (this.pending && this.lastTime === time) return;
      const [least, greatest] = direction > 0 ? [undefined, time - 1n] : [time + 1n, undefined];
      const ahead = track.log.findTimeOutside(least, greatest, record, direction);
      this.place(ahead ?? (direction > 0 ? track.log.records - 1 : 0), ahead !== undefined, time);
    });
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

  private get direction(): Direction {
    return this.options.reverse ? -1 : 1;
  }

  private get range(): TimeRange | undefined {
    return this.options.loop ? this.options.range : undefined;
  }

  private get canGrow(): boolean {
    return this.track.growing && !this.options.reverse;
  }

  /** How far `time` lies beyond `other`, in the direction of play. */
  private beyond(time: Nanos, other: Nanos): Nanos {
    return this.options.reverse ? other - time : time - other;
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
    if (wasDelayed && pace.kind === 'delay' && !this.pending) {
      start = Math.max(this.schedule.clockTime, start - Number(pace.delay) / 1e6);
    }
    this.schedule = new Schedule(this.options, start, this.time);
    this.advance();
  }

  private place(record: number, pending: boolean, time = this.track.timeOf(record)): void {
    this.record = record;
    this.pending = pending;
    this.time = this.lastTime = time;
  }

  private placeAtTime(time: Nanos): void {
    const first = this.track.log.seekTime(time);
    this.place(this.track.nearest(first, 1) ?? first, true, time);
  }

  private rewind(): void {
    const { range, track } = this;
    const last = track.log.records - 1;
    if (range && this.options.reverse) {
      this.place(track.log.findTimeOutside(range.to, undefined, last, -1) ?? 0, true, range.to);
    } else if (range) {
      this.placeAtTime(range.from);
    } else {
      const first = track.nearest(this.options.reverse ? last : 0, this.direction);
      if (first !== undefined) this.place(first, true);
    }
  }

  /** With nothing to send it to, a sought record that the playhead stands on has been played. */
  private passShownRecord(): void {
    const isSelected = this.track.nearest(this.record, 1) === this.record;
    if (!this.sink && isSelected && this.track.timeOf(this.record) === this.time) {
      this.pending = false;
    }
  }

  private upcoming(direction: Direction): number | undefined {
    const { record, track } = this;
    // After a seek by time, `record` may lie ahead of the playhead: it is not on the way back.
    const isOnTheWay =
      direction > 0 || record >= track.log.records || track.timeOf(record) <= this.time;
    return track.nearest(this.pending && isOnTheWay ? record : record + direction, direction);
  }

  private deliver(record: number, time: Nanos, lateMs: number): void {
    this.place(record, false, time);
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
    if (timed && !this.sink) this.leapOverDue(now);
    const next = this.upcoming(this.direction);
    const time = next === undefined ? undefined : this.track.timeOf(next);
    const pastRange =
      range && time !== undefined && (options.reverse ? time < range.from : time >= range.to);
    if (next === undefined || time === undefined || pastRange) return this.endLap(now, pastRange);

    // Where the playhead leaves the schedule and jumps to the record, if it does.
    let jumpFrom: Nanos | undefined;
    const gap = this.beyond(time, this.lastTime);
    if (gap < -CLOCK_RESTART) jumpFrom = this.lastTime;
    if (options.maxGap !== undefined && gap > options.maxGap) {
      jumpFrom = this.lastTime + BigInt(this.direction) * options.maxGap;
    }
    let deadline = this.schedule.deadline(jumpFrom ?? time);
    if (!timed && this.pending) deadline = this.schedule.clockTime;
    deadline = Math.max(deadline, this.schedule.clockTime, this.lastDue);
    if (deadline > now) return this.waitUntil(deadline, now);
    if (!timed || jumpFrom !== undefined) this.schedule = new Schedule(options, deadline, time);
    this.lastDue = deadline;
    this.deliver(next, time, now - deadline);
    return undefined;
  }

  /** With no sink, only the last due record matters, and the index finds it without reading the rest. */
  private leapOverDue(now: number): void {
    const { direction, range, track } = this;
    const from = this.upcoming(direction);
    if (from === undefined) return;
    let due = this.schedule.logTimeAt(now);
    const edge = range && (direction > 0 ? range.to - 1n : range.from);
    if (edge !== undefined && this.beyond(due, edge) > 0n) due = edge;
    const behind = this.lastTime - BigInt(direction) * CLOCK_RESTART;
    const [least, greatest] = direction > 0 ? [behind, due] : [due, behind];
    const stop = track.log.findTimeOutside(least, greatest, from, direction);
    const last = track.nearest((stop ?? direction * Infinity) - direction, direction > 0 ? -1 : 1);
    if (last !== undefined && (last - from) * direction >= 0) this.place(last, false);
  }

  private endLap(now: number, pastRange: boolean | undefined): number | undefined {
    const { range, options, schedule } = this;
    if (this.canGrow && !pastRange) this.state = 'waiting';
    else if (!options.loop) this.state = 'ended';
    if (this.state !== 'playing') return undefined;

    const end = range ? (options.reverse ? range.from : range.to) : this.lastTime;
    const shortest = this.lapStart + SHORTEST_LAP_MS;
    const deadline = Math.max(schedule.deadline(end), schedule.clockTime, this.lastDue, shortest);
    if (deadline > now) return this.waitUntil(deadline, now);
    this.rewind();
    this.lapStart = deadline;
    this.schedule = new Schedule(options, deadline, this.time);
    return undefined;
  }

  private waitUntil(deadline: number, now: number): number {
    this.time = this.schedule.logTimeAt(now);
    return deadline;
  }
}
