import type { BySeries } from '../../../shared/api/plots';
import { recordReached } from '../../../shared/playback/record-reached';
import { SeriesReader, type Reading } from '../../../shared/plots/series-reader';
import type { Nanos } from '../../../shared/time';
import type { Session } from '../../engine/session/session';
import { activeProfile } from '../profiles/active-profile';
import { openPlots } from './open-plots';
import { otherRuns } from './other-runs';
import { samplerOf } from './plotted-series';
import type { Summaries } from './summaries';

/** A series of which record `shown` is a point has that reading, and any other its latest up to `n`. */
function readingsOf(
  session: Session,
  summaries: Summaries,
  n: number,
  shown = n,
): BySeries<Reading> {
  const { log, isLive } = session;
  const cursor = log.cursor();
  // A series that has not been read this far would give an old value.
  const known = summaries.input.series.filter(({ summary }) => summary.scanned > n || isLive);
  return Object.fromEntries(
    known.map((series) => {
      const sampler = samplerOf(series, activeProfile(session).decoder, log);
      const reader = new SeriesReader(series.summary, sampler, cursor);
      const own = reader.readingAt(shown);
      return [series.key, shown === n || own?.record === shown ? own : reader.readingAt(n)];
    }),
  );
}

/** Each plotted series at a place of the playhead. While it stands still, they agree with the inspector. */
export function readingsAt(
  session: Session,
  playhead: { time: Nanos; record: number },
): BySeries<Reading> {
  const shown = session.player.playhead.state === 'paused' ? playhead.record : undefined;
  const others = otherRuns(session).all.map(({ session, summaries, offset }) => {
    const time = playhead.time - offset;
    const { log } = session;
    return time > log.end ? {} : readingsOf(session, summaries, log.seekTime(time + 1n) - 1);
  });
  const reached = recordReached(session.log, playhead);
  return Object.assign(
    readingsOf(session, openPlots(session).summaries, reached, shown),
    ...others,
  );
}
