import { useEffect, useRef, type ReactNode } from 'react';
import { CommandButton } from '../../kit/commands/CommandControls';
import { useEngine } from '../../kit/engine/state';
import type { Feature } from '../../kit/feature/feature';
import { resizeView } from '../../kit/feature/dock';
import { ProgressBar } from '../../kit/controls/ProgressBar';
import { PLOT_COMMANDS } from './commands';
import { NoPlots } from './NoPlots';
import { Plots } from './Plots';
import { HistogramView, SpectrumView } from './RangeViews';
import { Readouts } from './Readouts';
import './plots.css';

const EMPTY_PX = 130;
const LEAST_PERCENT = 55;

/** With no plot the pane is a strip, which leaves the room to the list. The first plot opens it up. */
function Charts(): ReactNode {
  const hasPlots = useEngine(({ plots }) => plots.length > 0);
  const cameWithPlots = useRef(hasPlots);
  useEffect(() => {
    cameWithPlots.current &&= hasPlots;
    const saved: number | undefined = useEngine.getState().settings.layout.middle?.charts;
    if (cameWithPlots.current && saved !== undefined) return;
    // After the pane's group has taken up its own layout.
    const frame = requestAnimationFrame(() =>
      resizeView('plots', hasPlots ? `${Math.max(saved ?? 0, LEAST_PERCENT)}%` : EMPTY_PX),
    );
    return () => cancelAnimationFrame(frame);
  }, [hasPlots]);
  return hasPlots ? <Plots /> : <NoPlots />;
}

function Actions(): ReactNode {
  return <CommandButton small command={PLOT_COMMANDS.compare} />;
}

function Scanning(): ReactNode {
  const fraction = useEngine(({ plotData, log }) =>
    log?.live && (plotData.scanning ?? 1) > 0.9 ? undefined : plotData.scanning,
  );
  return (
    fraction !== undefined && (
      <div className="row">
        Plotting <ProgressBar label="Plotting" fraction={fraction} />
      </div>
    )
  );
}

export const plotsFeature: Feature = {
  commands: Object.values(PLOT_COMMANDS),
  views: [
    { id: 'plots', title: 'Plots', home: 'charts', Content: Charts, Actions },
    { id: 'readouts', title: 'Readouts', home: 'records', startsClosed: true, Content: Readouts },
    {
      id: 'histogram',
      title: 'Histogram',
      home: 'records',
      startsClosed: true,
      Content: HistogramView,
    },
    {
      id: 'spectrum',
      title: 'Spectrum',
      home: 'records',
      startsClosed: true,
      Content: SpectrumView,
    },
  ],
  Status: Scanning,
};
