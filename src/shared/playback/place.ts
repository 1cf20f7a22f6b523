import type { Direction } from '../binlog/log';
import { SECOND, type Nanos } from '../time';
import type { TimeRange } from './play-options';
import type { Track } from './track';

/** A step back in time longer than this is a clock that restarted, and the playhead follows it. */
export const CLOCK_RESTART = SECOND;

/** Where a playhead is on its track, and which record comes next. It knows of no clock. */
export class Place {
  time: Nanos;
  record = 0;
  /** Whether `record` was sought and has yet to be played. */
  pending = true;
  /** The time of the last record played, or of the last seek. */
  lastTime: Nanos;

  constructor(public track: Track) {
    this.time = this.lastTime = track.origin;
  }

  moveTo(record: number, pending: boolean, time = this.track.timeOf(record)): void {
    this.record = record;
    this.pending = pending;
    this.time = this.lastTime = time;
  }

  moveToTime(time: Nanos): void {
    const first = this.track.log.seekTime(time);
    this.moveTo(this.track.nearest(first, 1) ?? first, true, time);
  }

  rewind(direction: Direction, range?: TimeRange): void {
    const { track } = this;
    const last = track.log.records - 1;
    if (range && direction < 0) {
      this.moveTo(track.log.findTimeOutside(range.to, undefined, last, -1) ?? 0, true, range.to);
    } else if (range) {
      this.moveToTime(range.from);
    } else {
      const first = track.nearest(direction < 0 ? last : 0, direction);
      if (first !== undefined) this.moveTo(first, true);
    }
  }

  /** Takes another selection of the same log. What the playhead has passed stays passed. */
  select(track: Track, direction: Direction): void {
    this.track = track;
    const { record, time } = this;
    if (track.log.records === 0 || (!this.pending && time === track.timeOf(record))) return;
    if (this.pending && this.lastTime === time) return;
    const [least, greatest] = direction > 0 ? [undefined, time - 1n] : [time + 1n, undefined];
    const ahead = track.log.findTimeOutside(least, greatest, record, direction);
    this.moveTo(ahead ?? (direction > 0 ? track.log.records - 1 : 0), ahead !== undefined, time);
  }

  /** Counts a sought record that the playhead stands on as played. */
  passShownRecord(): void {
    const isSelected = this.track.nearest(this.record, 1) === this.record;
    if (isSelected && this.track.timeOf(this.record) === this.time) this.pending = false;
  }

  upcoming(direction: Direction): number | undefined {
    const { record, track } = this;
    // After a seek by time, `record` may lie ahead of the playhead: it is not on the way back.
    const isOnTheWay =
      direction > 0 || record >= track.log.records || track.timeOf(record) <= this.time;
    return track.nearest(this.pending && isOnTheWay ? record : record + direction, direction);
  }

  /** Goes to the last record up to `due`, which the index finds without reading the rest. */
  leapTo(due: Nanos, direction: Direction, range?: TimeRange): void {
    const { track } = this;
    const from = this.upcoming(direction);
    if (from === undefined) return;
    const edge = range && (direction > 0 ? range.to - 1n : range.from);
    const until = edge !== undefined && (due - edge) * BigInt(direction) > 0n ? edge : due;
    const behind = this.lastTime - BigInt(direction) * CLOCK_RESTART;
    const [least, greatest] = direction > 0 ? [behind, until] : [until, behind];
    const stop = track.log.findTimeOutside(least, greatest, from, direction);
    const last = track.nearest((stop ?? direction * Infinity) - direction, direction > 0 ? -1 : 1);
    if (last !== undefined && (last - from) * direction >= 0) this.moveTo(last, false);
  }
}
