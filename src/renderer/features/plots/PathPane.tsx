import { useContext, useMemo, type MouseEvent, type ReactNode } from 'react';
import type { SeriesLabel, Traces } from '../../../shared/api/plots';
import { formatNumber } from '../../../shared/plots/value-scale';
import { act } from '../../kit/engine/call';
import { fromAxis } from '../view/timeline/viewport';
import { useSize } from '../../kit/controls/use-size';
import { ChartCanvas } from './ChartCanvas';
import { Legend } from './Legend';
import { nearestSpot } from './nearest-spot';
import { framedPath, type PathPicture } from './path-picture';
import { placeAt, PlotArea } from './PlotArea';
import { showPlotMenu, type PlotPlace } from './PlotMenuItems';
import { Readings } from './Readings';

/** Where the path is at the playhead. */
function Here({ series, picture }: { series: SeriesLabel[]; picture: PathPicture }): ReactNode {
  const readings = useContext(Readings);
  const [x, y] = [picture.x, picture.left].map(
    (scale, k) => scale?.shareOf(readings?.[series[k].key]?.value ?? NaN) ?? NaN,
  );
  const isInside = x >= 0 && x <= 1 && y >= 0 && y <= 1;
  return (
    isInside && (
      <div className="plot-here" role="img" aria-label="At the playhead" style={placeAt(x, y)} />
    )
  );
}

/** A round length, of a tenth to a quarter of a track's width. */
function ScaleBar({ metresAcross }: { metresAcross: number }): ReactNode {
  const most = metresAcross / 4;
  const decade = 10 ** Math.floor(Math.log10(most));
  const metres = decade * ([5, 2].find((step) => step * decade <= most) ?? 1);
  const text = metres >= 1000 ? `${formatNumber(metres / 1000)} km` : `${formatNumber(metres)} m`;
  return (
    <div
      className="plot-scale figures"
      role="img"
      aria-label={`Scale: ${text}`}
      style={{ width: `${(100 * metres) / metresAcross}%` }}
    >
      {text}
    </div>
  );
}

/** An XY plot of the stretch of time that the timeline shows. */
export function PathPane({ plots, index, traces }: PlotPlace & { traces?: Traces }): ReactNode {
  const { series } = plots[index];
  const [sizeRef, size] = useSize();
  const { picture, frame } = useMemo(
    () => framedPath(series, traces, size),
    [series, traces, size],
  );
  const seek = (event: MouseEvent): void => {
    const spot = nearestSpot(picture.lines, event.currentTarget, event);
    if (spot?.time !== undefined) act('player.seek', { time: fromAxis(spot.time) });
  };
  return (
    <figure
      className="plot path-plot"
      aria-label={`Plot of ${series[1].name} against ${series[0].name}`}
      onContextMenu={(event) => showPlotMenu(event, { plots, index })}
    >
      <Legend plots={plots} index={index} />
      <div className="plot-body" ref={sizeRef}>
        <ChartCanvas picture={picture} frame={frame} />
        <PlotArea
          series={series}
          lines={picture.lines}
          frame={frame}
          isBlank={!!traces && picture.lines.length === 0}
          onClick={seek}
        >
          {picture.metresAcross && <ScaleBar metresAcross={picture.metresAcross} />}
          <Here series={series} picture={picture} />
        </PlotArea>
      </div>
    </figure>
  );
}
