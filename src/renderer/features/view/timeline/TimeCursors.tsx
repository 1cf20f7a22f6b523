import type { ReactNode } from 'react';
import type { Nanos } from '../../../../shared/time';
import { useEngine } from '../../../kit/engine/state';
import './timeline.css';
import { toAxis, useViewport, type Span } from './viewport';

/** Where a time lies across the viewport, in percent. Far outside is cut short, for the layout's sake. */
function percentOf(time: Nanos, { from, to }: Span): number {
  return Math.max(-10, Math.min((100 * (toAxis(time) - from)) / (to - from), 110));
}

/** The playhead and the selected range, laid over a positioned element that spans the viewport. */
export function TimeCursors(): ReactNode {
  const viewport = useViewport();
  const time = useEngine(({ playhead }) => playhead.time);
  const range = useEngine(({ playOptions }) => playOptions.range);
  return (
    <div className="time-cursors">
      {range && (
        <div
          className="time-range"
          style={{
            left: `${percentOf(range.from, viewport)}%`,
            right: `${100 - percentOf(range.to, viewport)}%`,
          }}
        />
      )}
      <div className="playhead" style={{ translate: `${percentOf(time, viewport)}%` }} />
    </div>
  );
}
