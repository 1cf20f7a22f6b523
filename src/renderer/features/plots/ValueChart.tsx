import { useMemo, type ReactNode } from 'react';
import type uPlot from 'uplot';
import { valueScale } from '../../../shared/plots/value-scale';
import { tokenValue } from '../../kit/controls/colors';
import { useSize } from '../../kit/controls/use-size';
import { marginsOf } from './chart';
import { ChartCanvas } from './ChartCanvas';
import { drawLine } from './draw-line';
import type { Pointable } from './nearest-spot';
import { PlotArea } from './PlotArea';
import { extentOf } from './time-picture';

const [X_TICK_SPACE_PX, Y_TICK_SPACE_PX] = [130, 40];
const LEAST_BAR_PX = 2;

/** Values at even steps along x. */
export interface Steps {
  values: ArrayLike<number>;
  first: number;
  step: number;
  /** Draws each as a bar of one step's width, and not all as a line. */
  isBars?: boolean;
  describe(k: number): string;
}

function drawBars(
  { ctx, bbox }: uPlot,
  { xs, ys, token }: Pointable,
  share: number,
  zero: number,
): void {
  const width = share * bbox.width;
  const drawn = Math.max(1, width > 4 ? width - 1 : width);
  ctx.fillStyle = tokenValue(token);
  ys.forEach((y, k) => {
    // A lone count among thousands is still to be seen.
    const height =
      Math.sign(y - zero) *
      Math.max(Math.abs(y - zero) * bbox.height, LEAST_BAR_PX * devicePixelRatio);
    const left = bbox.left + xs[k] * bbox.width - drawn / 2;
    ctx.fillRect(left, bbox.top + (1 - zero) * bbox.height, drawn, -height);
  });
}

/** A chart whose x is no time. Its y axis holds 0. */
export function ValueChart({
  label,
  token,
  steps,
}: {
  label: string;
  token: string;
  steps: Steps;
}): ReactNode {
  const [sizeRef, size] = useSize();
  const { picture, line } = useMemo(() => {
    const { first, step, isBars, describe } = steps;
    const values = Float64Array.from(steps.values, (value) =>
      Number.isFinite(value) ? value : NaN,
    );
    const [least = 0, greatest = 0] = extentOf(values) ?? [];
    const edge = isBars ? step / 2 : 0;
    const x = valueScale(
      first - edge,
      first + (values.length - 1) * step + edge,
      size.width / X_TICK_SPACE_PX,
    );
    // An index has no halves.
    if (isBars && step === 1)
      x.ticks = x.ticks.flatMap((tick) =>
        Number.isInteger(Number(tick.label)) ? { ...tick, label: String(Number(tick.label)) } : [],
      );
    const left = valueScale(
      Math.min(0, least),
      Math.max(0, greatest),
      size.height / Y_TICK_SPACE_PX,
    );
    const line: Pointable = {
      xs: values.map((_, k) => x.shareOf(first + k * step)),
      ys: values.map(left.shareOf),
      token,
      describe: (k) => ({ label: describe(k) }),
    };
    const draw = (plot: uPlot): void =>
      isBars
        ? drawBars(plot, line, x.shareOf(first + step) - x.shareOf(first), left.shareOf(0))
        : drawLine(plot, line);
    return { line, picture: { x, left, draw } };
  }, [steps, token, size]);
  const frame = { ...size, ...marginsOf([picture]), hasRuler: true };
  return (
    <figure className="value-chart plot-body" aria-label={label} ref={sizeRef}>
      <ChartCanvas picture={picture} frame={frame} />
      <PlotArea series={[]} lines={[line]} frame={frame} isBlank={false} />
    </figure>
  );
}
