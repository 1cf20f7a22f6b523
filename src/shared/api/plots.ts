import { z } from 'zod';
import { MAX_FILTER_LENGTH } from '../limits';
import type { TimeRange } from '../playback/play-options';
import type { Histogram } from '../plots/histogram';
import type { KeyedSeries } from '../plots/key-index';
import { MAX_PLOTS, plotsSchema, sourceSchema, type Plot, type Source } from '../plots/plot';
import type { Reading } from '../plots/series-reader';
import type { Spectrum } from '../plots/spectrum';
import type { Statistics } from '../plots/statistics';
import type { Trace } from '../plots/trace';
import { request } from './contract';
import { count, nanos, output, path, timeRange } from './schemas';

const MAX_IMAGE_BYTES = 16 * 2 ** 20;

export interface SeriesLabel {
  /** Finds the series in a reply. */
  key: string;
  source: Source;
  name: string;
  /** None in an XY plot. */
  color?: number;
  unit?: string;
  /** Makes its values states, by name. */
  labels?: Record<string, string>;
  /** The other run that it is read from, or that is subtracted from it. */
  run?: number;
  minus?: number;
  /** Why it has no points, such as a profile that lacks the field. */
  error?: string;
}

export interface PlotPane {
  plot: Plot;
  view: Plot['view'];
  /** With those of other runs. An XY plot has them in pairs, x and then y. */
  series: SeriesLabel[];
}

export interface PlotsState {
  plots: PlotPane[];
  /** Changes when what `plots.series` gives has. */
  seriesRevision: number;
  /** `revision` changes when a series has. `scanning` is the share of the log read, until it is all. */
  plotData: { revision: number; scanning?: number };
}

export type BySeries<T> = Record<string, T | undefined>;

/** The traces of one view, whose times count from its start. */
export interface Traces extends TimeRange {
  /** That of `plotData` when they were made. */
  revision: number;
  bySeries: BySeries<Trace>;
}

const name = z.string().min(1).max(256);
const seriesRange = z.object({ key: z.string(), range: timeRange });
const plot = count.max(MAX_PLOTS);

export const plotsRequests = {
  /** `to` is a plot, or one past the last for a new one. Without it, like joins like. */
  'plots.add': request(z.object({ sources: z.array(sourceSchema).min(1), to: plot.optional() })),
  /** The series that the log holds under these ids, such as one for each sender. */
  'plots.series': request(z.object({ ids: z.array(z.int32()) })).replies<KeyedSeries[]>(),
  'plots.set': request(plotsSchema),
  /** Keeps a formula in the profile. With no file of its own, that needs `saveAs`. */
  'plots.nameFormula': request(
    z.object({
      name,
      of: z.string().max(MAX_FILTER_LENGTH),
      unit: name.optional(),
      saveAs: path.optional(),
    }),
  ),
  /** An XY plot's path is under the key of its second series. */
  'plots.traces': request(timeRange.extend({ columns: count.min(1).max(4096) })).replies<Traces>(),
  /** Each series' latest point at a place of the playhead. */
  'plots.readings': request(z.object({ time: nanos, record: count })).replies<BySeries<Reading>>(),
  'plots.statistics': request(timeRange).replies<BySeries<Statistics>>(),
  'plots.histogram': request(seriesRange).replies<Histogram | null>(),
  'plots.spectrum': request(seriesRange).replies<Spectrum | null>(),
  'plots.saveCsv': request(output.extend({ plot, range: timeRange })).replies<{ rows: number }>(),
  'plots.savePng': request(
    output.extend({
      image: z.instanceof(Uint8Array).refine((png) => png.length <= MAX_IMAGE_BYTES),
    }),
  ),
};
