import type { TimeRange } from '../playback/play-options';
import { fromSeconds, joinTime, type Nanos } from '../time';
import { addDigest, addPoint, Digest, emptyDigests, Point, type PointVisitor } from './digest';
import type { SeriesReader } from './series-reader';
import { walkSummary } from './summary';

export interface Extreme {
  time: Nanos;
  value: number;
  tag: number;
}

export interface Statistics {
  count: number;
  least: Extreme;
  greatest: Extreme;
  /** The change from the range's first point to its last; NaN if either has no value. */
  change: number;
  mean: number;
  /** Of the points themselves: it divides by their count. */
  deviation: number;
}

/** Of every point from `from` up to `to`, if there is one. Only the leaves at the two ends are read. */
export function statisticsOf(reader: SeriesReader, range: TimeRange): Statistics | undefined {
  const [from, to] = [reader.secondsOf(range.from), reader.secondsOf(range.to)];
  const total = emptyDigests();
  const add: PointVisitor = (time, value, tag, record) => {
    if (time >= from && time < to) addPoint(total, 0, time, value, tag, record);
  };
  walkSummary(reader.summary, (rows, at, isLeaf) => {
    const [start, end] = [rows[at + Digest.first], rows[at + Digest.last]];
    if (end < from || start >= to) return false;
    const isWithin = start >= from && end < to;
    if (isWithin) addDigest(total, 0, rows, at);
    else if (isLeaf) reader.readLeaf(rows, at, add);
    return !isWithin;
  });

  const count = total[Digest.count];
  if (count === 0) return undefined;
  const extreme = (at: number): Extreme => ({
    time: joinTime(reader.summary.origin, 0) + fromSeconds(total[at + Point.time]),
    value: total[at + Point.value],
    tag: total[at + Point.tag],
  });
  return {
    count,
    least: extreme(Digest.least),
    greatest: extreme(Digest.greatest),
    change: total[Digest.last + Point.value] - total[Digest.first + Point.value],
    mean: total[Digest.mean],
    deviation: Math.sqrt(total[Digest.spread] / count),
  };
}
