import { TriangleAlert } from 'lucide-react';
import type { MouseEvent, PointerEvent, ReactNode } from 'react';
import type { Row } from '../../../../shared/api/view';
import { formatTime } from '../../../../shared/time';
import { formatCount, formatDuration } from '../../../../shared/units';
import { act } from '../../../kit/engine/call';
import { showContextMenu } from '../../../kit/controls/ContextMenu';
import { Dot } from '../../../kit/controls/Dot';
import { formatWall, idName } from '../../../kit/controls/format';
import { LongName } from '../../../kit/controls/LongName';
import { RowMenuItems } from './RowMenuItems';
import {
  dragTo,
  startDrag,
  extendSelection,
  isWithin,
  select,
  toggleSelected,
  useSelection,
} from './selection';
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
  const isSelected = useSelection(({ stretches }) =>
    stretches.length > 0 ? isWithin(stretches, place) : isCurrent,
  );
  const isOneOfMany = (): boolean => isWithin(useSelection.getState().stretches, place);
  const onPointerDown = ({ button, shiftKey, ctrlKey, metaKey, clientY }: PointerEvent): void => {
    if (button === 0 && shiftKey) return void extendSelection(() => place);
    if (button === 0 && (ctrlKey || metaKey)) return toggleSelected(place);
    if (button !== 0 && (button !== 2 || isOneOfMany())) return;
    if (button === 0) startDrag(place, clientY);
    select();
    act('player.seek', { record: n });
  };
  const onContextMenu = (event: MouseEvent): void =>
    showContextMenu(
      event,
      `Record ${formatCount(n)}`,
      <RowMenuItems row={row} isAlone={!isOneOfMany()} />,
    );
  return (
    <div
      className="record-row"
      role="row"
      aria-rowindex={place + 2}
      aria-selected={isSelected}
      aria-current={isCurrent}
      onPointerDown={onPointerDown}
      onPointerMove={() => dragTo(place)}
      onContextMenu={onContextMenu}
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
        <LongName name={idName(row)} />
      </span>
      <span role="gridcell" className="number muted">
        {formatCount(size)}
      </span>
      {columns.map((column, k) => (
        <span key={column} role="gridcell" className="number clip" title={cells?.[k]}>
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
