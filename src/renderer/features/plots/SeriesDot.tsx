import type { ReactNode } from 'react';
import type { SeriesLabel } from '../../../shared/api/plots';
import { Dot } from '../../kit/controls/Dot';

/** The colour of a series' line. States and the two sides of a path have none, and get a ring. */
export function SeriesDot({ series: { color, labels } }: { series: SeriesLabel }): ReactNode {
  return color === undefined || labels ? (
    <span className="dot series-ring" />
  ) : (
    <Dot color={color} />
  );
}
