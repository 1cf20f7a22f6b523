/** Follows the pointer from a press until it is released, also outside the window. */
export function followDrag(
  onMove: (event: PointerEvent) => void,
  onEnd?: (event: PointerEvent) => void,
): void {
  const controller = new AbortController();
  const { signal } = controller;
  const end = (event: PointerEvent): void => {
    controller.abort();
    onEnd?.(event);
  };
  addEventListener('pointermove', onMove, { signal });
  addEventListener('pointerup', end, { signal });
  addEventListener('pointercancel', end, { signal });
}

export function clamp(value: number, least: number, greatest: number): number {
  return Math.max(least, Math.min(value, greatest));
}
