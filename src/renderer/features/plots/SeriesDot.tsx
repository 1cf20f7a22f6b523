import type { ReactNode } from 'react';
import type { SeriesLabel } from '../../../shared/api/plots';
import { seriesToken } from '../../kit/controls/colors';
import { Dot } from '../../kit/controls/Dot';
import { DASHES } from './draw-line';

/** A piece of line in the style of another run. */
export function RunStyle({ run, color }: { run: number; color?: number }): ReactNode {
  const stroke = color === undefined ? 'currentColor' : `var(${seriesToken(color)})`;
  return (
    <svg className="run-style" viewBox="0 0 20 8" aria-hidden>
      <path d="M0 4H20" stroke={stroke} strokeWidth={2} strokeDasharray={DASHES[run].join(' ')} />
    </svg>
  );
}

/** The look of a series' line. States and the two sides of a path have no colour, and get a ring. */
export function SeriesDot({ series }: { series: SeriesLabel }): ReactNode {
  const { color, labels, run = series.minus } = series;
  if (run) return <RunStyle run={run} color={labels ? undefined : color} />;
  return color === undefined || labels ? (
    <span className="dot series-ring" />
  ) : (
    <Dot color={color} />
  );
}
