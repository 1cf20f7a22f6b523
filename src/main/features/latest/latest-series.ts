import type { Log } from '../../../shared/binlog/log';
import type { KeyedSeries, KeyIndex } from '../../../shared/plots/key-index';

/** Of more, such as an autopilot's parameters, those that came last are shown. */
const MAX_SERIES_PER_ID = 12;

/** `record` is -1 where there is none yet. */
type Latest = Partial<KeyedSeries> & { id: number; record: number };

/** Splits each id's latest record up to `n` into the latest of each of its series. */
export function latestSeries(
  log: Log,
  index: KeyIndex | undefined,
  byId: [id: number, record: number][],
  n: number,
): { series: Latest[]; leftOut: number } {
  const own = new Map(byId.map(([id]) => [id, index?.seriesOfId(id) ?? []]));
  const several = [...own].flatMap(([id, { length }]) => (length > 1 ? id : []));
  const apart = index && n >= 0 && several.length > 0 ? index.latest(log, several, n) : [];
  let leftOut = 0;
  const series = byId.flatMap(([id, record]): Latest | Latest[] => {
    if (!several.includes(id)) return { ...own.get(id)?.at(0), id, record };
    const seen = apart.filter((one) => one.id === id);
    const tooOld = seen.map((one) => one.record).sort((a, b) => b - a)[MAX_SERIES_PER_ID] ?? -1;
    leftOut += Math.max(0, seen.length - MAX_SERIES_PER_ID);
    return seen.length > 0 ? seen.filter((one) => one.record > tooOld) : { id, record: -1 };
  });
  return { series, leftOut };
}
