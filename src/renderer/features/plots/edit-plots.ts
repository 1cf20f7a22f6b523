import { sourceKey, type Plot, type Source } from '../../../shared/plots/plot';
import { isLatitude } from '../../../shared/plots/position';
import { act } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';

function editPlots(edit: (plots: Plot[]) => Plot[]): void {
  const plots = useEngine.getState().plots.map(({ plot }) => plot);
  act(
    'plots.set',
    edit(plots).filter(({ sources }) => sources.length > 0),
  );
}

function editPlot(index: number, edit: (plot: Plot) => Plot): void {
  editPlots((plots) => plots.map((plot, k) => (k === index ? edit(plot) : plot)));
}

function without(source: Source, plot: Plot): Plot {
  const sources = plot.sources.filter((other) => sourceKey(other) !== sourceKey(source));
  return { ...plot, view: 'time', sources };
}

export const removePlot = (index: number): void =>
  editPlots((plots) => plots.filter((_, k) => k !== index));

export const removeSource = (index: number, source: Source): void =>
  editPlot(index, (plot) => without(source, plot));

/** Takes it out of every plot over time. */
export function unplotSource(source: Source): void {
  editPlots((plots) => plots.map((plot) => (plot.view === 'time' ? without(source, plot) : plot)));
}

export function swapPlots(a: number, b: number): void {
  editPlots((plots) => plots.map((plot, k) => (k === a ? plots[b] : k === b ? plots[a] : plot)));
}

export const swapAxes = (index: number): void =>
  editPlot(index, (plot) => ({ ...plot, sources: [...plot.sources].reverse() }));

/** North is up, whichever of the two came first. */
const asPath = ([x, y]: Source[]): Plot => ({
  view: 'xy',
  sources: isLatitude(x) ? [y, x] : [x, y],
});

export function toggleView(index: number): void {
  editPlot(index, (plot) =>
    plot.view === 'time' ? { ...plot, ...asPath(plot.sources) } : { ...plot, view: 'time' },
  );
}

export const setOptions = (index: number, options: Partial<Omit<Plot, 'view' | 'sources'>>): void =>
  editPlot(index, (plot) => ({ ...plot, ...options }));

/** Puts a plot of its difference from the other runs below it. */
export function addDifference(index: number): void {
  editPlots((plots) =>
    plots.flatMap((plot, k) =>
      k === index
        ? [plot, { ...plot, isDifference: true, axis: undefined, limits: undefined }]
        : plot,
    ),
  );
}

export function replaceSource(index: number, old: Source, source: Source): void {
  editPlot(index, (plot) => ({
    ...plot,
    sources: plot.sources.map((one) => (sourceKey(one) === sourceKey(old) ? source : one)),
  }));
}

export const addPath = (sources: Source[]): void =>
  editPlots((plots) => [...plots, asPath(sources)]);
