import { MILLISECOND, type Nanos } from '../../time';
import { type ClockReading, readClock } from './receiver-clock';

/** A frame may come this late for its epoch. It is then timed with the frames around it. */
const LATE_MS = 5000;
/** Before a receiver knows the date, a step this long is its clock being set. */
const SETTING_MS = 60_000;
/** How far to look, past the first sure date, for a second protocol's. */
const FURTHER_FRAMES = 500;
const LAST_MS = 2 ** 31 * 1000;

/** One scale of ticks, counted on past its wraps. */
class Scale {
  ticks = 0;
  /** The latest tick. */
  now = 0;
  first = { tick: 0, frame: 0 };
  /** The first tick since the clock was last set, and the number of its frame. */
  start = { tick: 0, frame: 0 };
  /** UTC less the tick. */
  offset?: number;
  isSure = false;

  advance({ tick, period }: ClockReading): number {
    const before = this.now;
    this.now = this.ticks++ === 0 ? tick : tick + period * Math.round((before - tick) / period);
    return this.now - before;
  }
}

/** Times the frames of a raw stream by the clocks that they carry. */
export class FrameTimes {
  /** Whether times are dates; otherwise they count as the clock does, from its week or day. */
  readonly isDated: boolean;
  private readonly scales: Map<string, Scale>;
  private frame = 0;
  private now: number;

  /** Looks ahead in `frames` for the date. Undefined if they carry no clock. */
  static of(frames: Iterable<{ data: Uint8Array }>): FrameTimes | undefined {
    const scales = new Map<string, Scale>();
    let [frame, last] = [-1, Infinity];
    for (const { data } of frames) {
      if (++frame > last) break;
      const reading = readClock(data);
      const scale = reading && (scales.get(reading.scale) ?? new Scale());
      if (!reading || !scale) continue;
      scales.set(reading.scale, scale);
      if (scale.isSure) continue;
      const step = scale.advance(reading);
      const here = { tick: scale.now, frame };
      if (scale.ticks === 1) scale.first = scale.start = here;
      else if (step < -LATE_MS || step > SETTING_MS) scale.start = here;
      if (reading.utc === undefined) continue;
      scale.isSure = !reading.isDoubtful;
      if (scale.isSure || scale.offset === undefined) scale.offset = reading.utc - scale.now;
      if (scale.isSure) last = Math.min(last, frame + FURTHER_FRAMES);
    }
    return scales.size > 0 ? new FrameTimes([...scales]) : undefined;
  }

  private constructor(found: [string, Scale][]) {
    const sure = found.filter(([, { isSure }]) => isSure);
    const dated = sure.length > 0 ? sure : found.filter(([, { offset }]) => offset !== undefined);
    this.isDated = dated.length > 0;
    // Without a date, two scales cannot be laid side by side.
    const used = this.isDated ? dated : found.sort(([, a], [, b]) => b.ticks - a.ticks).slice(0, 1);
    for (const [, scale] of used) {
      if (scale.isSure) scale.now = scale.start.tick;
      else [scale.start, scale.now] = [scale.first, scale.first.tick];
    }
    this.scales = new Map(used);
    this.now = Math.min(...used.map(([, { start, offset = 0 }]) => start.tick + offset));
  }

  /** For each frame in turn. One with no clock of its own has the time of the frame before. */
  next(data: Uint8Array): Nanos {
    const reading = readClock(data);
    const scale = reading && this.scales.get(reading.scale);
    if (scale && this.frame >= scale.start.frame) {
      scale.advance(reading);
      const isDate = this.isDated && reading.utc !== undefined && !reading.isDoubtful;
      if (isDate) scale.offset = (reading.utc ?? 0) - scale.now;
      const time = scale.now + (scale.offset ?? 0);
      // A receiver that starts again counts from its default until it has a fix.
      const goesBack = time < this.now - LATE_MS && (isDate || !this.isDated);
      if ((time > this.now || goesBack) && Math.abs(time) < LAST_MS) this.now = time;
    }
    this.frame++;
    return BigInt(this.now) * MILLISECOND;
  }
}
