import { EventEmitter } from 'node:events';
import type { PlotPane, PlotsState, SeriesLabel } from '../../../shared/api/plots';
import { toFailure } from '../../../shared/errors';
import { placeSource } from '../../../shared/plots/place-source';
import { sourceKey, type Plot, type Source } from '../../../shared/plots/plot';
import { Sampler, type Series } from '../../../shared/plots/sampler';
import { splitPlots } from '../../../shared/plots/split-plots';
import { oncePerSession } from '../../engine/session/once-per-session';
import type { Session } from '../../engine/session/session';
import { activeProfile } from '../profiles/active-profile';
import { KeyedSources } from './keyed-sources';
import { otherRuns, type Run } from './other-runs';
import type { PlottedSeries } from './plotted-series';
import { seriesKeys } from './series-keys';
import { Summaries } from './summaries';

const NO_RUN = 'There is no other run to subtract. Press O to compare with one.';

/** A line of a plot. */
interface Drawn {
  label: SeriesLabel;
  series: PlottedSeries;
  /** Those of the log that it is read from. None while it cannot be read. */
  summaries?: Summaries;
}

const keyOf = ({ source, mate, filter }: Series): string =>
  [sourceKey(source), mate && `with ${sourceKey(mate)}`, filter && `if ${filter}`]
    .filter(Boolean)
    .join(' ');

/** Throws if the series cannot be plotted from the session's log. */
function checked(series: Series, session: Session): Sampler {
  const sampler = new Sampler(series, activeProfile(session).decoder);
  for (const source of [series.source, series.mate ?? []].flat())
    new KeyedSources(session).check(source);
  return sampler;
}

/** The open log's plots. One whose field the profile lacks is kept, and shows once the profile has it. */
class OpenPlots extends EventEmitter<{ changed: [] }> {
  plots: Plot[] = [];
  readonly summaries: Summaries;
  private readonly keyed: KeyedSources;
  /** A field keeps its colour for as long as it is plotted. */
  private colors = new Map<string, number>();

  constructor(private readonly session: Session) {
    super();
    this.summaries = new Summaries(session, () => session.state.touch('plotData'));
    this.keyed = new KeyedSources(session);
    otherRuns(session).on('changed', () => this.refresh());
    seriesKeys(session).on('changed', () => this.keepApart());
    activeProfile(session).on('changed', () =>
      this.refresh(({ source, mate, filter }) => 'field' in source || !!mate || !!filter),
    );
    session.on('closing', () => this.set([]));
    session.on('changed', (renumbered) =>
      renumbered ? this.refresh(() => true) : this.summaries.catchUp(),
    );
    session.on('filtered', (restarted) => {
      if (restarted && this.plots.some(({ followsFilter }) => followsFilter)) this.refresh();
    });
  }

  get panes(): PlotPane[] {
    return this.plots.map((plot) => ({
      plot,
      view: plot.view,
      series: this.drawnIn(plot).map(({ label }) => label),
    }));
  }

  get progress(): PlotsState['plotData'] {
    const runs = otherRuns(this.session);
    const shares = [
      this.summaries.scanning,
      ...runs.all.map(({ session, summaries }) => session.parts?.indexing ?? summaries.scanning),
    ].filter((share) => share !== undefined);
    return {
      revision: this.summaries.revision + runs.revision,
      scanning: shares.length > 0 ? Math.min(...shares) : undefined,
    };
  }

  /** For an XY plot, each run's x and then its y. */
  drawnIn({ view, sources, followsFilter, isDifference }: Plot): Drawn[] {
    const filter = followsFilter ? this.session.filter.conditions?.where : undefined;
    const runs = otherRuns(this.session).all;
    if (view === 'xy') {
      const pair = sources.map((source, k) => ({ source, mate: sources[1 - k], filter }));
      return [undefined, ...runs].flatMap((run) => pair.map((series) => this.drawn(series, run)));
    }
    return sources.flatMap((source) => {
      const series = { source, filter };
      if (!isDifference) return [undefined, ...runs].map((run) => this.drawn(series, run));
      if (runs.length > 0) return runs.map((run) => this.difference(series, run));
      const { label } = this.drawn(series);
      return { series, label: { ...label, key: `${label.key} minus`, error: NO_RUN } };
    });
  }

