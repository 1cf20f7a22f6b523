import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { toHex, toPrintable } from '../../../../shared/hex';
import { clamp, followDrag } from '../../../kit/controls/drag';
import { RowScroller } from '../../../kit/controls/RowScroller';
import { useSize } from '../../../kit/controls/use-size';
import type { ByteRange, ByteSelectionStore } from '../../../kit/feature/byte-selection';
import { useBytes, type Bytes } from './use-bytes';

const ROW_HEIGHT = 19;
const MAX_ROWS = 16;
/** From this width on, a row holds 16 bytes rather than 8. */
const WIDE_PX = 520;

const holds = (range: ByteRange | undefined, at: number): boolean =>
  !!range && at >= range.start && at < range.end;

function byteUnder({ clientX, clientY }: { clientX: number; clientY: number }): number | undefined {
  const at = (document.elementFromPoint(clientX, clientY) as HTMLElement | null)?.dataset.at;
  return at === undefined ? undefined : Number(at);
}

/** Bytes as hex and text, selectable by pointer and by arrow keys. */
export function HexView({
  bytes,
  selection,
}: {
  bytes: Bytes;
  selection: ByteSelectionStore;
}): ReactNode {
  const [ref, { width }] = useSize();
  const { selected, lit } = selection();
  const ends = useRef({ anchor: 0, caret: 0 });
  const perRow = width >= WIDE_PX ? 16 : 8;
  const total = Math.ceil(bytes.size / perRow);
  const visible = Math.min(total, MAX_ROWS);

  const [scroll, setScroll] = useState<{ top: number; shows?: ByteRange }>({ top: 0 });
  const reveal = (at: number): number =>
    clamp(scroll.top, Math.floor(at / perRow) - visible + 1, Math.floor(at / perRow));
  if (lit && lit !== scroll.shows) setScroll({ top: reveal(lit.start), shows: lit });
  const top = clamp(scroll.top, 0, total - visible);
  const shown = useBytes(bytes, top * perRow, visible * perRow);

  const select = (caret: number, extend: boolean): void => {
    const anchor = extend && selection.getState().selected ? ends.current.anchor : caret;
    ends.current = { anchor, caret };
    selection.setState({
      selected: { start: Math.min(anchor, caret), end: Math.max(anchor, caret) + 1 },
    });
  };
  const onPointerDown = (event: PointerEvent): void => {
    const pressed = byteUnder(event);
    if (pressed === undefined) return selection.setState({ selected: undefined });
    select(pressed, event.shiftKey);
    followDrag((moved) => select(byteUnder(moved) ?? ends.current.caret, true));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const page = perRow * visible;
    const moves: Record<string, number> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -perRow,
      ArrowDown: perRow,
      PageUp: -page,
      PageDown: page,
      Home: -Infinity,
      End: Infinity,
    };
    if (event.key === 'Escape' && selected) {
      selection.setState({ selected: undefined });
    } else if (event.key in moves) {
      const caret = selected ? clamp(ends.current.caret + moves[event.key], 0, bytes.size - 1) : 0;
      select(caret, event.shiftKey);
      setScroll({ ...scroll, top: reveal(caret) });
    } else {
      return;
    }
    event.preventDefault();
  };

  const digits = Math.max(4, (bytes.size - 1).toString(16).length);
  const cells = (start: number, show: (byte: Uint8Array) => string): ReactNode =>
    Array.from(shown.subarray(start, start + perRow), (byte, k) => {
      const at = top * perRow + start + k;
      const look = holds(selected, at)
        ? 'selected'
        : holds(lit, at)
          ? 'lit'
          : byte === 0
            ? 'muted'
            : undefined;
      return (
        <span key={k} data-at={at} className={look}>
          {show(Uint8Array.of(byte))}
        </span>
      );
    });
  return (
    <div ref={ref} style={{ height: visible * ROW_HEIGHT }}>
      <RowScroller
        label="Scroll the bytes"
        total={total}
        top={top}
        visible={visible}
        rowHeight={ROW_HEIGHT}
        onScroll={(top) => setScroll({ ...scroll, top })}
      >
        <div
          className="hex mono"
          role="application"
          aria-label="Bytes; arrow keys select"
          tabIndex={0}
          onPointerDown={onPointerDown}
          onKeyDown={onKeyDown}
        >
          {Array.from({ length: visible }, (_, row) => (
            <div key={row} className="hex-row">
              <span className="muted">
                {((top + row) * perRow).toString(16).padStart(digits, '0')}
              </span>
              <span className="hex-digits" style={{ width: `${perRow * 2.9}ch` }}>
                {cells(row * perRow, toHex)}
              </span>
              <span className="hex-text">{cells(row * perRow, toPrintable)}</span>
            </div>
          ))}
        </div>
      </RowScroller>
    </div>
  );
}
