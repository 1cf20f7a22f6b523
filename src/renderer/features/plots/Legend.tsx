import {
  ArrowDown,
  ArrowLeftRight,
  ArrowUp,
  ChartScatter,
  ChartLine,
  Ellipsis,
  FileSpreadsheet,
  Image,
  Plus,
  Trash2,
  TriangleAlert,
  X,
} from 'lucide-react';
import { memo, useContext, type ReactNode } from 'react';
import type { PlotPane, SeriesLabel } from '../../../shared/api/plots';
import { messageOf } from '../../../shared/plots/position';
import { CommandItems } from '../../kit/commands/CommandControls';
import { IconButton } from '../../kit/controls/Button';
import { Menu, MenuItem, MenuLine } from '../../kit/controls/Menu';
import { showError } from '../../kit/controls/toasts';
import { PLOT_COMMANDS } from './commands';
import { removePlot, removeSource, swapAxes, swapPlots, toggleView } from './edit-plots';
import { Readings } from './Readings';
import { saveCsv, savePng } from './save-plot';
import { SeriesDot } from './SeriesDot';
import { pickSources } from './SourcePicker';
import { sourceDrag } from './source-drag';

/** A narrow pane leaves out a field's message. */
function Name({ series: { name, source } }: { series: SeriesLabel }): ReactNode {
  const start = 'field' in source ? name.indexOf('.') + 1 : 0;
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

export interface PlotPlace {
  plots: PlotPane[];
  index: number;
}

function PlotMenu({ plots, index }: PlotPlace): ReactNode {
  const { view, series } = plots[index];
  const alike = plots.flatMap((plot, k) => (plot.view === view ? [k] : []));
  const [above, below] = [-1, 1].map((step) => alike[alike.indexOf(index) + step]);
  const [first, second] = series.map(({ source }) => messageOf(source));
  const wheres = new Set(series.map(({ source }) => 'field' in source && source.where));
  const isPair =
    series.length === 2 && first !== undefined && first === second && wheres.size === 1;
  return (
    <Menu small label={`Options of plot ${index + 1}`} text={null} icon={Ellipsis}>
      {view === 'time' ? (
        <>
          <MenuItem icon={Plus} onClick={() => pickSources(index)}>
            Add a series…
          </MenuItem>
          <MenuItem icon={ChartScatter} disabled={!isPair} onClick={() => toggleView(index)}>
            {isPair ? 'Show as XY' : 'Show as XY (two fields of one series)'}
          </MenuItem>
        </>
      ) : (
        <>
          <MenuItem icon={ArrowLeftRight} onClick={() => swapAxes(index)}>
            Swap the axes
          </MenuItem>
          <MenuItem icon={ChartLine} onClick={() => toggleView(index)}>
            Show over time
          </MenuItem>
        </>
      )}
      <CommandItems commands={[PLOT_COMMANDS.statistics]} />
      <MenuLine />
      <MenuItem icon={Image} onClick={() => savePng(index).catch(showError)}>
        Save as PNG…
      </MenuItem>
      <MenuItem icon={FileSpreadsheet} onClick={() => saveCsv(index).catch(showError)}>
        Save as CSV…
      </MenuItem>
      <MenuLine />
      <MenuItem
        icon={ArrowUp}
        disabled={above === undefined}
        onClick={() => swapPlots(index, above)}
      >
        Move up
      </MenuItem>
      <MenuItem
        icon={ArrowDown}
        disabled={below === undefined}
        onClick={() => swapPlots(index, below)}
      >
        Move down
      </MenuItem>
      <MenuItem icon={Trash2} onClick={() => removePlot(index)}>
        Remove the plot
      </MenuItem>
    </Menu>
  );
}

/** A plot's heading: its series with their values at the playhead, and its menu. */
export const Legend = memo(function Legend({ plots, index }: PlotPlace): ReactNode {
  const { view, series } = plots[index];
  return (
    <header className="legend">
      <ul>
        {series.map((one, k) => (
          <li key={one.key} title={one.error ?? one.name} {...sourceDrag(one.source)}>
            {view === 'xy' ? (
              <span className="legend-axis muted">{'xy'[k]}</span>
            ) : (
              <SeriesDot series={one} />
            )}
            <Name series={one} />
            {one.error ? (
              <TriangleAlert className="legend-error" role="img" aria-label={one.error} />
            ) : (
              <Value series={one} />
            )}
            {view === 'time' && (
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
      <PlotMenu plots={plots} index={index} />
    </header>
  );
});
