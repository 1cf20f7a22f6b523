import {
  ArrowDown,
  ArrowLeftRight,
  ArrowUp,
  AudioWaveform,
  ChartColumn,
  Gauge,
  ChartLine,
  ChartScatter,
  Diff,
  FileSpreadsheet,
  Image,
  Plus,
  Ruler,
  SquareFunction,
  Trash2,
} from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import type { PlotPane } from '../../../shared/api/plots';
import { MAX_PLOTS, sourceKey } from '../../../shared/plots/plot';
import { CommandItems } from '../../kit/commands/CommandControls';
import { showContextMenu } from '../../kit/controls/ContextMenu';
import { showDialog } from '../../kit/controls/dialogs';
import { MenuItem, MenuLine } from '../../kit/controls/Menu';
import { showError } from '../../kit/controls/toasts';
import { showView } from '../../kit/feature/dock';
import { useCommands } from '../../kit/feature/Slot';
import { BoundsDialog } from './BoundsDialog';
import { PLOT_COMMANDS } from './commands';
import {
  addDifference,
  removePlot,
  setOptions,
  swapAxes,
  swapPlots,
  toggleView,
} from './edit-plots';
import { FormulaDialog } from './FormulaDialog';
import { saveCsv, savePng } from './save-plot';
import { pickSources } from './SourcePicker';

export interface PlotPlace {
  plots: PlotPane[];
  index: number;
}

const VIEWS = { readouts: Gauge, histogram: ChartColumn, spectrum: AudioWaveform };

function TimeItems({ plots, index }: PlotPlace): ReactNode {
  const { plot, series } = plots[index];
  const isPair = plot.sources.length === 2 && !plot.isDifference;
  return (
    <>
      <MenuItem icon={Plus} onClick={() => pickSources(index)}>
        Add a series…
      </MenuItem>
      <MenuItem icon={ChartScatter} disabled={!isPair} onClick={() => toggleView(index)}>
        {isPair ? 'Show as XY' : 'Show as XY (takes two series)'}
      </MenuItem>
      <MenuItem icon={Ruler} onClick={() => showDialog(<BoundsDialog plot={plot} index={index} />)}>
        Axis and limits…
      </MenuItem>
      {Object.entries(VIEWS).map(([id, icon]) => (
        <MenuItem key={id} icon={icon} onClick={() => showView(id)}>
          Show the {id}
        </MenuItem>
      ))}
      {series.some(({ run }) => run) && (
        <MenuItem
          icon={Diff}
          disabled={plots.length >= MAX_PLOTS}
          onClick={() => addDifference(index)}
        >
          Plot the difference of the runs
        </MenuItem>
      )}
    </>
  );
}

export function PlotMenuItems({ plots, index }: PlotPlace): ReactNode {
  const { plot, view } = plots[index];
  const alike = plots.flatMap((other, k) => (other.view === view ? [k] : []));
  const [above, below] = [-1, 1].map((step) => alike[alike.indexOf(index) + step]);
  return (
    <>
      {view === 'time' ? (
        <TimeItems plots={plots} index={index} />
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
      <MenuItem
        checked={!!plot.followsFilter}
        onClick={() => setOptions(index, { followsFilter: !plot.followsFilter || undefined })}
      >
        Follow the filter
      </MenuItem>
      {plot.sources.map(
        (source) =>
          'field' in source && (
            <MenuItem
              key={sourceKey(source)}
              icon={SquareFunction}
              onClick={() => showDialog(<FormulaDialog source={source} index={index} />)}
            >
              Edit or name {source.field}…
            </MenuItem>
          ),
      )}
      <MenuLine />
      <CommandItems commands={[PLOT_COMMANDS.compare, PLOT_COMMANDS.statistics]} />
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
    </>
  );
}

function ContextItems(place: PlotPlace): ReactNode {
  const mark = useCommands('marks.add');
  return (
    <>
      <CommandItems commands={mark} />
      <MenuLine />
      <PlotMenuItems {...place} />
    </>
  );
}

export function showPlotMenu(event: MouseEvent, place: PlotPlace): void {
  showContextMenu(event, `Plot ${place.index + 1}`, <ContextItems {...place} />);
}
