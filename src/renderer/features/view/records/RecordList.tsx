import { Columns3, LocateFixed } from 'lucide-react';
import { useEffect, useState, type CSSProperties, type MouseEvent, type ReactNode } from 'react';
import type { State } from '../../../../shared/api';
import { formatTime } from '../../../../shared/time';
import { formatCount } from '../../../../shared/units';
import { useEngine } from '../../../kit/engine/state';
import { usePacedPlayhead } from '../../../kit/engine/use-paced-playhead';
import { useReply } from '../../../kit/engine/use-reply';
import { Button } from '../../../kit/controls/Button';
import { showContextMenu } from '../../../kit/controls/ContextMenu';
import { Menu } from '../../../kit/controls/Menu';
import type { View } from '../../../kit/feature/view';
import { ColumnMenuItems } from './ColumnMenuItems';
import { RowMenuItems } from './RowMenuItems';
import { useSelection } from './selection';
import { clamp } from '../../../kit/controls/drag';
import { ErrorNote } from '../../../kit/controls/ErrorNote';
import { idName } from '../../../kit/controls/format';
import { RowScroller } from '../../../kit/controls/RowScroller';
import { useSize } from '../../../kit/controls/use-size';
import { RecordRow } from './RecordRow';
import './records.css';
import { followPlayhead, useRecords } from './store';
import { TimeHeading } from './TimeHeading';

const ROW_HEIGHT = 22;
const HEADING_HEIGHT = 24;
const SCROLLBAR_PX = 10;
/** Rows kept in sight on either side of the playhead. */
const MARGIN_ROWS = 2;
/** Laying rows out anew in every frame of a fast playback would make the playhead stutter. */
const INTERVAL_MS = 50;

/** Columns are as wide as the log's longest values, so that they hold still while it scrolls. */
function columnWidths({ log, ids }: State): string {
  if (!log) return '';
  const longest = (texts: string[], least: number): number =>
    Math.max(least, ...texts.map(({ length }) => length));
  const number = formatCount(log.records).length;
  const time = longest(
    [log.start, log.end].map((time) => formatTime(time, 6)),
    10,
  );
  const id = Math.min(24, longest(ids.listed.map(idName), ids.total > ids.listed.length ? 10 : 2));
  const size = longest(
    ids.listed.map(({ maxSize }) => formatCount(maxSize)),
    4,
  );
  return [Math.max(number, 3), time, id * 1.1 + 2.5, size].join();
}

function emptyText({ log, rows }: State): string | undefined {
  if (rows.count > 0) return undefined;
  if (log?.indexing !== undefined || rows.scanning !== undefined) return 'Looking for records…';
  if (log?.records) return 'No record passes the filter. Show more ids, or clear the filter.';
  return log?.live
    ? 'Waiting for the first record…'
    : 'This log holds no records. They appear here if it grows.';
}

/** The first row to show: where the user scrolled to, or the least move that keeps the playhead in sight. */
function useTop(row: number, count: number, visible: number): number {
  const scrolledTop = useRecords((state) => state.scrolledTop);
  const [previous, setPrevious] = useState(0);
  const margin = Math.min(MARGIN_ROWS, Math.floor((visible - 1) / 2));
  const isNear = row >= previous - 1 && row <= previous + visible;
  const followed = isNear
    ? clamp(previous, row - visible + 1 + margin, row - margin)
    : row - Math.floor(visible / 2);
  const top = clamp(scrolledTop ?? followed, 0, count - visible);
  if (top !== previous) setPrevious(top);
  return top;
}

function RecordList(): ReactNode {
  const [ref, { height }] = useSize();
  const visible = Math.max(1, Math.floor((height - HEADING_HEIGHT - SCROLLBAR_PX) / ROW_HEIGHT));
  useEffect(() => useRecords.setState({ pageRows: visible }), [visible]);
  const { count, revision, columns } = useEngine((state) => state.rows);
  const playhead = usePacedPlayhead(INTERVAL_MS);
  const empty = useEngine(emptyText);
  const [number, time, id, size] = useEngine(columnWidths).split(',');
  const { timeMode, scrolledTop } = useRecords();
  const top = useTop(playhead.row, count, visible);
  const { value, failure } = useReply(
    'rows.get',
    { from: top, count: Math.min(visible + 1, count - top) },
    revision,
    useEngine((state) => state.cellRevision),
  );

  const style = {
    '--columns': `${number}ch ${timeMode.kind === 'wall' ? 14 : time}ch 7.5ch min(${id}ch, 24cqw) ${size}ch ${'13ch '.repeat(columns.length)}minmax(24ch, 1fr)`,
  } as CSSProperties;
  const onScroll = (scrolledTop: number): void => useRecords.setState({ scrolledTop });
  const onMenuKey = (event: MouseEvent): void => {
    const row = value?.rows.find(({ n }) => n === playhead.record) ?? value?.rows[0];
    const isAlone = useSelection.getState().stretches.length === 0 && row?.n === playhead.record;
    if (row) showContextMenu(event, 'Rows', <RowMenuItems row={row} isAlone={isAlone} />);
  };
  return (
    <section className="pane records" aria-label="Record list" ref={ref} style={style}>
      <RowScroller
        label="Scroll the records"
        total={count}
        top={top}
        visible={visible}
        rowHeight={ROW_HEIGHT}
        onScroll={onScroll}
      >
        <div
          role="grid"
          aria-label="Records"
          aria-rowcount={count + 1}
          aria-multiselectable
          tabIndex={0}
          onContextMenu={onMenuKey}
        >
          <div
            className="record-row record-heading"
            role="row"
            aria-rowindex={1}
            onContextMenu={(event) => showContextMenu(event, 'Columns', <ColumnMenuItems />)}
          >
            <span role="columnheader" className="number">
              #
            </span>
            <span role="columnheader" className="number">
              <TimeHeading />
            </span>
            <span role="columnheader" className="number" title="Since the row above">
              Δ
            </span>
            <span role="columnheader">Id</span>
            <span role="columnheader" className="number">
              Size
            </span>
            {columns.map((column) => (
              <span key={column} role="columnheader" className="number clip" title={column}>
                {column}
              </span>
            ))}
            <span role="columnheader">Summary</span>
          </div>
          {count > 0 &&
            value?.rows.map((row, k) => (
              <RecordRow
                key={k}
                row={row}
                place={value.from + k}
                timeMode={timeMode}
                columns={columns}
                isCurrent={row.n === playhead.record}
              />
            ))}
        </div>
      </RowScroller>
      {(failure ?? empty) && (
        <div className="empty records-empty">
          {failure ? <ErrorNote failure={failure} /> : empty}
        </div>
      )}
      {scrolledTop !== undefined && (
        <Button small icon={LocateFixed} className="records-follow" onClick={followPlayhead}>
          Follow the playhead
        </Button>
      )}
    </section>
  );
}

export const RECORDS_VIEW: View = {
  id: 'records',
  title: 'Records',
  home: 'records',
  Content: RecordList,
  Actions: () => (
    <Menu small label="Columns" text={null} icon={Columns3}>
      <ColumnMenuItems />
    </Menu>
  ),
};
