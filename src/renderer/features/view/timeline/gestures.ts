import { showError } from '../../../kit/controls/toasts';
import { act, call } from '../../../kit/engine/call';
import { latestOnly } from '../../../kit/engine/latest-only';
import { useEngine } from '../../../kit/engine/state';
import { clamp, followDrag } from '../../../kit/controls/drag';
import { fromAxis, pan, showAll, toAxis, useViewport, zoom } from './viewport';

/** A press that moves less than this is a click. */
const CLICK_PX = 4;
/** A press this near an end of the range moves that end. */
const GRIP_PX = 5;
const ZOOM_PER_PIXEL = 0.0025;
const LINE_PX = 33;

const seek = latestOnly((seconds: number) =>
  call('player.seek', { time: fromAxis(seconds) }).catch(showError),
);

const selectRange = latestOnly(async ([a, b]: number[]) => {
  const [from, to] = [fromAxis(Math.min(a, b)), fromAxis(Math.max(a, b))];
  if (from < to) await call('player.configure', { range: { from, to } }).catch(showError);
});

export interface GestureOptions {
  scrubs?: boolean;
  /** The record that a click is near enough to land on, if there is one. */
  recordAt?: (click: PointerEvent) => number | undefined;
}

/**
 * Makes an element that spans the viewport answer the pointer: click to seek, drag to select a range
 * (or with `scrubs`, to seek), wheel to zoom, Shift or the middle button to pan. Returns the undoing.
 */
export function attachGestures(
  element: HTMLElement,
  { scrubs, recordAt }: GestureOptions = {},
): () => void {
  const secondsPerPixel = (): number => {
    const { from, to } = useViewport.getState();
    return (to - from) / element.clientWidth;
  };
  const timeAt = ({ clientX }: MouseEvent): number => {
    const { left, width } = element.getBoundingClientRect();
    return useViewport.getState().from + clamp(clientX - left, 0, width) * secondsPerPixel();
  };

  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const scale = event.deltaMode === 0 ? 1 : LINE_PX;
    const sideways = event.shiftKey ? event.deltaX || event.deltaY : event.deltaX;
    if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY))
      pan(sideways * scale * secondsPerPixel());
    else zoom(Math.exp(event.deltaY * scale * ZOOM_PER_PIXEL), timeAt(event));
  };

  const dragToPan = (press: PointerEvent): void => {
    let last = press.clientX;
    followDrag(({ clientX }) => {
      pan((last - clientX) * secondsPerPixel());
      last = clientX;
    });
  };

  const dragToSelect = (press: PointerEvent): void => {
    const pressed = timeAt(press);
    const { range } = useEngine.getState().playOptions;
    const ends = range ? [toAxis(range.from), toAxis(range.to)] : [];
    const gripped = ends.findIndex((end) => Math.abs(end - pressed) < GRIP_PX * secondsPerPixel());
    const anchor = gripped < 0 ? pressed : ends[1 - gripped];
    let isDrag = false;
    followDrag(
      (event) => {
        isDrag ||= Math.abs(event.clientX - press.clientX) >= CLICK_PX;
        if (isDrag) selectRange([anchor, timeAt(event)]);
      },
      () => {
        if (isDrag) return;
        const record = recordAt?.(press);
        act('player.seek', record === undefined ? { time: fromAxis(pressed) } : { record });
      },
    );
  };

  const onPointerDown = (press: PointerEvent): void => {
    if (press.button === 1 || (press.button === 0 && press.shiftKey)) return dragToPan(press);
    // What its menu offers is done at the playhead.
    if (press.button === 2) return seek(timeAt(press));
    if (press.button !== 0) return;
    if (!scrubs) return dragToSelect(press);
    seek(timeAt(press));
    followDrag((event) => seek(timeAt(event)));
  };

  const controller = new AbortController();
  const { signal } = controller;
  element.addEventListener('wheel', onWheel, { signal, passive: false });
  element.addEventListener('pointerdown', onPointerDown, { signal });
  element.addEventListener('dblclick', showAll, { signal });
  return () => controller.abort();
}
