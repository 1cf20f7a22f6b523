import { closeSync, openSync, writeFileSync } from 'node:fs';
import type { BySeries } from '../../../shared/api/plots';
import type { Part } from '../../../shared/binlog/part';
import { Decoder } from '../../../shared/profiles/decoder';
import type { TimeRange } from '../../../shared/playback/play-options';
import { findKeys, type FoundKey } from '../../../shared/plots/key-finder';
import { histogramOf, type Histogram } from '../../../shared/plots/histogram';
import { pointsIn } from '../../../shared/plots/range-points';
import { spectrumOf, type Spectrum } from '../../../shared/plots/spectrum';
import { textLines, type TextLine } from '../../../shared/plots/text-lines';
import { pathPoints } from '../../../shared/plots/path';
import { SeriesReader } from '../../../shared/plots/series-reader';
import { statisticsOf, type Statistics } from '../../../shared/plots/statistics';
import { summarize, Summarizer } from '../../../shared/plots/summarize';
import type { Summary } from '../../../shared/plots/summary';
import { toTrace, tracePoints, type Trace, type TraceView } from '../../../shared/plots/trace';
import { SelectedRecords } from '../../../shared/filter/selected-records';
import type { Selection } from '../../../shared/filter/selection';
import type { Nanos } from '../../../shared/time';
import { stretches } from '../../../shared/filter/walk-ids';
import { writeCsv } from '../../../shared/plots/write-csv';
import type { Profile } from '../../../shared/profiles/profile';
import { BufferedOutput } from '../../engine/files/buffered-output';
import { writeWhole, type Output } from '../../engine/files/output';
import type { JobContext } from '../../engine/jobs/job';
import { withLog } from '../../engine/logs/file-log';
import { samplerOf, type PlottedSeries } from './plotted-series';

const SHOW_EVERY_MS = 200;
/** A path is not laid out along time, so it gets as many columns whatever the pane's width. */
const PATH_COLUMNS = 1024;

export interface SeriesInput {
  parts: readonly Part[];
  profile?: Profile;
  series: (PlottedSeries & { key: string; summary: Summary })[];
}

/** Brings the summaries up to the end of the log. It emits them, in their order, as they grow. */
export function extend(
  { parts, profile, series }: SeriesInput,
  { progress, emit }: JobContext<Summary[]>,
): Promise<void> {
  return withLog(parts, (log) => {
    const decoder = profile && new Decoder(profile);
    const summarizers = series.map(
      (one) => new Summarizer(samplerOf(one, decoder, log), one.summary, log),
    );
    let showAt = 0;
    for (const stretch of stretches(
      log,
      Math.min(...series.map(({ summary }) => summary.scanned)),
    )) {
      const [from, to] = stretch;
      progress(from / log.records);
      summarize(log, stretch, summarizers);
      if (to < log.records && performance.now() < showAt) continue;
      emit(summarizers.map((summarizer) => summarizer.snapshot(to)));
      showAt = performance.now() + SHOW_EVERY_MS;
    }
  });
}

export interface KeysFound {
  found: FoundKey[];
  scanned: number;
}

/** Emits the series that each stretch of the log holds, starting at record `from`. */
export function keys(
  { parts, profile, from }: { parts: readonly Part[]; profile: Profile; from: number },
  { progress, emit }: JobContext<KeysFound>,
): Promise<void> {
  return withLog(parts, (log) => {
    const decoder = new Decoder(profile);
    for (const stretch of stretches(log, from)) {
      progress(stretch[0] / log.records);
      emit({ found: findKeys(log, decoder, stretch), scanned: stretch[1] });
    }
  });
}

function forEachSeries<T>(
  { parts, profile, series }: SeriesInput,
  use: (reader: SeriesReader, k: number, readers: SeriesReader[]) => T | undefined,
): Promise<BySeries<T>> {
  return withLog(parts, (log) => {
    const decoder = profile && new Decoder(profile);
    const cursor = log.cursor();
    const readers = series.map(
      (one) => new SeriesReader(one.summary, samplerOf(one, decoder, log), cursor),
    );
    return Object.fromEntries(series.map(({ key }, k) => [key, use(readers[k], k, readers)]));
  });
}

/** `paths` gives, for the key of each XY plot's y, that of its x. */
export function traces(
  input: SeriesInput & { view: TraceView; paths: Map<string, string> },
): Promise<BySeries<Trace>> {
  const { series, view, paths } = input;
  return forEachSeries(input, (reader, k, readers) => {
    if (!series[k].mate) return toTrace(tracePoints(reader, view));
    const x = readers[series.findIndex(({ key }) => key === paths.get(series[k].key))];
    return x && toTrace(pathPoints(x, reader, { ...view, columns: PATH_COLUMNS }));
  });
}

/** `offset` is added to the times that it gives. */
export function statistics(
  input: SeriesInput & { range: TimeRange; offset: Nanos },
): Promise<BySeries<Statistics>> {
  return forEachSeries(input, (reader) => {
    const found = statisticsOf(reader, input.range);
    if (found) for (const extreme of [found.least, found.greatest]) extreme.time += input.offset;
    return found;
  });
}

export function histogram(input: SeriesInput & { range: TimeRange }): Promise<BySeries<Histogram>> {
  return forEachSeries(input, (reader) => {
    const { values } = pointsIn(reader, input.range);
    return values.length > 0 ? histogramOf(values) : undefined;
  });
}

export function spectrum(input: SeriesInput & { range: TimeRange }): Promise<BySeries<Spectrum>> {
  return forEachSeries(input, (reader) => {
    const { times, values } = pointsIn(reader, input.range);
    return spectrumOf(times, values);
  });
}

export function texts(input: {
  parts: readonly Part[];
  profile: Profile;
  ids: number[];
  last: number;
}): Promise<TextLine[]> {
  const { parts, profile, ids, last } = input;
  return withLog(parts, (log) => textLines(log, new Decoder(profile), ids, last));
}

/** The time of the selection's first record. */
export function firstMatch(
  { parts, selection }: { parts: readonly Part[]; selection: Selection },
  { progress }: JobContext,
): Promise<Nanos | undefined> {
  return withLog(parts, (log) => {
    const selected = new SelectedRecords(log, selection, progress);
    return selected.next() ? selected.cursor.time : undefined;
  });
}

interface CsvInput {
  parts: readonly Part[];
  profile?: Profile;
  columns: (PlottedSeries & { name: string })[];
  range: TimeRange;
  output: Output;
}

/** Gives the number of rows. */
export function csv(
  { parts, profile, columns, range, output }: CsvInput,
  { progress }: JobContext,
): Promise<number> {
  return withLog(parts, (log) =>
    writeWhole(output, log.files, (temporary) => {
      const descriptor = openSync(temporary, 'wx');
      try {
        const out = new BufferedOutput((data) => writeFileSync(descriptor, data));
        const decoder = profile && new Decoder(profile);
        const sampled = columns.map((one) => ({
          name: one.name,
          sampler: samplerOf(one, decoder, log),
        }));
        const rows = writeCsv(log, { columns: sampled, range }, (line) => out.add(line), progress);
        out.flush();
        return rows;
      } finally {
        closeSync(descriptor);
      }
    }),
  );
}
