import { writeFileSync } from 'node:fs';
import type { plotsRequests } from '../../../shared/api/plots';
import { LogdeckError } from '../../../shared/errors';
import { recordReached } from '../../../shared/playback/record-reached';
import { SeriesReader } from '../../../shared/plots/series-reader';
import { writeWhole } from '../../engine/files/output';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { openPlots } from './open-plots';
import { seriesKeys } from './series-keys';

/** Choosing what to plot, and reducing it to what a view can show. */
export function plotsFeature(session: Session): Feature<typeof plotsRequests> {
  const { state, jobs } = session;
  const open = openPlots(session);
  const { summaries } = open;
  state.provide('plots', () => open.panes);
  state.provide('plotData', () => ({ revision: summaries.revision, scanning: summaries.scanning }));
  const keys = seriesKeys(session);
  state.provide('seriesRevision', () => keys.revision);
  keys.on('changed', () => state.touch('seriesRevision'));

  return {
    handlers: {
      'plots.series': ({ ids }) => ids.flatMap((id) => keys.index?.seriesOfId(id) ?? []),
      'plots.add': ({ sources, to }) => {
        session.requireParts();
        open.add(sources, to);
      },
      'plots.set': (plots) => {
        session.requireParts();
        open.set(plots);
      },
      'plots.traces': async (view) => {
        const xy = open.panes.filter(({ view }) => view === 'xy');
        const paths = new Map(xy.map(({ series: [x, y] }) => [y.key, x.key]));
        return {
          ...view,
          revision: summaries.revision,
          bySeries: await jobs.runSurely('plots', 'traces', { ...summaries.input, view, paths }),
        };
      },
      'plots.statistics': (range) =>
        jobs.runSurely('plots', 'statistics', { ...summaries.input, range }),
      'plots.readings': (playhead) => {
        const n = recordReached(session.log, playhead);
        const cursor = session.log.cursor();
        // A series that has not been read this far would give an old value.
        const known = summaries.input.series.filter(
          ({ summary }) => summary.scanned > n || session.isLive,
        );
        return Object.fromEntries(
          known.map((series) => [
            series.key,
            new SeriesReader(series.summary, open.samplerOf(series), cursor).readingAt(n),
          ]),
        );
      },
      'plots.saveCsv': async ({ plot, range, ...output }) => {
        const columns = open.panes.at(plot)?.series.filter(({ error }) => !error);
        if (!columns?.length) throw new LogdeckError('usage', 'This plot has no series to save.');
        const { parts } = session.requireWholeLog();
        const input = { parts, profile: summaries.input.profile, columns, range, output };
        return {
          rows: await session.tasks.run('Saving the plot', (control) =>
            jobs.run('plots', 'csv', input, control),
          ),
        };
      },
      'plots.savePng': ({ image, ...output }) =>
        writeWhole(output, session.log.files, (temporary) => writeFileSync(temporary, image)),
    },
  };
}
