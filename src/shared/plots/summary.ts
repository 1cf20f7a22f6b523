import { Digest, emptyDigests, isEmpty } from './digest';
import { emptyIntervals } from '../dropouts/pace';

/** A digest above the lowest level stands for this many of the level below. */
export const FAN_OUT = 8;
/** Memory that is never written is never mapped, so a short series does not pay for its whole page. */
export const PAGE_DIGESTS = 16_384;

/**
 * A series at every resolution: leaves that each digest a stretch of records, in file order, and a
 * tree of digests above them. It is plain data on shared memory, and only ever grows at its end, so
 * one worker can draw from a summary while another extends it.
 */
export interface Summary {
  /** Its times are seconds from this whole second, since epoch times do not fit a double. */
  origin: number;
  /** The records before this one have been taken in. */
  scanned: number;
  /** The closed leaves. A level above has a digest for each whole group of them. */
  leaves: number;
  /** The pages of each level, from the leaves up. */
  levels: Float64Array[][];
  /** The leaf that is still being filled. */
  open: Float64Array;
  intervals: Float64Array;
  lastTime: number;
  /** The sampler's state before each closed leaf, in pages, and before the open one. */
  states: Float64Array[];
  openState: number[];
  /** Its state before record `scanned`. None at the start. */
  state?: number[];
}

export function emptySummary(origin: number): Summary {
  return {
    origin,
    scanned: 0,
    leaves: 0,
    levels: [],
    open: emptyDigests(),
    intervals: emptyIntervals(),
    lastTime: NaN,
    states: [],
    openState: [],
  };
}

/** About the memory that it takes. */
export const summaryBytes = ({ leaves, openState }: Summary): number =>
  leaves * (Digest.stride + openState.length) * 8;

export const pageOf = ({ levels }: Summary, level: number, k: number): Float64Array =>
  levels[level][Math.floor(k / PAGE_DIGESTS)];

export const placeOf = (k: number): number => (k % PAGE_DIGESTS) * Digest.stride;

/** Visits the widest digests in file order, and the parts of each for which `visit` gives true. */
export function walkSummary(
  summary: Summary,
  visit: (rows: Float64Array, at: number, isLeaf: boolean) => boolean,
): void {
  const walk = (level: number, from: number, to: number): void => {
    for (let k = from; k < to; k++) {
      const opens = visit(pageOf(summary, level, k), placeOf(k), level === 0);
      if (opens && level > 0) walk(level - 1, k * FAN_OUT, (k + 1) * FAN_OUT);
    }
  };
  for (let level = summary.levels.length - 1; level >= 0; level--) {
    const count = Math.floor(summary.leaves / FAN_OUT ** level);
    walk(level, count - (count % FAN_OUT), count);
  }
  if (!isEmpty(summary.open, 0)) visit(summary.open, 0, true);
}
