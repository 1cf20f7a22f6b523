import type { TimeRange } from '../playback/play-options';
import {
  CORNERS,
  Digest,
  emptyDigests,
  forEachCorner,
  isEmpty,
  offerPoint,
  Point,
  type PointVisitor,
} from './digest';
import { paceOf } from '../dropouts/pace';
import type { SeriesReader } from './series-reader';
import { walkSummary } from './summary';

/** Points to draw, by rising time. A value of NaN breaks the line. */
export interface Trace {
  /** Seconds from the start of the view. */
  times: Float64Array;
  values: Float64Array;
  /** See `Sampler.tag`. */
  tags: Float64Array;
}

export interface TraceView extends TimeRange {
  columns: number;
}

/** A leaf narrower than the view over this is drawn from its digest, however many columns there are. */
export const MOST_LEAVES_READ = 600;
/** Where times are in disorder, leaves overlap. Past this many, they too are drawn from digests. */
export const READ_BUDGET = 4 * MOST_LEAVES_READ;

export type TracePoint = [time: number, value: number, tag: number];

const isSame = (a: TracePoint, b: TracePoint): boolean =>
  a[0] === b[0] && a[1] === b[1] && a[2] === b[2];

export function toTrace(points: TracePoint[]): Trace {
  const column = (k: number): Float64Array => Float64Array.from(points.map((point) => point[k]));
  return { times: column(0), values: column(1), tags: column(2) };
}

/**
 * Reduces a series to the first, least, greatest and last point of each column, and the nearest
 * point beyond each edge. It opens only the digests that are wider than a column.
 */
export function tracePoints(reader: SeriesReader, view: TraceView): TracePoint[] {
  const { columns } = view;
  const [from, to] = [reader.secondsOf(view.from), reader.secondsOf(view.to)];
  const width = (to - from) / columns;
  let coarsest = Math.max(width, (to - from) / MOST_LEAVES_READ);
  const widestDigest = coarsest;
  const drawn = emptyDigests(columns + 2);
  const offer: PointVisitor = (time, value, tag, record) => {
    const inside = Math.min(columns, 1 + Math.floor((time - from) / width) || 1);
    const column = time < from ? 0 : time > to ? columns + 1 : inside;
    offerPoint(drawn, column * Digest.stride, time, value, tag, record);
  };

  let readsLeft = READ_BUDGET;
  walkSummary(reader.summary, (rows, at, isLeaf) => {
    const [start, end] = [rows[at + Digest.first], rows[at + Digest.last]];
    const isWide = end >= from && start <= to && end - start > (isLeaf ? widestDigest : width);
    if (isWide && !isLeaf) return true;
    if (isWide && readsLeft-- > 0) {
      reader.readLeaf(rows, at, offer);
    } else {
      if (isWide) coarsest = Math.max(coarsest, end - start);
      forEachCorner(rows, at, offer);
    }
    return false;
  });

  // Points that a digest left out must not be taken for a silence.
  const longestStep = Math.max(paceOf(reader.summary.intervals).limit, coarsest);
  const points: TracePoint[] = [];
  for (let column = 0; column < columns + 2; column++) {
    const corners = column === 0 ? [Digest.last] : column > columns ? [Digest.first] : CORNERS;
    for (const [seconds, value, tag] of columnPoints(drawn, column * Digest.stride, corners)) {
      const time = seconds - from;
      const before = points.at(-1);
      if (before && time - before[0] > longestStep) points.push([before[0], NaN, NaN]);
      points.push([time, value, tag]);
    }
  }
  return points;
}

/** A missing value breaks the line only where it has a column to itself. */
function columnPoints(rows: Float64Array, at: number, corners: number[]): TracePoint[] {
  if (isEmpty(rows, at)) return [];
  const all = corners
    .map((corner) => at + corner)
    .map((at): TracePoint => [rows[at], rows[at + Point.value], rows[at + Point.tag]]);
  const isLast = (point: TracePoint): number => Number(isSame(point, all[all.length - 1]));
  const points = all
    .filter(
      (point, k) =>
        Number.isFinite(point[1]) && all.findIndex((other) => isSame(point, other)) === k,
    )
    .sort((a, b) => a[0] - b[0] || isLast(a) - isLast(b));
  return points.length > 0 ? points : [[rows[at + corners[0]], NaN, NaN]];
}
