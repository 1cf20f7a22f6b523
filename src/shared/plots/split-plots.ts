import { MAX_PLOTS, MAX_SOURCES_PER_PLOT, sourceKey, type Plot, type Source } from './plot';

/**
 * Gives each series that a source would mix a source of its own, as far as there is room: in the same
 * plot over time, or in a further XY plot. `wheresOf` gives those series, or none.
 */
export function splitPlots(plots: Plot[], wheresOf: (source: Source) => string[]): Plot[] {
  let room = MAX_PLOTS - plots.length;
  return plots.flatMap((plot): Plot | Plot[] => {
    const { view, sources } = plot;
    if (view === 'xy') {
      const [wheres, others] = sources.map(wheresOf);
      if (wheres.join() !== others.join()) return plot;
      if (wheres.length === 0 || wheres.length - 1 > room) return plot;
      room -= wheres.length - 1;
      return wheres.map((where) => ({
        ...plot,
        sources: sources.map((one) => narrow(one, where)),
      }));
    }
    let free = MAX_SOURCES_PER_PLOT - sources.length;
    const split = sources.flatMap((source) => {
      const wheres = wheresOf(source);
      if (wheres.length === 0 || wheres.length - 1 > free) return source;
      free -= wheres.length - 1;
      return wheres.map((where) => narrow(source, where));
    });
    return { ...plot, sources: [...new Map(split.map((one) => [sourceKey(one), one])).values()] };
  });
}

const narrow = (source: Source, where: string): Source =>
  'field' in source ? { ...source, where } : source;