  set(plots: Plot[]): void {
    this.plots = splitPlots(plots, (source) => this.keyed.mixedIn(source));
    this.assignColors();
    this.refresh();
    this.emit('changed');
  }

  /** If one of them cannot be plotted, none is. */
  add(sources: Source[], to?: number): void {
    const { keyed, session } = this;
    const apart = sources.flatMap(
      (source) =>
        splitPlots([{ view: 'time', sources: [keyed.widened(source)] }], (one) =>
          keyed.mixedIn(one),
        )[0].sources,
    );
    for (const source of apart) checked({ source }, session);
    const unitOf = (source: Source): string | undefined => this.drawn({ source }).label.unit;
    this.set(apart.reduce((plots, source) => placeSource(plots, source, unitOf, to), this.plots));
  }

  /** Follows the finding of a series, such as a second sender. */
  private keepApart(): void {
    const isMixed = ({ sources }: Plot) =>
      sources.some((source) => this.keyed.mixedIn(source).length > 0);
    if (this.plots.some(isMixed)) this.set(this.plots);
    else this.refresh();
  }

  private refresh(isStale?: (series: Series) => boolean): void {
    const all = this.plots.flatMap((plot) => this.drawnIn(plot));
    const wantedOf = (owner: Summaries) =>
      new Map(
        all
          .filter(({ summaries }) => summaries === owner)
          .map(({ label, series }) => [label.key, series]),
      );
    this.summaries.keep(wantedOf(this.summaries), isStale);
    for (const { summaries } of otherRuns(this.session).all) summaries.keep(wantedOf(summaries));
    this.session.state.touch('plots');
  }

  private assignColors(): void {
    const drawn = this.plots.flatMap(({ view, sources }) => (view === 'time' ? sources : []));
    const fields = drawn.flatMap((source) => ('field' in source ? [sourceKey(source)] : []));
    this.colors = new Map([...this.colors].filter(([field]) => fields.includes(field)));
    for (const field of fields) {
      if (this.colors.has(field)) continue;
      const taken = new Set(this.colors.values());
      let color = 0;
      while (taken.has(color)) color++;
      this.colors.set(field, color);
    }
  }

  private drawn(series: Series, run?: Run): Drawn {
    const { source, mate } = series;
    const { session, summaries } = run ?? { session: this.session, summaries: this.summaries };
    const color =
      'field' in source
        ? (this.colors.get(sourceKey(source)) ?? 0)
        : this.session.labels.of(source.id).color;
    const label = {
      key: keyOf(series) + (run ? ` in run ${run.key}` : ''),
      source,
      name: this.keyed.nameOf(source) + (run ? ` in ${run.title}` : ''),
      color: mate ? undefined : color,
      run: run?.key,
    };
    try {
      const { unit, labels } = checked(series, session);
      return { series, summaries, label: { ...label, unit, labels } };
    } catch (error) {
      return { series, label: { ...label, error: toFailure(error).message } };
    }
  }

  /** It waits until the run is indexed, and takes one that is being written as it then is. */
  private difference(series: Series, run: Run): Drawn {
    const { offset, session } = run;
    const { parts, records } = session.log;
    const { label } = this.drawn(series);
    const error = label.error ?? this.drawn(series, run).label.error;
    const key = `${label.key} minus run ${run.key} of ${records} at ${offset}`;
    const name = `${label.name} minus ${run.title}`;
    return {
      series: { ...series, minus: { parts, offset } },
      summaries: error || session.parts?.indexing !== undefined ? undefined : this.summaries,
      label: { ...label, key, name, error, labels: undefined, minus: run.key },
    };
  }
}

export const openPlots = oncePerSession((session) => new OpenPlots(session));
