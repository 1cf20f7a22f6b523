import { ArrowDown, ArrowUp, X } from 'lucide-react';
import { memo, useState, type DragEvent, type ReactNode } from 'react';
import type { PartRow } from '../../../../shared/api/logs';
import { baseName } from '../../../../shared/binlog/part-name';
import { formatTime } from '../../../../shared/time';
import { formatCount, formatSize, plural } from '../../../../shared/units';
import { act } from '../../../kit/engine/call';
import { useEngine } from '../../../kit/engine/state';
import { IconButton } from '../../../kit/controls/Button';
import { clamp } from '../../../kit/controls/drag';
import { LongName } from '../../../kit/controls/LongName';
import { RowScroller } from '../../../kit/controls/RowScroller';
import { oneTabStop } from '../../../kit/controls/one-tab-stop';

const ROW_HEIGHT = 38;
const VISIBLE_ROWS = 5;
const DRAG_TYPE = 'application/x-logdeck-part';

interface PartItemProps {
  part: PartRow;
  place: number;
  count: number;
  isCurrent: boolean;
}

const PartItem = memo(function PartItem({
  part,
  place,
  count,
  isCurrent,
}: PartItemProps): ReactNode {
  const { file, records, bytes, offset, first } = part;
  const name = baseName(file).replace(/\.binlog$/i, '');
  const move = (to: number, moved = file): void => act('parts.move', { file: moved, to });
  const onDrop = ({ dataTransfer }: DragEvent): void => {
    if (dataTransfer.types.includes(DRAG_TYPE)) move(place, dataTransfer.getData(DRAG_TYPE));
  };
  return (
    <li
      className="side-item part"
      aria-current={isCurrent}
      draggable
      onDragStart={({ dataTransfer }) => dataTransfer.setData(DRAG_TYPE, file)}
      onDragOver={(event) => event.dataTransfer.types.includes(DRAG_TYPE) && event.preventDefault()}
      onDrop={onDrop}
    >
      <button
        type="button"
        className="grow"
        title={`${file}\n${plural(records, 'record')}, ${formatSize(bytes)}\nOffset ${formatTime(offset)} s`}
        onClick={() => act('player.seek', { record: first })}
      >
        <LongName name={name} />
        <span className="side-detail clip">
          {offset < 0n ? '' : '+'}
          {formatTime(offset, 3)} s · {formatCount(records)} · {formatSize(bytes)}
        </span>
      </button>
      {count > 1 && (
        <span className="side-actions">
          <IconButton
            small
            icon={ArrowUp}
            label={`Move ${name} up`}
            disabled={place === 0}
            onClick={() => move(place - 1)}
          />
          <IconButton
            small
            icon={ArrowDown}
            label={`Move ${name} down`}
            disabled={place === count - 1}
            onClick={() => move(place + 1)}
          />
          <IconButton
            small
            icon={X}
            label={`Remove ${name} from the timeline`}
            onClick={() => act('parts.remove', { file })}
          />
        </span>
      )}
    </li>
  );
});

export function PartList(): ReactNode {
  const parts = useEngine((state) => state.parts);
  const current = useEngine(({ parts, playhead }) =>
    parts.findLastIndex(({ first }) => first <= (playhead.record ?? 0)),
  );
  // It shows the playhead's part, unless it was scrolled since the playhead came there.
  const [scrolled, setScrolled] = useState({ top: 0, current: 0 });
  const wanted =
    scrolled.current === current
      ? scrolled.top
      : clamp(scrolled.top, current - VISIBLE_ROWS + 1, current);
  const top = clamp(wanted, 0, parts.length - VISIBLE_ROWS);
  return (
    <RowScroller
      label="Scroll the parts"
      total={parts.length}
      top={top}
      visible={VISIBLE_ROWS}
      rowHeight={ROW_HEIGHT}
      onScroll={(top) => setScrolled({ top, current })}
    >
      <ol ref={oneTabStop}>
        {parts.slice(top, top + VISIBLE_ROWS).map((part, k) => (
          <PartItem
            key={part.file}
            part={part}
            place={top + k}
            count={parts.length}
            isCurrent={top + k === current}
          />
        ))}
      </ol>
    </RowScroller>
  );
}
