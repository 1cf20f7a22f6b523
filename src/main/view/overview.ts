import type { Overview } from '../../shared/api/view';
import type { TimeRange } from '../../shared/playback/play-options';
import type { Session } from '../session/session';

/** Small counts are averaged over this many bins, or a steady rate would flicker between 1 and 2. */
const SMOOTHED_BINS = 15;
const SMALL_COUNT = 16;

function toLevels(counts: Uint32Array): Uint8Array {
  const half = (SMOOTHED_BINS - 1) / 2;
  const smoothed = Float64Array.from(counts, (count, bin) => {
    if (count === 0 || count > SMALL_COUNT) return count;
    const near = counts
      .subarray(Math.max(0, bin - half), bin + half + 1)
      .filter((other) => other > 0 && other <= SMALL_COUNT);
    return near.reduce((sum, other) => sum + other) / near.length;
  });
  const busiest = smoothed.reduce((most, count) => Math.max(most, count), 1);
  return Uint8Array.from(smoothed, (count) => Math.ceil((255 * count) / busiest));
}

/** A lane for each shown id. Where they are too many, the busiest get one and the rest share the last. */
export async function overview(
  session: Session,
  { from, to, bins, maxLanes }: TimeRange & { bins: number; maxLanes: number },
): Promise<Overview> {
  const { log, filter, labels } = session;
  const shows = filter.showsId();
  const shown = log.ids.filter(({ id }) => shows(id));
  const isCrowded = shown.length > maxLanes;
  const own = isCrowded ? shown.sort((a, b) => b.count - a.count).slice(0, maxLanes - 1) : shown;
  const ids = own.map(({ id }) => id).sort((a, b) => a - b);
  const owners = ids.map((id) => labels.of(id));
  const matches = filter.query && filter.matches?.words;
  const query = { from, to, bins, ids, matches };
  const counts = await session.jobs.run('view', 'lanes', { parts: log.parts, query });

  const levelsOf = (lane: number): Uint8Array =>
    toLevels(counts.subarray(lane * bins, (lane + 1) * bins));
  const lanes: Overview['lanes'] = owners.map((of, lane) => ({ of, levels: levelsOf(lane) }));
  if (isCrowded) lanes.push({ of: 'others', levels: levelsOf(ids.length) });
  if (matches) lanes.unshift({ of: 'matches', levels: levelsOf(ids.length + 1) });
  return { from, to, bins, lanes };
}
