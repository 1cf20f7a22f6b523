import { EventEmitter } from 'node:events';
import type { PlotPane, SeriesLabel } from '../../../shared/api/plots';
import { toFailure } from '../../../shared/errors';
import { placeSource } from '../../../shared/plots/place-source';
import { sourceKey, type Plot, type Source } from '../../../shared/plots/plot';
import { Sampler, seriesOf, type Series } from '../../../shared/plots/sampler';
import { activeProfile } from '../profiles/active-profile';
import { oncePerSession } from '../../engine/session/once-per-session';
import type { Session } from '../../engine/session/session';
import { Summaries } from './summaries';

const keyOf = ({ source, mate }: Series): string =>
  mate ? `${sourceKey(source)} with ${sourceKey(mate)}` : sourceKey(source);

/** The open log's plots. One whose field the profile lacks is kept, and shows once the profile has it. */
class OpenPlots extends EventEmitter<{ changed: [] }> {
  plots: Plot[] = [];
  readonly summaries: Summaries;
  /** A field keeps its colour for as long as it is plotted. */
  private colors = new Map<string, number>();

  constructor(private readonly session: Session) {
    super();
    this.summaries = new Summaries(session, () => session.state.touch('plotData'));
    activeProfile(session).on('changed', () => this.refresh(({ source }) => 'field' in source));
    session.on('closing', () => this.set([]));
    session.on('changed', (renumbered) =>
      renumbered ? this.refresh(() => true) : this.summaries.catchUp(),
    );
  }

  get panes(): PlotPane[] {
    return this.plots.map((plot) => ({
      view: plot.view,
      series: seriesOf(plot).map((series) => this.labelOf(series)),
    }));
  }

  /** Throws if the series cannot be plotted. */
  samplerOf(series: Series): Sampler {
    return new Sampler(series, activeProfile(this.session).decoder);
  }

  set(plots: Plot[]): void {
    this.plots = plots;
    this.assignColors();
    this.refresh();
    this.emit('changed');
  }

  /** If one of them cannot be plotted, none is. */
  add(sources: Source[], to?: number): void {
    for (const source of sources) this.samplerOf({ source });
    const unitOf = (source: Source): string | undefined => this.labelOf({ source }).unit;
    this.set(sources.reduce((plots, source) => placeSource(plots, source, unitOf, to), this.plots));
  }

  private refresh(isStale?: (series: Series) => boolean): void {
    const readable = this.plots.flatMap(seriesOf).filter((series) => !this.labelOf(series).error);
    this.summaries.keep(new Map(readable.map((series) => [keyOf(series), series])), isStale);
    this.session.state.touch('plots');
  }

  private assignColors(): void {
    const drawn = this.plots.flatMap(({ view, sources }) => (view === 'time' ? sources : []));
    const fields = drawn.flatMap((source) => ('field' in source ? [source.field] : []));
    this.colors = new Map([...this.colors].filter(([field]) => fields.includes(field)));
    for (const field of fields) {
      if (this.colors.has(field)) continue;
      const taken = new Set(this.colors.values());
      let color = 0;
      while (taken.has(color)) color++;
      this.colors.set(field, color);
    }
  }

  private labelOf(series: Series): SeriesLabel {
    const { source, mate } = series;
    const { name, color } = this.nameAndColor(source);
    const label = { key: keyOf(series), source, name, color: mate ? undefined : color };
    try {
      const { unit, labels } = this.samplerOf(series);
      return { ...label, unit, labels };
    } catch (error) {
      return { ...label, error: toFailure(error).message };
    }
  }

  private nameAndColor(source: Source): { name: string; color: number } {
    if ('field' in source) return { name: source.field, color: this.colors.get(source.field) ?? 0 };
    const { name = `id ${source.id}`, color } = this.session.labels.of(source.id);
    return { name: `${name} ${source.measure}`, color };
  }
}

export const openPlots = oncePerSession((session) => new OpenPlots(session));
