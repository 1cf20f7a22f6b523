import type uPlot from 'uplot';
import { AXIS_FONT } from '../view/timeline/time-axis';
import { seriesToken, tokenValue } from '../../kit/controls/colors';

export const BAND_PX = 18;
/** The briefest state is this wide. */
const LEAST_STATE_PX = 2;
const TEXT_INSET_PX = 6;
/** The first state, which is mostly "off" or "none", is grey. */
const STATE_COLORS = [9, 2, 1, 0, 3, 4, 5, 7, 6, 8];

export interface Band {
  /** Shares of the plotting area's width. */
  xs: Float64Array;
  values: Float64Array;
  labels: Record<string, string>;
}

/** Each state lasts until the next point that differs, or up to a gap. */
function runsOf({ xs, values }: Band): { value: number; from: number; to: number }[] {
  const runs = [];
  for (let start = 0, k = 1; start < xs.length; k++) {
    if (k < xs.length && values[k] === values[start]) continue;
    const run = { value: values[start], from: xs[start], to: xs[Math.min(k, xs.length - 1)] };
    if (!Number.isNaN(run.value) && run.to >= 0 && run.from <= 1) runs.push(run);
    start = k;
  }
  return runs;
}

/** Draws a series of states as the `row`th band from the top. */
export function drawStates({ ctx, bbox }: uPlot, band: Band, row: number): void {
  const pixel = devicePixelRatio;
  const [top, height] = [bbox.top + row * BAND_PX * pixel, (BAND_PX - 2) * pixel];
  const xAt = (share: number): number =>
    Math.round(bbox.left + Math.max(0, Math.min(share, 1)) * bbox.width);
  const named = Object.keys(band.labels).map(Number);
  const colors = STATE_COLORS.map((color) => tokenValue(seriesToken(color)));
  const textColor = tokenValue('--text');
  ctx.font = AXIS_FONT.replace(/^[\d.]+/, (size) => String(Number(size) * pixel));
  ctx.textAlign = 'left';
  ctx.textBaseline = 'middle';

  for (const { value, from, to } of runsOf(band)) {
    const [x, width] = [xAt(from), xAt(to) - xAt(from)];
    const place = named.includes(value)
      ? named.indexOf(value)
      : named.length + Math.abs(Math.trunc(value));
    ctx.fillStyle = colors[place % colors.length];
    ctx.globalAlpha = 0.28;
    ctx.fillRect(x, top, width, height);
    ctx.globalAlpha = 1;
    if (from >= 0) ctx.fillRect(x, top, LEAST_STATE_PX * pixel, height);

    const text = band.labels[value] ?? String(value);
    const room = width - (TEXT_INSET_PX + 2) * pixel;
    if (room <= 0 || ctx.measureText(text).width > room) continue;
    ctx.fillStyle = textColor;
    ctx.fillText(text, x + TEXT_INSET_PX * pixel, top + height / 2 + pixel / 2);
  }
}
