import { useCallback, useEffect, useMemo, useRef, type ReactNode } from 'react';
import type { PlotPane, Traces } from '../../../shared/api/plots';
import { useEngine } from '../../kit/engine/state';
import { attachGestures } from '../view/timeline/gestures';
import { TimeCursors } from '../view/timeline/TimeCursors';
import type { Span } from '../view/timeline/viewport';
import { useSize } from '../../kit/controls/use-size';
import { marginsOf, RULER_PX, TOP_PX, type Frame, type Margins } from './chart';
import { ChartCanvas } from './ChartCanvas';
import { BAND_PX } from './draw-states';
import { Legend } from './Legend';
import { nearestSpot } from './nearest-spot';
import { PlotArea } from './PlotArea';
import { showPlotMenu, type PlotPlace } from './PlotMenuItems';
import { useSourceDrop } from './source-drag';
import { timePicture } from './time-picture';

const LEGEND_PX = 24;
const LEAST_LINES_PX = 36;

interface TimePaneProps extends PlotPlace {
  picture: ReturnType<typeof timePicture>;
  frame: Frame;
  traces?: Traces;
}

function TimePane({ plots, index, picture, frame, traces }: TimePaneProps): ReactNode {
  const { series } = plots[index];
  const lines = useRef(picture.lines);
  useEffect(() => void (lines.current = picture.lines), [picture]);
  const attach = useCallback(
    (area: HTMLDivElement) =>
      attachGestures(area, {
        recordAt: (event) => nearestSpot(lines.current, area, event)?.record,
      }),
    [],
  );
  const isBlank =
    !!traces &&
    series.every(
      ({ key, error }) => error || traces.bySeries[key]?.values.some(Number.isFinite) === false,
    );
  return (
    <figure
      className="plot"
      aria-label={`Plot of ${series.flatMap(({ name, run }) => (run ? [] : name)).join(', ')}`}
      onContextMenu={(event) => showPlotMenu(event, { plots, index })}
      {...useSourceDrop(index)}
    >
      <Legend plots={plots} index={index} />
      <div className="plot-body" style={{ height: frame.height }}>
        <ChartCanvas picture={picture} frame={frame} />
        <PlotArea
          series={series}
          lines={picture.lines}
          frame={frame}
          isBlank={isBlank}
          ref={attach}
        >
          <TimeCursors />
        </PlotArea>
      </div>
    </figure>
  );
}

const attachRuler = (element: HTMLDivElement): (() => void) =>
  attachGestures(element, { scrubs: true });

function Ruler({
  span: { from, to },
  width,
  margins,
}: {
  span: Span;
  width: number;
  margins: Margins;
}): ReactNode {
  const picture = useMemo(() => ({ x: { from, to }, draw: () => undefined }), [from, to]);
  return (
    <div className="plots-ruler">
      <ChartCanvas
        picture={picture}
        frame={{ ...margins, width, height: RULER_PX + 2, hasRuler: true }}
      />
      <div className="plots-scrub" style={margins} ref={attachRuler} />
    </div>
  );
}

/** Bands take what they need, and the panes with lines share the rest. */
function heightsOf(panes: PlotPane[], available: number): number[] {
  const bands = panes.map(
    ({ series }) => series.filter(({ labels }) => labels).length * BAND_PX + 2 * TOP_PX,
  );
  const hasLines = panes.map(({ series }) => series.some(({ labels }) => !labels));
  const spare = bands.reduce((left, height) => left - height - LEGEND_PX - 1, available);
  const share = Math.max(LEAST_LINES_PX, Math.floor(spare / hasLines.filter(Boolean).length));
  return bands.map((height, k) => height + (hasLines[k] ? share : 0));
}

/** The plots over time, one above the other on one ruler. */
export function TimePanes({
  plots,
  traces,
  span,
}: {
  plots: PlotPane[];
  traces?: Traces;
  span: Span;
}): ReactNode {
  const [sizeRef, { width, height }] = useSize();
  const { from, to } = span;
  const marks = useEngine((state) => state.marks);
  const panes = useMemo(() => {
    const indexes = plots.flatMap(({ view }, k) => (view === 'time' ? [k] : []));
    const heights = heightsOf(
      indexes.map((k) => plots[k]),
      height,
    );
    return indexes.map((index, k) => ({
      index,
      height: heights[k],
      picture: timePicture(
        plots[index],
        { traces, span: { from, to }, marks },
        heights[k] - 2 * TOP_PX,
      ),
    }));
  }, [plots, traces, from, to, marks, height]);
  const margins = marginsOf(panes.map(({ picture }) => picture));
  return (
    <div className="time-plots">
      <div className="time-panes" ref={sizeRef}>
        {panes.map(({ index, picture, height }) => (
          <TimePane
            key={index}
            {...{ plots, index, picture, traces }}
            frame={{ ...margins, width, height, hasRuler: false }}
          />
        ))}
      </div>
      <Ruler span={span} width={width} margins={margins} />
    </div>
  );
}
