import { LogdeckError } from '../errors';
import type { TimeRange } from '../playback/play-options';
import { formatCount } from '../units';
import { Digest } from './digest';
import type { SeriesReader } from './series-reader';
import { statisticsOf } from './statistics';
import { walkSummary } from './summary';

/** They are all held at once, and read again at every change of the range. */
const MOST_POINTS = 2_000_000;

/** Every finite point from `from` up to `to`, in file order. */
export function pointsIn(
  reader: SeriesReader,
  range: TimeRange,
): { times: number[]; values: number[] } {
  const count = statisticsOf(reader, range)?.count ?? 0;
  if (count > MOST_POINTS) {
    const fault = `This range has ${formatCount(count)} points, and at most ${formatCount(MOST_POINTS)} can be taken.`;
    throw new LogdeckError('limit', fault, 'Zoom in, or drag across a plot to select less.');
  }
  const [from, to] = [reader.secondsOf(range.from), reader.secondsOf(range.to)];
  const [times, values]: number[][] = [[], []];
  walkSummary(reader.summary, (rows, at, isLeaf) => {
    if (rows[at + Digest.last] < from || rows[at + Digest.first] >= to) return false;
    if (!isLeaf) return true;
    reader.readLeaf(rows, at, (time, value) => {
      if (time < from || time >= to || Number.isNaN(value)) return;
      times.push(time);
      values.push(value);
    });
    return false;
  });
  return { times, values };
}
