import type { Habits } from './habits';
import { hasTime, stepBetween, TINY_NANOS, type Header } from './header';

/** No field decides alone: payloads hold times too, and a real record may have any. */
const MOST_FIELD_BITS = 8;
const MOST_TIME_BITS = 16;
const LEAST_TIME_BITS = -14;
/** For a time that is the one before it, in a log where that is rare. */
const STILL_BITS = -4;
/** For a header that is the one before it, as in a table of equal numbers. */
const REPEAT_BITS = -2;
/** For a header that seems to be read early, which a clock of whole seconds can also give. */
const EARLY_BITS = -1 / 2;
/** Steps that nothing is known of are taken to be of any of this many binary magnitudes. */
const STEP_MAGNITUDES = 32;

const { log2, min, max, abs } = Math;

const byteBits = (byte: number): number => (byte === 0 ? 1 : 34 - Math.clz32(byte));

/** How surprising a number is in a payload, where small ones and zero bytes are common. */
function payloadBits(word: number): number {
  const bytes = byteBits(word & 0xff) + byteBits((word >> 8) & 0xff);
  return min(byteBits(abs(word)), bytes + byteBits((word >> 16) & 0xff) + byteBits(word >>> 24));
}

/**
 * A chain of headers that may go on from a log's records. Each is weighed in bits: the log2 of how
 * much likelier it is as the next header, by the log's habits and the chain so far, than as payload.
 */
export class Trail {
  readonly headers: Header[] = [];
  /** The last two headers that have a time, and about how long the steps of this chain are. */
  private last?: Header;
  private beforeLast?: Header;
  private stride = 0;

  constructor(private readonly habits: Habits) {
    [this.last, this.beforeLast] = habits.clock;
  }

  /** Appends a header, and gives its weight. */
  add(header: Header): number {
    const bits = this.weigh(header);
    const { last, headers } = this;
    if (hasTime(header)) {
      const step = last && headers.length > 0 ? abs(stepBetween(last, header)) : 0;
      if (step > 0) this.stride = this.stride > 0 ? (this.stride + step) / 2 : step;
      this.beforeLast = last;
      this.last = header;
    }
    headers.push(header);
    return bits;
  }

  private weigh(header: Header): number {
    const { habits, headers } = this;
    const { id, size } = header;
    const previous = headers.at(-1);
    const seen = habits.sizesOf(id);
    const isRepeat = previous?.id === id && header.nsec > 0 && stepBetween(previous, header) === 0;
    if (isRepeat && !seen && !habits.isYoung && !habits.standsStill) {
      return size > habits.reach ? -Infinity : REPEAT_BITS;
    }

    if (habits.isReadEarly(header)) return EARLY_BITS;

    let [twins, hasTwinSize] = [0, false];
    for (const other of headers) {
      if (other.id !== id) continue;
      twins++;
      hasTwinSize ||= other.size === size;
    }
    const time = max(LEAST_TIME_BITS, min(MOST_TIME_BITS, this.timeBits(header, previous)));

    // Where the time carries a chain on, new ids are no surprise after the first.
    const novelty =
      previous && time > LEAST_TIME_BITS / 2 ? max(habits.novelty, 1 / 2) : habits.novelty;
    let idBits = log2(novelty) + (habits.isOrdinary(id) ? 2 : -1);
    if (seen || twins > 0) {
      const share = seen ? (seen.count / habits.records + 1 / habits.idCount) / 2 : 0;
      idBits = max(0, payloadBits(id) + log2(max(share, twins / (2 * headers.length + 1))));
    }

    let sizeBits = size > 0 && size <= max(habits.reach, 4 * (previous?.size ?? 0)) ? 1 : -3;
    if (seen && habits.isFamiliar(header)) {
      sizeBits = max(1, payloadBits(size) - log2(seen.most - seen.least + 1));
    } else if (hasTwinSize) sizeBits = payloadBits(size) - 2;
    else if (seen) sizeBits -= min(MOST_FIELD_BITS, log2(seen.count / (twins + 1) + 1));
    return min(MOST_FIELD_BITS, idBits) + min(MOST_FIELD_BITS, sizeBits) + time;
  }

  private timeBits(header: Header, previous?: Header): number {
    const { habits, last, beforeLast } = this;
    if (!hasTime(header)) {
      const goesOn = previous && !hasTime(previous);
      const hasStopped = this.headers.length > 1 && !this.headers.slice(-2).some(hasTime);
      const isOpen = hasStopped || (habits.isYoung && (goesOn || !last));
      return max(2 + log2(habits.timeless), isOpen ? 0 : goesOn ? STILL_BITS : -Infinity);
    }
    if (!last) return header.nsec < TINY_NANOS && !habits.isYoung ? LEAST_TIME_BITS : 0;

    const step = stepBetween(last, header);
    const still = max(habits.still, habits.timeless, habits.isYoung ? 1 / 8 : 2 ** -8);
    const wasStill = this.headers.length > 1 && beforeLast && stepBetween(beforeLast, last) === 0;
    if (step === 0 && previous) return max(STILL_BITS, 3 + log2(wasStill ? 1 : still));
    const secBits = payloadBits(header.sec);
    const bits =
      (previous?.sec === header.sec ? min(2, secBits) : secBits) + payloadBits(header.nsec);
    if (step === 0) return bits + log2(still);
    // Measured from the time before as well, so that one odd time spoils only its own record.
    const likelihood = max(
      this.likelihood(step, header, last),
      beforeLast ? this.likelihood(stepBetween(beforeLast, header), header, beforeLast) / 4 : 0,
    );
    return bits + log2(likelihood);
  }

  /** Of a step: it is like one that the log has made, or like the chain's last, or of any size. */
  private likelihood(step: number, to: Header, from: Header): number {
    const { habits, stride } = this;
    const { steps, isYoung } = habits;
    let tick = to.nsec % habits.tick === 0 ? habits.tick : 1;
    if (isYoung) tick = to.nsec === 0 && from.nsec === 0 ? 1e9 : 1;
    const finest = isYoung ? tick : max(tick, TINY_NANOS);

    const any = (step > 0 ? 1 : 1 / 4) / (STEP_MAGNITUDES * max(abs(step), finest));
    const span = max(3 * stride, finest);
    const asLast = stride > 0 && abs(step) <= span ? (step > 0 ? 1 : 1 / 2) / span : 0;
    const isAfterGap = this.headers.length === 0;
    const anyShare = isAfterGap || isYoung ? 1 / 2 : 1 / 8;
    const usual = steps.length > 0 ? habits.densityAt(step) * (1 - habits.still) : 0;
    return min(1, tick * (anyShare * any + (isYoung ? asLast : asLast / 2) / 2 + usual / 2));
  }
}
