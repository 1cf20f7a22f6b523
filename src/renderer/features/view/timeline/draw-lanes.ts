import type uPlot from 'uplot';
import type { Annotation } from '../../../../shared/api/logs';
import type { Overview } from '../../../../shared/api/view';
import type { Nanos } from '../../../../shared/time';
import { seriesToken, tokenValue } from '../../../kit/controls/colors';
import { toAxis } from './viewport';

export interface Picture {
  overview?: Overview;
  /** Where each part after the first begins. */
  boundaries: Nanos[];
  annotations: Annotation[];
}

const MAX_LANE_PX = 30;
/** A bin with one record must show beside one with a million. */
const LEAST_BAR_SHARE = 0.3;
const ANNOTATION_TOKENS = {
  damage: '--danger',
  gap: '--warning',
  pause: '--muted',
  loss: '--danger',
  trigger: '--ok',
  dropout: '--warning',
  mark: '--accent',
};

export function laneHeight(available: number, lanes: number): number {
  return Math.min(MAX_LANE_PX, available / Math.max(1, lanes));
}

export function laneToken({ of }: Overview['lanes'][number]): string {
  return typeof of === 'object' ? seriesToken(of.color) : of === 'matches' ? '--accent' : '--muted';
}

export function drawLanes(plot: uPlot, { overview, boundaries, annotations }: Picture): void {
  const { ctx, bbox } = plot;
  const pixel = devicePixelRatio;
  const lanes = overview?.lanes ?? [];
  const height = laneHeight(bbox.height / pixel, lanes.length) * pixel;
  const xOf = (time: Nanos): number => plot.valToPos(toAxis(time), 'x', true);
  const inView = (x: number): number =>
    Math.max(bbox.left - 4 * pixel, Math.min(x, bbox.left + bbox.width + 4 * pixel));
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();

  // Bins are placed by their times, so the last picture stretches with a zoom until the next arrives.
  const left = overview ? xOf(overview.from) : 0;
  const binWidth = overview ? (xOf(overview.to) - left) / overview.bins : 0;
  lanes.forEach((lane, row) => {
    const bottom = Math.round(bbox.top + (row + 1) * height - pixel);
    ctx.fillStyle = tokenValue(laneToken(lane));
    ctx.globalAlpha = 0.06;
    ctx.fillRect(bbox.left, bottom, bbox.width, 3 * pixel - height);
    // A steady stream is a quiet band with a bright top; a record on its own stands out.
    const { levels } = lane;
    for (let bin = 0, end = 1; bin < levels.length; bin = end++) {
      while (levels[end] === levels[bin]) end++;
      if (levels[bin] === 0) continue;
      const share = LEAST_BAR_SHARE + ((1 - LEAST_BAR_SHARE) * levels[bin]) / 255;
      const x = Math.round(left + bin * binWidth);
      const width = Math.max(pixel, Math.round(left + end * binWidth) - x);
      const tall = Math.round(share * (height - 4 * pixel));
      const isAlone = end - bin <= 2 && !levels[bin - 1] && !levels[end];
      ctx.globalAlpha = lane.of === 'matches' ? 1 : isAlone ? 0.6 : 0.34;
      ctx.fillRect(x, bottom, width, -tall);
      ctx.globalAlpha = 1;
      ctx.fillRect(x, bottom - tall, width, pixel);
    }
  });

  ctx.globalAlpha = Math.min(0.7, 40 / boundaries.length + 0.1);
  ctx.fillStyle = tokenValue('--text');
  for (const x of new Set(boundaries.map((time) => Math.round(inView(xOf(time)))))) {
    for (let y = 0; y < bbox.height; y += 6 * pixel)
      ctx.fillRect(x, bbox.top + y, pixel, 3 * pixel);
  }

  const colors = Object.fromEntries(
    Object.entries(ANNOTATION_TOKENS).map(([kind, token]) => [kind, tokenValue(token)]),
  );
  for (const { kind, from, to = from, id } of annotations) {
    const row = lanes.findIndex(({ of }) => typeof of === 'object' && of.id === id);
    if (id !== undefined && row < 0) continue;
    const [top, tall] =
      row < 0 ? [bbox.top, bbox.height] : [bbox.top + row * height + 2 * pixel, height - 3 * pixel];
    const [start, end] = [inView(xOf(from)), inView(xOf(to))].sort((a, b) => a - b);
    const width = Math.max(end - start, (kind === 'mark' ? 1 : 2) * pixel);
    ctx.fillStyle = colors[kind];
    ctx.globalAlpha = width > 4 * pixel ? 0.22 : 0.9;
    ctx.fillRect(start, top, width, tall);
    ctx.globalAlpha = 1;
    ctx.fillRect(
      start - 2 * pixel * Number(to === from),
      top,
      Math.max(width, 6 * pixel),
      (to === from ? 6 : 2) * pixel,
    );
  }
  ctx.restore();
}
