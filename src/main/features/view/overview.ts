import type { Overview } from '../../../shared/api/view';
import type { TimeRange } from '../../../shared/playback/play-options';
import type { Session } from '../../engine/session/session';

/** Levels are averaged over this many bins on either side, among those that differ by one record. */
const SMOOTHED_BINS = 12;
/** About as many as a lane has pixels. */
const LEVELS = 15;

/** A steady rate puts now n and now n + 1 records into a bin, which would show as a saw. */
function toLevels(counts: Uint32Array): Uint8Array {
  const smoothed = Float64Array.from(counts, (count, bin) => {
    let [sum, alike] = [0, 0];
    for (
      let near = Math.max(0, bin - SMOOTHED_BINS);
      count > 0 && near <= bin + SMOOTHED_BINS;
      near++
    ) {
      if (!counts[near] || Math.abs(counts[near] - count) > 1) continue;
      sum += counts[near];
      alike++;
    }
    return sum && sum / alike;
  });
  const busiest = smoothed.reduce((most, count) => Math.max(most, count), 1);
  const levelOf = (count: number): number => Math.max(1, Math.round((LEVELS * count) / busiest));
  return Uint8Array.from(smoothed, (count) => count && (255 * levelOf(count)) / LEVELS);
}

/** A lane for each shown id. Where they are too many, the busiest get one and the rest share the last. */
export async function overview(
  session: Session,
  {
    from,
    to,
    bins,
    maxLanes,
    skipped,
  }: TimeRange & { bins: number; maxLanes: number; skipped: number },
): Promise<Overview> {
  const { log, filter, labels } = session;
  const shows = filter.showsId();
  const { idList } = log;
  const shown = new Uint32Array(idList.ids.length)
    .map((_, k) => k)
    .filter((k) => shows(idList.ids[k]));
  const isCrowded = shown.length > maxLanes;
  const busiestFirst = (a: number, b: number): number => idList.countAt(b) - idList.countAt(a);
  const first = Math.min(skipped, shown.length - (maxLanes - 1));
  const own = isCrowded
    ? shown
        .sort(busiestFirst)
        .slice(first, first + maxLanes - 1)
        .sort()
    : shown;
  const ids = Array.from(own, (k) => idList.ids[k]);
  const owners = ids.map((id) => labels.of(id));
  const matches = filter.conditions && filter.matches?.words;
  const query = { from, to, bins, ids, matches };
  const counts = await session.jobs.runSurely('view', 'lanes', { parts: log.parts, query });

  const levelsOf = (lane: number): Uint8Array =>
    toLevels(counts.subarray(lane * bins, (lane + 1) * bins));
  const lanes: Overview['lanes'] = owners.map((of, lane) => ({ of, levels: levelsOf(lane) }));
  if (isCrowded) lanes.push({ of: 'others', levels: levelsOf(ids.length) });
  if (matches) lanes.unshift({ of: 'matches', levels: levelsOf(ids.length + 1) });
  return { from, to, bins, lanes, ids: shown.length };
}
