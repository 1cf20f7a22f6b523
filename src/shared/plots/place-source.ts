import { LogdeckError } from '../errors';
import { MAX_PLOTS, MAX_SOURCES_PER_PLOT, sourceKey, type Plot, type Source } from './plot';
import { isPosition, messageOf } from './position';

/**
 * Adds a source to plot `to`, or to a new plot if that is one past the last. Without `to`, it joins a
 * plot of its field, of its message and unit, or of its measure;
 * a latitude and a longitude each get their own.
 */
export function placeSource(
  plots: Plot[],
  source: Source,
  unitOf: (source: Source) => string | undefined,
  to?: number,
): Plot[] {
  const holdsIt = ({ view, sources }: Plot): boolean =>
    view === 'time' && sources.some((other) => sourceKey(other) === sourceKey(source));
  const hasRoom = ({ view, sources }: Plot): boolean =>
    view === 'time' && sources.length < MAX_SOURCES_PER_PLOT;
  const isAlike = (other: Source): boolean =>
    ('field' in source && 'field' in other && source.field === other.field) ||
    (unitOf(source) !== undefined &&
      unitOf(source) === unitOf(other) &&
      messageOf(source) === messageOf(other) &&
      !isPosition(source) &&
      !isPosition(other));

  const usual = plots.filter(({ isDifference }) => !isDifference);
  const target =
    to === undefined
      ? usual.find((plot) => hasRoom(plot) && plot.sources.every(isAlike))
      : plots.at(to);
  if (to === undefined ? usual.some(holdsIt) : target && holdsIt(target)) return plots;
  if (!target) {
    if (plots.length < MAX_PLOTS) return [...plots, { view: 'time', sources: [source] }];
    throw new LogdeckError(
      'limit',
      `There can be at most ${MAX_PLOTS} plots.`,
      'Remove one first.',
    );
  }
  if (!hasRoom(target)) {
    const most = target.view === 'xy' ? 2 : MAX_SOURCES_PER_PLOT;
    throw new LogdeckError('limit', `This plot holds at most ${most} series.`, 'Start a new plot.');
  }
  return plots.map((plot) =>
    plot === target ? { ...plot, sources: [...plot.sources, source] } : plot,
  );
}
