import { useId, useRef, type PointerEvent, type ReactNode, type WheelEvent } from 'react';
import { clamp, followDrag } from './drag';
import './row-scroller.css';

const MIN_THUMB_PX = 28;

interface RowScrollerProps {
  label: string;
  total: number;
  /** The first row shown, and how many fit. */
  top: number;
  visible: number;
  rowHeight: number;
  onScroll(top: number): void;
  children: ReactNode;
}

/** Scrolls by row number. A browser's own scrolling ends at 33 million pixels, far short of a large log. */
export function RowScroller({
  label,
  total,
  top,
  visible,
  rowHeight,
  onScroll,
  children,
}: RowScrollerProps): ReactNode {
  const id = useId();
  const spareRows = useRef(0);
  const lastTop = Math.max(0, total - visible);
  const scrollTo = (row: number): void => onScroll(clamp(Math.round(row), 0, lastTop));

  const onWheel = ({ deltaY, deltaMode, shiftKey }: WheelEvent): void => {
    if (shiftKey) return;
    const rows = spareRows.current + deltaY * [1 / rowHeight, 1, visible][deltaMode];
    spareRows.current = rows % 1;
    if (Math.trunc(rows) !== 0 && lastTop > 0) scrollTo(top + Math.trunc(rows));
  };

  const onPointerDown = (event: PointerEvent<HTMLElement>): void => {
    const track = event.currentTarget.getBoundingClientRect();
    const thumb = event.currentTarget.children[0].getBoundingClientRect();
    const isOnThumb = event.target !== event.currentTarget;
    const grip = isOnThumb ? event.clientY - thumb.top : thumb.height / 2;
    const move = ({ clientY }: { clientY: number }): void =>
      scrollTo((lastTop * (clientY - grip - track.top)) / (track.height - thumb.height));
    if (!isOnThumb) move(event);
    followDrag(move);
  };

  const place = `${(100 * top) / lastTop}%`;
  return (
    <div className="row-scroller" onWheel={onWheel}>
      <div id={id} className="row-scroller-content">
        {children}
      </div>
      {lastTop > 0 && (
        <div
          className="row-scroller-track"
          role="scrollbar"
          aria-label={label}
          aria-controls={id}
          aria-valuemax={lastTop}
          aria-valuenow={top}
          onPointerDown={onPointerDown}
        >
          <div
            style={{
              top: place,
              translate: `0 -${place}`,
              height: `max(${MIN_THUMB_PX}px, ${(100 * visible) / total}%)`,
            }}
          />
        </div>
      )}
    </div>
  );
}
