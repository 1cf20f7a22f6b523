import type { Line } from './draw-line';

/** A point this near the pointer is the one that is meant. */
const NEAR_PX = 10;

interface Reading {
  label: string;
  /** Seconds on the time axis. */
  time?: number;
  record?: number;
}

export interface Pointable extends Line {
  describe(k: number): Reading;
}

/** A point of a line, by its shares of the plotting area. */
export interface Spot extends Reading {
  x: number;
  y: number;
  token: string;
}

/** `area` is the element that lies over the plotting area. */
export function nearestSpot(
  lines: Pointable[],
  area: Element,
  pointer: { clientX: number; clientY: number },
): Spot | undefined {
  const { left, bottom, width, height } = area.getBoundingClientRect();
  let nearest: { line: Pointable; k: number } | undefined;
  let least = NEAR_PX;
  for (const line of lines) {
    line.xs.forEach((x, k) => {
      const distance = Math.hypot(
        left + x * width - pointer.clientX,
        bottom - line.ys[k] * height - pointer.clientY,
      );
      if (distance < least && x >= 0 && x <= 1) [nearest, least] = [{ line, k }, distance];
    });
  }
  if (!nearest) return undefined;
  const { line, k } = nearest;
  return { x: line.xs[k], y: line.ys[k], token: line.token, ...line.describe(k) };
}
