import { paceOf } from '../dropouts/pace';
import {
  Digest,
  emptyDigests,
  forEachCorner,
  isEmpty,
  offerPoint,
  type PointVisitor,
} from './digest';
import type { SeriesReader } from './series-reader';
import { walkSummary } from './summary';
import { MOST_LEAVES_READ, READ_BUDGET, type TracePoint, type TraceView } from './trace';

/** The first and last record of the leaves that reach into these seconds. */
function recordsOf({ summary }: SeriesReader, from: number, to: number): [number, number] {
  let [first, last] = [Infinity, -1];
  walkSummary(summary, (rows, at, isLeaf) => {
    const [start, end] = [rows[at + Digest.first], rows[at + Digest.last]];
    if (end < from || start > to) return false;
    if (!isLeaf && (start < from || end > to)) return true;
    first = Math.min(first, rows[at + Digest.fromRecord]);
    last = Math.max(last, rows[at + Digest.toRecord]);
    return false;
  });
  return [first, last];
}

/**
 * The first, least, greatest and last point of each of `columns` stretches of records, by record.
 * A break in the path is a value of NaN, half a record before the point that follows it.
 */
function cornersOf(reader: SeriesReader, view: TraceView): Map<number, TracePoint> {
  const { columns } = view;
  const [from, to] = [reader.secondsOf(view.from), reader.secondsOf(view.to)];
  const [first, last] = recordsOf(reader, from, to);
  const columnOf = (record: number): number =>
    Math.floor((columns * (record - first)) / (last + 1 - first));
  const { limit } = paceOf(reader.summary.intervals);
  const drawn = emptyDigests(columns);
  const breaks = new Map<number, [record: number, time: number]>();
  let latest = NaN;
  const step = (time: number, record: number, isMissing = false): void => {
    const isBreak = isMissing || Math.abs(time - latest) > limit;
    if (isBreak && time >= from && time <= to) breaks.set(columnOf(record), [record - 0.5, time]);
    latest = time;
  };
  // A record's number stands in for its time here, since many records can share one.
  const offer: PointVisitor = (time, value, tag, record) => {
    if (time < from || time > to || Number.isNaN(value)) return;
    offerPoint(drawn, columnOf(record) * Digest.stride, record, value, tag, time);
  };

  let readsLeft = READ_BUDGET;
  walkSummary(reader.summary, (rows, at, isLeaf) => {
    const [start, end] = [rows[at + Digest.first], rows[at + Digest.last]];
    if (end < from || start > to) return false;
    const records = rows[at + Digest.toRecord] - rows[at + Digest.fromRecord];
    const parts = isLeaf ? MOST_LEAVES_READ : columns;
    const isWide = records * parts > last - first || (end - start) * parts > to - from;
    if (isWide && !isLeaf) return true;
    if (isWide && readsLeft-- > 0) {
      reader.readLeaf(rows, at, (time, value, tag, record) => {
        step(time, record, Number.isNaN(value));
        offer(time, value, tag, record);
      });
    } else {
      step(start, rows[at + Digest.fromRecord], rows[at + Digest.count] === 0);
      forEachCorner(rows, at, offer);
      latest = end;
    }
    return false;
  });

  const points = new Map<number, TracePoint>();
  for (const [record, time] of breaks.values()) points.set(record, [time - from, NaN, NaN]);
  for (let at = 0; at < drawn.length; at += Digest.stride) {
    if (isEmpty(drawn, at)) continue;
    forEachCorner(drawn, at, (record, value, tag, time) =>
      points.set(record, [time - from, value, tag]),
    );
  }
  return points;
}

/** The path of `y` against `x` within the view, as values and tags, in the order of the records. */
export function pathPoints(x: SeriesReader, y: SeriesReader, view: TraceView): TracePoint[] {
  const points = cornersOf(y, view);
  for (const [record, [time, value, tag]] of cornersOf(x, view))
    points.set(record, [time, tag, value]);
  return [...points].sort(([a], [b]) => a - b).map(([, point]) => point);
}
