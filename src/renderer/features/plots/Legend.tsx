import { Ellipsis, Funnel, TriangleAlert, X } from 'lucide-react';
import { memo, useContext, type ReactNode } from 'react';
import type { SeriesLabel } from '../../../shared/api/plots';
import { messageOf } from '../../../shared/plots/position';
import { IconButton } from '../../kit/controls/Button';
import { Menu } from '../../kit/controls/Menu';
import { removeSource } from './edit-plots';
import { PlotMenuItems, type PlotPlace } from './PlotMenuItems';
import { Readings } from './Readings';
import { SeriesDot } from './SeriesDot';
import { sourceDrag } from './source-drag';

/** A narrow pane leaves out a field's message. */
function Name({ series: { name, source } }: { series: SeriesLabel }): ReactNode {
  const start = 'field' in source && messageOf(source) ? source.field.indexOf('.') + 1 : 0;
  return (
    <span className="clip">
      <span className="legend-message">{name.slice(0, start)}</span>
      {name.slice(start)}
    </span>
  );
}

function Value({ series }: { series: SeriesLabel }): ReactNode {
  const text = useContext(Readings)?.[series.key]?.text;
  return (
    <output className="legend-value figures clip" aria-label={series.name} aria-live="off">
      {text || '–'}
      {series.unit && <span className="muted"> {series.unit}</span>}
    </output>
  );
}

/** A plot's heading: its series with their values at the playhead, and its menu. */
export const Legend = memo(function Legend({ plots, index }: PlotPlace): ReactNode {
  const { plot, view, series } = plots[index];
  return (
    <header className="legend">
      <ul>
        {series.map((one, k) => (
          <li key={one.key} title={one.error ?? one.name} {...sourceDrag(one.source)}>
            {view === 'xy' && !one.run ? (
              <span className="legend-axis muted">{'xy'[k]}</span>
            ) : (
              <SeriesDot series={one} />
            )}
            {!one.run && <Name series={one} />}
            {one.error ? (
              <TriangleAlert className="legend-error" role="img" aria-label={one.error} />
            ) : (
              <Value series={one} />
            )}
            {view === 'time' && !one.run && (
              <IconButton
                small
                icon={X}
                label={`Remove ${one.name}`}
                onClick={() => removeSource(index, one.source)}
              />
            )}
          </li>
        ))}
      </ul>
      {plot.followsFilter && (
        <span className="legend-note muted" title="Only the points at which the filter holds">
          <Funnel role="img" aria-label="Follows the filter" />
        </span>
      )}
      <Menu small label={`Options of plot ${index + 1}`} text={null} icon={Ellipsis}>
        <PlotMenuItems plots={plots} index={index} />
      </Menu>
    </header>
  );
});
