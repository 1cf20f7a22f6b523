import type uPlot from 'uplot';
import { tokenValue } from '../../kit/controls/colors';
import { clamp } from '../../kit/controls/drag';

/** Points by their shares of the plotting area, from the lower left. A `y` of NaN breaks the line. */
export interface Line {
  xs: Float64Array;
  ys: Float64Array;
  token: string;
}

const LINE_PX = 1.4;
/** Points at least this far apart, on average, each get a dot. */
const DOTTED_FROM_PX = 9;
/** A canvas drops a path with coordinates far outside it, so a segment is cut this many widths away. */
const REACH = 4;
/** A line that climbs and falls more than this many heights is dense, and slow to stroke. */
const DENSE_FROM_HEIGHTS = 25;

function isDense({ ys }: Line): boolean {
  let climbed = 0;
  for (let k = 1; k < ys.length; k++) climbed += Math.min(1, Math.abs(ys[k] - ys[k - 1])) || 0;
  return climbed > DENSE_FROM_HEIGHTS;
}

/** Gathers the strokes within one column of pixels into one bar, which is filled far faster. */
class Bars {
  private column = NaN;
  private top = 0;
  private bottom = 0;

  constructor(
    private readonly ctx: CanvasRenderingContext2D,
    private readonly width: number,
  ) {}

  /** Takes a stroke that ends in its own column or the next; gives false for a wider one. */
  add(fromX: number, fromY: number, x: number, y: number): boolean {
    const column = Math.floor(x / this.width);
    if (Math.abs(column - Math.floor(fromX / this.width)) > 1) return false;
    if (column !== this.column) {
      this.flush();
      this.column = column;
      this.top = this.bottom = y;
    }
    this.top = Math.min(this.top, fromY, y);
    this.bottom = Math.max(this.bottom, fromY, y);
    return true;
  }

  flush(): void {
    const { column, width, top, bottom } = this;
    this.ctx.fillRect(column * width, Math.floor(top), width, Math.ceil(bottom - top) + width);
  }
}

/** With `longestStep` in shares, points that are further apart are not joined. */
export function drawLine({ ctx, bbox }: uPlot, line: Line, longestStep = Infinity): void {
  const { xs, ys, token } = line;
  const pixel = devicePixelRatio;
  const xAt = (k: number): number => bbox.left + clamp(xs[k], -REACH, 1 + REACH) * bbox.width;
  /** Of point `k`, or of where the segment from it to point `other` comes within reach. */
  const yAt = (k: number, other: number): number => {
    const share = (clamp(xs[k], -REACH, 1 + REACH) - xs[k]) / (xs[other] - xs[k]);
    const y = share > 0 && share <= 1 ? ys[k] + share * (ys[other] - ys[k]) : ys[k];
    return bbox.top + (1 - clamp(y, -1e4, 1e4)) * bbox.height;
  };
  const isJoined = (k: number): boolean =>
    (xs[k] - xs[k - 1]) ** 2 + (ys[k] - ys[k - 1]) ** 2 <= longestStep ** 2;

  const bars = isDense(line) ? new Bars(ctx, Math.round(pixel)) : undefined;
  const isSparse = xs.length * DOTTED_FROM_PX * pixel < bbox.width;
  const radius = (isSparse ? 2.2 : 1.2) * pixel;
  const dots = new Path2D();
  ctx.strokeStyle = ctx.fillStyle = tokenValue(token);
  ctx.beginPath();
  for (let k = 0, pen = -1; k < xs.length; k++) {
    if (Number.isNaN(ys[k])) continue;
    const x = xAt(k);
    const y = yAt(k, k - 1);
    const isContinued = isJoined(k);
    if (isContinued && !bars?.add(xAt(k - 1), yAt(k - 1, k), x, y)) {
      if (pen !== k - 1) ctx.moveTo(xAt(k - 1), yAt(k - 1, k));
      ctx.lineTo(x, y);
      pen = k;
    }
    if ((isSparse || !(isContinued || isJoined(k + 1))) && xs[k] >= 0 && xs[k] <= 1) {
      dots.moveTo(x + radius, y);
      dots.arc(x, y, radius, 0, 2 * Math.PI);
    }
  }
  bars?.flush();
  // A canvas has a fast way of its own for lines of one pixel.
  ctx.lineWidth = bars ? 1 : LINE_PX * pixel;
  ctx.lineJoin = 'bevel';
  ctx.stroke();
  ctx.fill(dots);
}
