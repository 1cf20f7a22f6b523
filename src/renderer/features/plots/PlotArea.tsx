import { useState, type ComponentProps, type CSSProperties, type ReactNode } from 'react';
import type { SeriesLabel } from '../../../shared/api/plots';
import { useEngine } from '../../kit/engine/state';
import { fromAxis } from '../view/timeline/viewport';
import { formatClock } from '../../kit/controls/format';
import { RULER_PX, TOP_PX, type Frame } from './chart';
import { nearestSpot, type Pointable, type Spot } from './nearest-spot';

export const placeAt = (x: number, y: number): CSSProperties => ({
  left: `${100 * x}%`,
  bottom: `${100 * y}%`,
});

function SpotLabel({ spot: { x, y, token, label, time } }: { spot: Spot }): ReactNode {
  return (
    <div className="plot-spot" style={{ ...placeAt(x, y), color: `var(${token})` }}>
      <p role="tooltip" className="figures" style={x > 0.5 ? { right: 14 } : { left: 14 }}>
        {label}{' '}
        <span className="muted">
          {time !== undefined &&
            formatClock(fromAxis(time + 5e-7) - fromAxis(0), 6).replace(/0{1,3}$/, '')}
        </span>
      </p>
    </div>
  );
}

interface PlotAreaProps extends ComponentProps<'div'> {
  series: SeriesLabel[];
  lines: Pointable[];
  frame: Frame;
  /** Whether the engine has answered, and had no point in the view. */
  isBlank: boolean;
}

/** Lies over a chart's plotting area. It names the point under the pointer, and says why there is none. */
export function PlotArea({
  series,
  lines,
  frame,
  isBlank,
  children,
  ...rest
}: PlotAreaProps): ReactNode {
  const [hover, setHover] = useState<{ area: Element; clientX: number; clientY: number }>();
  const isScanning = useEngine(({ plotData }) => plotData.scanning !== undefined);
  const spot = hover && nearestSpot(lines, hover.area, hover);
  const blank =
    series.find(({ error }) => error)?.error ??
    (isScanning ? 'Reading the log…' : 'No values here. Zoom out, or plot something else.');
  return (
    <div
      className="plot-area"
      style={{
        inset: `${TOP_PX}px ${frame.right}px ${frame.hasRuler ? RULER_PX : TOP_PX}px ${frame.left}px`,
      }}
      onPointerMove={({ currentTarget: area, clientX, clientY }) =>
        setHover({ area, clientX, clientY })
      }
      onPointerLeave={() => setHover(undefined)}
      {...rest}
    >
      {isBlank && <p className="plot-blank muted clip">{blank}</p>}
      {children}
      {spot && <SpotLabel spot={spot} />}
    </div>
  );
}
