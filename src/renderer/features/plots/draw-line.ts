import type uPlot from 'uplot';
import { closeDips } from '../../../shared/plots/envelope';
import { MOST_LEAVES_READ } from '../../../shared/plots/trace';
import { tokenValue } from '../../kit/controls/colors';
import { clamp } from '../../kit/controls/drag';

/** Points by their shares of the plotting area, from the lower left. A `y` of NaN breaks the line. */
export interface Line {
  xs: Float64Array;
  ys: Float64Array;
  token: string;
  /** The other run that it belongs to. */
  run?: number;
  /** Whether another run's line in the same colour is to be seen through it. */
  isCompared?: boolean;
}

/** In pixels: solid for the open log, and then a style for each other run. */
export const DASHES = [[], [6, 4], [1.5, 3], [9, 3, 1.5, 3]];
/** Of the open log and of another run, where dashes would not show. */
const DENSE_OPACITY = [0.55, 0.3];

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

/** Gathers short strokes into a bar for each column of pixels, which is filled far faster. */
class Bars {
  /** Negated, so that both grow outwards. NaN where there is no bar. */
  private readonly tops: Float64Array;
  private readonly bottoms: Float64Array;
  /** A trace's extremes can lie twice this many columns apart. */
  private readonly reach: number;

  constructor(
    private readonly ctx: CanvasRenderingContext2D,
    private readonly width: number,
  ) {
    const columns = Math.ceil(ctx.canvas.width / width);
    this.tops = new Float64Array(columns).fill(NaN);
    this.bottoms = this.tops.slice();
    this.reach = Math.ceil(columns / MOST_LEAVES_READ);
  }

  /** Gives false for a stroke that is too wide. */
  add(fromX: number, fromY: number, x: number, y: number): boolean {
    const { tops, bottoms, width } = this;
    const [first, last] = [Math.floor(fromX / width), Math.floor(x / width)];
    const count = last - first + 1;
    if (count > 2 * this.reach + 1) return false;
    for (let k = 0; k < count; k++) {
      const [a, b] = [fromY + ((y - fromY) * k) / count, fromY + ((y - fromY) * (k + 1)) / count];
      const [top, bottom] = [-Math.min(a, b), Math.max(a, b)];
      if (!(tops[first + k] >= top)) tops[first + k] = top;
      if (!(bottoms[first + k] >= bottom)) bottoms[first + k] = bottom;
    }
    return true;
  }

  fill(): void {
    const { ctx, width, reach } = this;
    const bottoms = closeDips(this.bottoms, reach);
    closeDips(this.tops, reach).forEach((top, column) =>
      ctx.fillRect(
        column * width,
        Math.floor(-top),
        width,
        Math.ceil(bottoms[column] + top) + width,
      ),
    );
  }
}

/** A path may turn back, and its points that are further apart than `longestStep` in shares are not joined. */
export function drawLine({ ctx, bbox }: uPlot, line: Line, path?: { longestStep: number }): void {
  const { xs, ys, token, run = 0, isCompared } = line;
  const { longestStep = Infinity } = path ?? {};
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

  const isThin = isDense(line);
  const bars = isThin && !path ? new Bars(ctx, Math.round(pixel)) : undefined;
  const isSparse = run === 0 && xs.length * DOTTED_FROM_PX * pixel < bbox.width;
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
  ctx.globalAlpha = isThin && isCompared ? DENSE_OPACITY[Number(run > 0)] : 1;
  ctx.setLineDash(isThin ? [] : DASHES[run].map((length) => length * pixel));
  bars?.fill();
  // A canvas has a fast way of its own for lines of one pixel.
  ctx.lineWidth = isThin ? 1 : LINE_PX * pixel;
  ctx.lineJoin = 'bevel';
  ctx.stroke();
  ctx.fill(dots);
  ctx.globalAlpha = 1;
  ctx.setLineDash([]);
}
