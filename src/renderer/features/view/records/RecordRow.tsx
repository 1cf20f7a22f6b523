import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Row } from '../../../../shared/api/view';
import { formatTime } from '../../../../shared/time';
import { formatCount, formatDuration } from '../../../../shared/units';
import { act } from '../../../kit/engine/call';
import { Dot } from '../../../kit/controls/Dot';
import { formatWall, idName } from '../../../kit/controls/format';
import type { TimeMode } from './store';

function timeText({ time, wall }: Row, mode: TimeMode): string {
  if (mode.kind === 'wall' && wall !== undefined) return formatWall(wall).time;
  return formatTime(mode.kind === 'reference' ? time - mode.time : time, 6);
}

interface RecordRowProps {
  row: Row;
  place: number;
  timeMode: TimeMode;
  columns: string[];
  isCurrent: boolean;
}

export function RecordRow({ row, place, timeMode, columns, isCurrent }: RecordRowProps): ReactNode {
  const { n, delta, size, summary, cells, error } = row;
  return (
    <div
      className="record-row"
      role="row"
      aria-rowindex={place + 2}
      aria-selected={isCurrent}
      onPointerDown={({ button }) => button === 0 && act('player.seek', { record: n })}
    >
      <span role="gridcell" className="number muted">
        {formatCount(n)}
      </span>
      <span role="gridcell" className="number">
        {timeText(row, timeMode)}
      </span>
      <span role="gridcell" className={`number ${delta && delta < 0n ? 'backwards' : 'muted'}`}>
        {delta === undefined ? '' : formatDuration(Number(delta) / 1e9)}
      </span>
      <span role="gridcell" className="row">
        <Dot color={row.color} />
        <span className="clip">{idName(row)}</span>
      </span>
      <span role="gridcell" className="number muted">
        {formatCount(size)}
      </span>
      {columns.map((column, k) => (
        <span key={column} role="gridcell" className="number clip">
          {cells?.[k]}
        </span>
      ))}
      <span role="gridcell" className="row" title={error}>
        {error && <TriangleAlert className="backwards" role="img" aria-label={error} />}
        <span className="mono clip">{summary || <span className="muted">(empty)</span>}</span>
      </span>
    </div>
  );
}
