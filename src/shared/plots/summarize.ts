import type { Cursor } from '../binlog/cursor';
import type { Log } from '../binlog/log';
import { sharedDoubles } from '../binlog/part-index';
import { addDigest, addPoint, clearDigest, Digest, emptyDigests, isEmpty } from './digest';
import { countInterval } from '../dropouts/pace';
import type { Sampler } from './sampler';
import { FAN_OUT, PAGE_DIGESTS, pageOf, placeOf, type Summary } from './summary';
import { walkIds } from '../filter/walk-ids';

/** A zoomed view reads about one leaf for each column, so a leaf is kept as cheap as this many bytes. */
const LEAF_BYTES = 24 * 1024;
/** Parsing a record costs about as much as reading this many bytes. */
const RECORD_COST_BYTES = 64;
/** Longer logs get longer leaves instead, which keeps a field under 45 MB. */
const MOST_LEAVES = 200_000;

/** Extends a summary by the points of one series. */
export class Summarizer {
  private readonly summary: Summary;
  private readonly leafRecords: number;
  private readonly before: number[] = [];

  constructor(
    readonly sampler: Sampler,
    base: Summary,
    { records, bytes }: Log,
    leafBytes = LEAF_BYTES,
  ) {
    this.summary = copy(base);
    if (base.state) sampler.restore(base.state, 0);
    this.leafRecords = Math.max(
      leafBytes / (bytes / records + RECORD_COST_BYTES),
      records / MOST_LEAVES,
    );
  }

  /** Takes a record of an id that the series reads, unless it has been taken before. */
  add(cursor: Cursor): void {
    const { sampler, summary } = this;
    const { open } = summary;
    const { n } = cursor;
    if (n < summary.scanned) return;
    const startsLeaf = isEmpty(open, 0) || n - open[Digest.fromRecord] >= this.leafRecords;
    if (startsLeaf) {
      sampler.approach?.(cursor);
      sampler.save(this.before, 0);
    }
    if (!sampler.take(cursor)) return;
    const time = cursor.sec - summary.origin + cursor.nsec / 1e9;
    if (startsLeaf) {
      if (!isEmpty(open, 0)) this.closeLeaf();
      open[Digest.fromRecord] = n;
      open[Digest.leaf] = summary.leaves;
      summary.openState = [...this.before];
    }
    open[Digest.toRecord] = n;
    addPoint(open, 0, time, sampler.value, sampler.tag, n);
    countInterval(summary.intervals, time - summary.lastTime);
    summary.lastTime = time;
  }

  /** The summary so far, given that the records before `scanned` have been offered. */
  snapshot(scanned: number): Summary {
    const state: number[] = [];
    this.sampler.save(state, 0);
    return { ...copy(this.summary), state, scanned: Math.max(scanned, this.summary.scanned) };
  }

  private closeLeaf(): void {
    const { summary } = this;
    let count = ++summary.leaves;
    this.store(0, count - 1, summary.open);
    const { openState, states } = summary;
    const place = (count - 1) % PAGE_DIGESTS;
    if (openState.length > 0) {
      if (place === 0) states.push(sharedDoubles(PAGE_DIGESTS * openState.length));
      states[states.length - 1].set(openState, place * openState.length);
    }
    clearDigest(summary.open, 0);
    for (let level = 0; count % FAN_OUT === 0; level++, count /= FAN_OUT) {
      const group = emptyDigests();
      for (let k = count - FAN_OUT; k < count; k++) {
        addDigest(group, 0, pageOf(summary, level, k), placeOf(k));
      }
      this.store(level + 1, count / FAN_OUT - 1, group);
    }
  }

  private store(level: number, k: number, digest: Float64Array): void {
    const pages = (this.summary.levels[level] ??= []);
    if (k % PAGE_DIGESTS === 0) pages.push(sharedDoubles(PAGE_DIGESTS * Digest.stride));
    pageOf(this.summary, level, k).set(digest, placeOf(k));
  }
}

/** Shares the pages, which only grow, and nothing that changes. */
function copy(summary: Summary): Summary {
  const { levels, open, intervals, states } = summary;
  return {
    ...summary,
    levels: levels.map((pages) => [...pages]),
    open: open.slice(),
    intervals: intervals.slice(),
    states: [...states],
  };
}

/** Offers a stretch of records to several series in one pass. */
export function summarize(log: Log, stretch: [number, number], summarizers: Summarizer[]): void {
  const takersOf = (id: number): Summarizer[] | undefined => {
    const takers = summarizers.filter(({ sampler }) => sampler.reads(id));
    return takers.length > 0 ? takers : undefined;
  };
  walkIds(log, stretch, takersOf, (cursor, takers) => {
    for (let k = 0; k < takers.length; k++) takers[k].add(cursor);
  });
}
