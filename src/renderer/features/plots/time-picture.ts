import type uPlot from 'uplot';
import type { MarkRow } from '../../../shared/api/marks';
import type { PlotPane, SeriesLabel, Traces } from '../../../shared/api/plots';
import type { Bounds } from '../../../shared/plots/plot';
import { formatNumber, valueScale } from '../../../shared/plots/value-scale';
import { firstIndex } from '../../../shared/search';
import { toSeconds } from '../../../shared/time';
import { toAxis, type Span } from '../view/timeline/viewport';
import { seriesToken, tokenValue } from '../../kit/controls/colors';
import type { Axis, Picture } from './chart';
import { drawLine } from './draw-line';
import { BAND_PX, drawStates } from './draw-states';
import type { Pointable } from './nearest-spot';

const TICK_SPACE_PX = 24;

export const tokenOf = ({ color = 0 }: SeriesLabel): string => seriesToken(color);

export function extentOf(values: ArrayLike<number>): [least: number, greatest: number] | undefined {
  let least = Infinity;
  let greatest = -Infinity;
  for (let k = 0; k < values.length; k++) {
    if (values[k] < least) least = values[k];
    if (values[k] > greatest) greatest = values[k];
  }
  return least <= greatest ? [least, greatest] : undefined;
}

/** The values within the view; the two beyond its edges count only when they are all there is. */
function valuesInSight({ from, to, bySeries }: Traces, { key }: SeriesLabel): number[] {
  const trace = bySeries[key];
  if (!trace) return [];
  const { times, values } = trace;
  const span = toSeconds(to - from);
  const inside = values.subarray(
    firstIndex(times.length, (k) => times[k] >= 0),
    firstIndex(times.length, (k) => times[k] > span),
  );
  return (inside.length > 1 ? extentOf(inside) : undefined) ?? extentOf(values) ?? [];
}

/** Series with the first one's unit go on the left axis, and any others on the right. */
export function isOnRight({ unit, labels }: SeriesLabel, all: SeriesLabel[]): boolean {
  return !labels && unit !== all.find(({ labels }) => !labels)?.unit;
}

/** An axis for these series, which leaves the top `reserved` of `height` pixels to state bands. */
function axisFor(
  series: SeriesLabel[],
  traces: Traces,
  height: number,
  reserved: number,
  fixed: Bounds = {},
): Axis | undefined {
  const extent = extentOf(series.flatMap((one) => valuesInSight(traces, one)));
  if (!extent) return undefined;
  const room = Math.max(0.3, 1 - reserved / height);
  const { low = Math.min(extent[0], fixed.high ?? Infinity), high = Math.max(extent[1], low) } =
    fixed;
  const { shareOf, ticks } = valueScale(low, high, (room * height) / TICK_SPACE_PX);
  return {
    shareOf: (value) => room * shareOf(value),
    ticks: ticks.map(({ share, label }) => ({ share: room * share, label })),
  };
}

function drawMarks({ ctx, bbox }: uPlot, shares: number[]): void {
  const pixel = devicePixelRatio;
  ctx.fillStyle = tokenValue('--accent');
  ctx.globalAlpha = 0.35;
  for (const x of new Set(shares.map((share) => Math.round(bbox.left + share * bbox.width)))) {
    ctx.fillRect(x, 0, pixel, ctx.canvas.height);
  }
  ctx.globalAlpha = 1;
}

function drawLimits({ ctx, bbox }: uPlot, shares: number[]): void {
  ctx.fillStyle = tokenValue('--danger');
  for (const share of shares) {
    ctx.fillRect(
      bbox.left,
      Math.round(bbox.top + (1 - share) * bbox.height),
      bbox.width,
      devicePixelRatio,
    );
  }
}

/** Series over `span`. Traces of another span are stretched to it, so a zoom shows at once. */
export function timePicture(
  { series, plot: { axis: fixed, limits } }: PlotPane,
  { traces, span, marks }: { traces?: Traces; span: Span; marks: MarkRow[] },
  height: number,
): Picture & { lines: Pointable[] } {
  const shareAt = (seconds: number): number => (seconds - span.from) / (span.to - span.from);
  const markShares = marks
    .map(({ time }) => shareAt(toAxis(time)))
    .filter((share) => share >= 0 && share <= 1);
  if (!traces) return { x: span, lines: [], draw: (plot) => drawMarks(plot, markShares) };

  const start = toAxis(traces.from);
  const states = series.filter(({ labels }) => labels);
  const sides = [false, true].map((isRight) =>
    series.filter((one) => !one.labels && isOnRight(one, series) === isRight),
  );
  const [left, right] = sides.map((side, k): Axis | undefined => {
    const axis = axisFor(
      side,
      traces,
      height,
      states.length * BAND_PX,
      k === 0 ? fixed : undefined,
    );
    const token =
      new Set(side.map(tokenOf)).size === 1 && sides[1].length > 0 ? tokenOf(side[0]) : undefined;
    return axis && { ...axis, token };
  });

  const isCompared = series.some(({ run, minus = 0 }) => run || minus > 1);
  const lines = series.flatMap((one): Pointable[] => {
    const [trace, axis] = [traces.bySeries[one.key], isOnRight(one, series) ? right : left];
    if (!trace || !axis || one.labels) return [];
    const { times, values, tags } = trace;
    const describe: Pointable['describe'] = (k) => {
      const [least = 0, greatest = 0] = extentOf(values) ?? [];
      const label = `${formatNumber(values[k], greatest - least)} ${one.unit ?? ''}`;
      return { label, time: start + times[k], record: one.run ? undefined : tags[k] };
    };
    const xs = times.map((time) => shareAt(start + time));
    return [
      {
        xs,
        ys: values.map(axis.shareOf),
        token: tokenOf(one),
        run: one.run ?? one.minus,
        isCompared,
        describe,
      },
    ];
  });

  const draw = (plot: uPlot): void => {
    drawMarks(plot, markShares);
    states.forEach(({ key, labels = {} }, row) => {
      const { times, values } = traces.bySeries[key] ?? {};
      if (times && values)
        drawStates(plot, { xs: times.map((time) => shareAt(start + time)), values, labels }, row);
    });
    if (left) drawLimits(plot, [limits?.low ?? [], limits?.high ?? []].flat().map(left.shareOf));
    for (const line of lines) drawLine(plot, line);
  };
  return { x: span, left, right, lines, draw };
}
