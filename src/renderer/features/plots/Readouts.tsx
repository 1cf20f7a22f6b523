import { useContext, type ReactNode } from 'react';
import type { SeriesLabel } from '../../../shared/api/plots';
import type { Bounds } from '../../../shared/plots/plot';
import { useEngine } from '../../kit/engine/state';
import { Readings, ReadingsProvider } from './Readings';
import { SeriesDot } from './SeriesDot';
import { isOnRight } from './time-picture';

function Readout({
  series,
  limits: { low, high } = {},
}: {
  series: SeriesLabel;
  limits?: Bounds;
}): ReactNode {
  const { value = NaN, text } = useContext(Readings)?.[series.key] ?? {};
  const beyond =
    value < (low ?? -Infinity) ? `Below ${low}` : value > (high ?? Infinity) && `Above ${high}`;
  const allowed = [
    low !== undefined && `from ${low}`,
    high !== undefined && `up to ${high}`,
  ].filter(Boolean);
  return (
    <li aria-label={series.name} data-beyond={beyond || undefined}>
      <span className="row" title={series.name}>
        <SeriesDot series={series} />
        <span className="clip">{series.name}</span>
      </span>
      <span className="readout-value figures clip" title={text}>
        {text || '–'} <small>{series.unit}</small>
      </span>
      <span className="readout-limits">
        {beyond || (allowed.length > 0 && `Allowed ${allowed.join(' ')}`)}
      </span>
    </li>
  );
}

/** The value at the playhead of each series that is plotted over time, to be read from afar. */
export function Readouts(): ReactNode {
  const plots = useEngine((state) => state.plots);
  const readouts = plots.flatMap(({ plot, view, series }, k) =>
    series.flatMap((one) =>
      view === 'time' && !one.run ? (
        <Readout
          key={`${k} ${one.key}`}
          series={one}
          limits={one.labels || isOnRight(one, series) ? undefined : plot.limits}
        />
      ) : (
        []
      ),
    ),
  );
  if (readouts.length === 0) {
    return (
      <p className="side-note">
        Press P and plot a series. Its value then shows here, with its plot’s limits.
      </p>
    );
  }
  return (
    <ReadingsProvider>
      <ul className="readouts" aria-label="Readouts">
        {readouts}
      </ul>
    </ReadingsProvider>
  );
}
