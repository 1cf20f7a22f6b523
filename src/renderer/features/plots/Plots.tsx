import type { ReactNode } from 'react';
import { CommandButton } from '../../kit/commands/CommandControls';
import { useEngine } from '../../kit/engine/state';
import { ErrorNote } from '../../kit/controls/ErrorNote';
import { useSize } from '../../kit/controls/use-size';
import { PLOT_COMMANDS, useShowsStatistics } from './commands';
import { PathPane } from './PathPane';
import { ReadingsProvider } from './Readings';
import { RunsBar } from './RunsBar';
import { useIsDragging, useSourceDrop } from './source-drag';
import { StatisticsTable } from './StatisticsTable';
import { TimePanes } from './TimePanes';
import { useTraces } from './use-traces';

const MAX_COLUMNS = 2048;

function Statistics(): ReactNode {
  const range = useEngine(({ playOptions }) => playOptions.range);
  return useShowsStatistics() && <StatisticsTable selected={range} />;
}

function NewPlotTarget({ to }: { to: number }): ReactNode {
  const drop = useSourceDrop(to);
  return (
    useIsDragging() && (
      <div className="plots-new" {...drop}>
        Drop here for a new plot
      </div>
    )
  );
}

/** All plots draw from one reply, so a zoom is one request however many they are. */
export function Plots(): ReactNode {
  const [sizeRef, { width, height }] = useSize();
  const plots = useEngine((state) => state.plots);
  const { traces, failure, span, isBusy } = useTraces(
    height > 0 ? Math.min(width, MAX_COLUMNS) : 0,
  );
  const isLive = useEngine(({ log }) => log?.live);
  const paths = plots.flatMap(({ view }, k) => (view === 'xy' ? [k] : []));
  return (
    <section className="plots" aria-label="Plots" aria-busy={isBusy} ref={sizeRef}>
      {isBusy && !isLive && <div className="plots-busy" />}
      <ErrorNote failure={failure} />
      <RunsBar />
      <ReadingsProvider>
        <div className="plots-panes">
          {paths.length < plots.length && <TimePanes span={span} plots={plots} traces={traces} />}
          <CommandButton small className="plots-add" command={PLOT_COMMANDS.add} />
          {paths.length > 0 && (
            <div className="path-panes">
              {paths.map((index) => (
                <PathPane key={index} plots={plots} index={index} traces={traces} />
              ))}
            </div>
          )}
        </div>
      </ReadingsProvider>
      <Statistics />
      <NewPlotTarget to={plots.length} />
    </section>
  );
}
