import { useMemo, useState, type ReactNode } from 'react';
import type { SeriesLabel } from '../../../shared/api/plots';
import type { Failure } from '../../../shared/errors';
import type { TimeRange } from '../../../shared/playback/play-options';
import { formatNumber } from '../../../shared/plots/value-scale';
import { formatCount, formatRate, plural } from '../../../shared/units';
import { ErrorNote } from '../../kit/controls/ErrorNote';
import { useEngine } from '../../kit/engine/state';
import { useReply } from '../../kit/engine/use-reply';
import { useViewport } from '../view/timeline/viewport';
import { tokenOf } from './time-picture';
import { toRange } from './to-range';
import { ValueChart, type Steps } from './ValueChart';

/** With more of the time guessed than this, a spectrum comes with a warning. */
const MOST_UNEVEN = 0.02;

interface Chosen {
  series?: SeriesLabel;
  /** For a request. None with nothing plotted. */
  input?: { key: string; range: TimeRange };
  revision: number;
  where: string;
  picker: ReactNode;
}

/** One of the series that are plotted over time, in the selected range or else in the view. */
function useChosen(): Chosen {
  const [key, setKey] = useState<string>();
  const plots = useEngine((state) => state.plots);
  const revision = useEngine(({ plotData }) => plotData.revision);
  const selected = useEngine(({ playOptions }) => playOptions.range);
  const inView = toRange(useViewport());
  const lines = plots.flatMap(({ view, series }) =>
    view === 'time' ? series.filter(({ error }) => !error) : [],
  );
  const all = [...new Map(lines.map((one) => [one.key, one])).values()];
  const series = all.find((one) => one.key === key) ?? all.at(0);
  return {
    series,
    input: series && { key: series.key, range: selected ?? inView },
    revision,
    where: selected ? 'in the selected range' : 'in view',
    picker: (
      <select
        aria-label="Series"
        value={series?.key}
        onChange={({ target }) => setKey(target.value)}
      >
        {all.map(({ key, name }) => (
          <option key={key} value={key}>
            {name}
          </option>
        ))}
      </select>
    ),
  };
}

interface RangeViewProps {
  title: string;
  chosen: Chosen;
  failure?: Failure;
  steps?: Steps;
  children: ReactNode;
}

function RangeView({
  title,
  chosen: { series, picker },
  failure,
  steps,
  children,
}: RangeViewProps): ReactNode {
  if (!series)
    return (
      <p className="side-note">
        Press P and plot a series. Its {title.toLowerCase()} then shows here.
      </p>
    );
  return (
    <section className="chart-view" aria-label={title}>
      <header className="row">
        {picker}
        <p className="muted figures">{children}</p>
      </header>
      <ErrorNote failure={failure} />
      {steps && (
        <ValueChart label={`${title} of ${series.name}`} token={tokenOf(series)} steps={steps} />
      )}
    </section>
  );
}

export function HistogramView(): ReactNode {
  const chosen = useChosen();
  const { value, failure } = useReply('plots.histogram', chosen.input, chosen.revision);
  const unit = chosen.series?.unit ?? '';
  const steps = useMemo((): Steps | undefined => {
    if (!value) return undefined;
    const { start, width, counts } = value;
    const edge = (k: number): string => formatNumber(start + k * width, width);
    const describe = (k: number): string =>
      `${formatCount(counts[k])} from ${edge(k)} to under ${edge(k + 1)} ${unit}`;
    return { values: counts, first: start + width / 2, step: width, isBars: true, describe };
  }, [value, unit]);
  return (
    <RangeView title="Histogram" {...{ chosen, failure, steps }}>
      {value &&
        `${plural(
          value.counts.reduce((sum, count) => sum + count),
          'point',
        )} ${chosen.where}, in bins of ${formatNumber(value.width)} ${unit}`}
      {value === null && `No points ${chosen.where}.`}
    </RangeView>
  );
}

export function SpectrumView(): ReactNode {
  const chosen = useChosen();
  const { value, failure } = useReply('plots.spectrum', chosen.input, chosen.revision);
  const unit = chosen.series?.unit ?? '';
  const steps = useMemo((): Steps | undefined => {
    if (!value) return undefined;
    const { amplitudes, step } = value;
    const decimals = Math.max(0, Math.ceil(-Math.log10(step)));
    const describe = (k: number): string =>
      `${Number(amplitudes[k].toPrecision(3))} ${unit} at ${(k * step).toFixed(decimals)} Hz`;
    return { values: amplitudes, first: 0, step, describe };
  }, [value, unit]);
  const peak = value?.amplitudes.reduce(
    (best, amplitude, k, all) => (amplitude > all[best] ? k : best),
    0,
  );
  return (
    <RangeView title="Spectrum" {...{ chosen, failure, steps }}>
      {value &&
        `Amplitude by frequency in Hz, ${chosen.where}, sampled at ${formatRate(value.rate)}. Highest: ${steps?.describe(peak!)}. `}
      {value && value.uneven > MOST_UNEVEN && (
        <span className="legend-error">
          The points are uneven for {Math.round(100 * value.uneven)}% of the time, which distorts
          it.
        </span>
      )}
      {value === null && `A spectrum needs 8 points ${chosen.where}, with times that go forward.`}
    </RangeView>
  );
}
