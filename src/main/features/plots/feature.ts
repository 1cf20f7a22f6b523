import { writeFileSync } from 'node:fs';
import type { BySeries, plotsRequests } from '../../../shared/api/plots';
import { LogdeckError } from '../../../shared/errors';
import type { TimeRange } from '../../../shared/playback/play-options';
import { nameFormula } from '../../../shared/plots/name-formula';
import type { Nanos } from '../../../shared/time';
import { writeWhole } from '../../engine/files/output';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { activeProfile } from '../profiles/active-profile';
import type { SeriesInput } from './jobs';
import { openPlots } from './open-plots';
import { otherRuns } from './other-runs';
import { readingsAt } from './readings';
import { seriesKeys } from './series-keys';

const shifted = ({ from, to }: TimeRange, offset: Nanos): TimeRange => ({
  from: from - offset,
  to: to - offset,
});

/** Choosing what to plot, and reducing it to what a view can show. */
export function plotsFeature(session: Session): Feature<typeof plotsRequests> {
  const { state, jobs } = session;
  const open = openPlots(session);
  const { summaries } = open;
  state.provide('plots', () => open.panes);
  state.provide('plotData', () => open.progress);
  const keys = seriesKeys(session);
  state.provide('seriesRevision', () => keys.revision);
  keys.on('changed', () => state.touch('seriesRevision'));
  const everyRun = () => [{ summaries, offset: 0n }, ...otherRuns(session).all];
  /** One after the other, so that a zoom needs no more workers than it does for one log. */
  const ofEveryRun = async <T>(
    work: (input: SeriesInput, offset: Nanos) => Promise<BySeries<T>>,
  ): Promise<BySeries<T>> => {
    const inputs = everyRun().map(({ summaries, offset }) => [summaries.input, offset] as const);
    const all: BySeries<T> = {};
    for (const [input, offset] of inputs) Object.assign(all, await work(input, offset));
    return all;
  };
  /** For a job on one series, with the range in the time of its own log. */
  const inputFor = ({ key, range }: { key: string; range: TimeRange }) => {
    const inputs = everyRun().map(({ summaries: { input }, offset }) => ({
      ...input,
      series: input.series.filter((one) => one.key === key),
      range: shifted(range, offset),
    }));
    return inputs.find(({ series }) => series.length > 0) ?? inputs[0];
  };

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
      'plots.nameFormula': ({ saveAs, ...formula }) =>
        activeProfile(session).rewrite((text) => nameFormula(text, formula), saveAs),
      'plots.traces': async (view) => {
        const { revision } = open.progress;
        const pairs = open.plots.flatMap((plot) => (plot.view === 'xy' ? open.drawnIn(plot) : []));
        const paths = new Map(
          pairs.flatMap(({ label }, k) => (k % 2 ? [[label.key, pairs[k - 1].label.key]] : [])),
        );
        const bySeries = await ofEveryRun((input, offset) =>
          jobs.runSurely('plots', 'traces', {
            ...input,
            view: { ...view, ...shifted(view, offset) },
            paths,
          }),
        );
        return { ...view, revision, bySeries };
      },
      'plots.statistics': (range) =>
        ofEveryRun((input, offset) =>
          jobs.runSurely('plots', 'statistics', {
            ...input,
            range: shifted(range, offset),
            offset,
          }),
        ),
      'plots.histogram': async (input) =>
        (await jobs.runSurely('plots', 'histogram', inputFor(input)))[input.key] ?? null,
      'plots.spectrum': async (input) =>
        (await jobs.runSurely('plots', 'spectrum', inputFor(input)))[input.key] ?? null,
      'plots.readings': (playhead) => readingsAt(session, playhead),
      'plots.saveCsv': async ({ plot, range, ...output }) => {
        const columns = open.plots
          .slice(plot, plot + 1)
          .flatMap((one) => open.drawnIn(one))
          .filter((drawn) => drawn.summaries === summaries)
          .map(({ series, label }) => ({ ...series, name: label.name }));
        if (columns.length === 0)
          throw new LogdeckError('usage', 'This plot has no series to save.');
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
