import type uPlot from 'uplot';
import { tokenValue } from '../ui/colors';

/** Points by their shares of the plotting area, from the lower left. A `y` of NaN breaks the line. */
export interface Line {
  xs: Float64Array;
  ys: Float64Array;
  token: string;
}

/** Points at least this far apart, on average, each get a dot. */
const DOTTED_FROM_PX = 9;
/** A canvas drops a path with coordinates far outside it, so a segment is cut this many widths away. */
const REACH = 4;
/** Past this length in heights, a line is drawn one pixel wide, which a canvas does many times faster. */
const LONGEST_THICK_LINE = 25;

/** With `longestStep` in shares, points that are further apart are not joined. */
export function drawLine(
  { ctx, bbox }: uPlot,
  { xs, ys, token }: Line,
  longestStep = Infinity,
): void {
  const pixel = devicePixelRatio;
  const [line, dots] = [new Path2D(), new Path2D()];
  const xAt = (x: number): number => bbox.left + x * bbox.width;
  const yAt = (y: number): number =>
    bbox.top + (1 - Math.max(-1e4, Math.min(y, 1e4))) * bbox.height;
  const isJoined = (k: number): boolean =>
    Math.hypot(xs[k] - xs[k - 1], ys[k] - ys[k - 1]) <= longestStep &&
    !Number.isNaN(ys[k] + ys[k - 1]);
  /** Point `k`, or where the segment from it to point `other` comes within reach. */
  const near = (k: number, other: number): [number, number] => {
    const x = Math.max(-REACH, Math.min(xs[k], 1 + REACH));
    const share = x === xs[k] ? 0 : (x - xs[k]) / (xs[other] - xs[k]);
    return [xAt(x), yAt(share > 0 && share <= 1 ? ys[k] + share * (ys[other] - ys[k]) : ys[k])];
  };

  const isSparse = xs.length * DOTTED_FROM_PX * pixel < bbox.width;
  let climbed = 0;
  for (let k = 0; k < xs.length; k++) {
    if (Number.isNaN(ys[k])) continue;
    const [isContinued, continues] = [isJoined(k), isJoined(k + 1)];
    if (isContinued) {
      line.lineTo(...near(k, k - 1));
      climbed += Math.abs(ys[k] - ys[k - 1]);
    } else {
      line.moveTo(...near(k, k + 1));
    }
    if ((isSparse || !(isContinued || continues)) && xs[k] >= 0 && xs[k] <= 1) {
      const radius = (isSparse ? 2.2 : 1.2) * pixel;
      dots.moveTo(xAt(xs[k]) + radius, yAt(ys[k]));
      dots.arc(xAt(xs[k]), yAt(ys[k]), radius, 0, 2 * Math.PI);
    }
  }
  ctx.strokeStyle = ctx.fillStyle = tokenValue(token);
  ctx.lineWidth = climbed > LONGEST_THICK_LINE ? Math.max(1, pixel / 2) : 1.4 * pixel;
  ctx.lineJoin = 'bevel';
  ctx.stroke(line);
  ctx.fill(dots);
}
