import { EventEmitter } from 'node:events';
import type { PlotPane, SeriesLabel } from '../../../shared/api/plots';
import { LogdeckError, toFailure } from '../../../shared/errors';
import { placeSource } from '../../../shared/plots/place-source';
import { sourceKey, type Plot, type Source } from '../../../shared/plots/plot';
import { messageOf } from '../../../shared/plots/position';
import { Sampler, seriesOf, type Series } from '../../../shared/plots/sampler';
import { splitPlots } from '../../../shared/plots/split-plots';
import type { Message } from '../../../shared/profiles/profile';
import { formatCount } from '../../../shared/units';
import { activeProfile } from '../profiles/active-profile';
import { oncePerSession } from '../../engine/session/once-per-session';
import type { Session } from '../../engine/session/session';
import { seriesKeys } from './series-keys';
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
    seriesKeys(session).on('changed', () => this.keepApart());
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
    const sampler = new Sampler(series, activeProfile(this.session).decoder);
    const wheres = this.mixedIn(series.source);
    if (wheres.length === 0) return sampler;
    const name = sourceKey(series.source);
    const fault = `${name} is ${formatCount(wheres.length)} series, too many to show here.`;
    throw new LogdeckError('limit', fault, `Choose one, such as ${name} where ${wheres[0]}`);
  }

  set(plots: Plot[]): void {
    this.plots = splitPlots(plots, (source) => this.mixedIn(source));
    this.assignColors();
    this.refresh();
    this.emit('changed');
  }

  /** If one of them cannot be plotted, none is. */
  add(sources: Source[], to?: number): void {
    const apart = sources.flatMap((source) => {
      const [plot] = splitPlots([{ view: 'time', sources: [this.widened(source)] }], (one) =>
        this.mixedIn(one),
      );
      return plot.sources;
    });
    for (const source of apart) this.samplerOf({ source });
    const unitOf = (source: Source): string | undefined => this.labelOf({ source }).unit;
    this.set(apart.reduce((plots, source) => placeSource(plots, source, unitOf, to), this.plots));
  }

  /** Follows the finding of a series, such as a second sender. */
  private keepApart(): void {
    const isMixed = ({ sources }: Plot) =>
      sources.some((source) => this.mixedIn(source).length > 0);
    if (this.plots.some(isMixed)) this.set(this.plots);
    else this.session.state.touch('plots');
  }

  private messageOf(source: Source): Message | undefined {
    const name = messageOf(source);
    return seriesKeys(this.session).index?.decoder.messages.find((one) => one.name === name);
  }

  /** The series of a message's `key` that a source would mix. Ids that share a message may be meant to. */
  private mixedIn(source: Source): string[] {
    const message = 'field' in source && !source.where ? this.messageOf(source) : undefined;
    const all = message?.key?.length
      ? seriesKeys(this.session).index?.seriesOf(message)
      : undefined;
    return all && all.length > 1 ? all.flatMap(({ where }) => where ?? []) : [];
  }

  /** A message's only series needs no `where`, and without one the plot fits other logs too. */
  private widened(source: Source): Source {
    const [message, { index }] = [this.messageOf(source), seriesKeys(this.session)];
    if (!('field' in source) || !source.where || !message || !index) return source;
    const isKnown = this.session.isLive || index.scanned === this.session.log.records;
    return isKnown && index.find(message, source.where)?.label === ''
      ? { field: source.field }
      : source;
  }

  private refresh(isStale?: (series: Series) => boolean): void {
    const readable = this.plots.flatMap(seriesOf).filter((series) => !this.labelOf(series).error);
    this.summaries.keep(new Map(readable.map((series) => [keyOf(series), series])), isStale);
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

  private seriesLabelOf(source: Extract<Source, { field: string }>): string | undefined {
    const [message, { index }] = [this.messageOf(source), seriesKeys(this.session)];
    if (!message || !index) return source.where;
    if (source.where) return index.find(message, source.where)?.label ?? source.where;
    const all = index.seriesOf(message);
    if (all.length < 2) return all.at(0)?.label;
    return message.key?.length ? undefined : `${all.length} ids together`;
  }

  private nameAndColor(source: Source): { name: string; color: number } {
    if ('field' in source) {
      const label = this.seriesLabelOf(source);
      const color = this.colors.get(sourceKey(source)) ?? 0;
      return { name: label ? `${source.field} (${label})` : source.field, color };
    }
    const { name = `id ${source.id}`, color } = this.session.labels.of(source.id);
    return { name: `${name} ${source.measure}`, color };
  }
}

export const openPlots = oncePerSession((session) => new OpenPlots(session));
