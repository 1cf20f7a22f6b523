import type uPlot from 'uplot';
import { fromSeconds } from '../../../../shared/time';
import { tokenValue } from '../../../kit/controls/colors';
import { formatClock } from '../../../kit/controls/format';

export const AXIS_FONT = '10.5px "Inter Variable", system-ui, sans-serif';

const decades = (from: number, count: number, unit = 1): number[] =>
  Array.from({ length: count }, (_, k) =>
    [1, 2, 5].map((step) => Number(`${step}e${from + k}`) * unit),
  ).flat();

const STEPS = [
  ...decades(-9, 10),
  10,
  15,
  30,
  60,
  120,
  300,
  600,
  900,
  1800,
  3600,
  7200,
  21_600,
  43_200,
  ...decades(0, 6, 86_400),
];

function stepFor(width: number, span: number, space: number): number {
  return STEPS.find((step) => (step / span) * width >= space) ?? span;
}

/** The x axis of the timeline and the plots: clock times at round steps, to the nanosecond. */
export function timeAxis(): uPlot.Axis {
  let step = 1;
  return {
    font: AXIS_FONT,
    stroke: () => tokenValue('--muted'),
    grid: { stroke: () => tokenValue('--line'), width: 1 },
    ticks: { show: false },
    size: 22,
    gap: 5,
    // uPlot's own search gives up on steps that are tiny beside the values, so it is offered one that always fits.
    incrs: (_plot, _axis, min, max) => [Math.max(5, max - min)],
    space: 1,
    splits(plot, _axis, min, max) {
      const isFine = max - min < 0.01;
      step = stepFor(plot.bbox.width / devicePixelRatio, max - min, isFine ? 130 : 90);
      const first = Math.ceil(min / step);
      return Array.from(
        { length: Math.floor(max / step) - first + 1 },
        (_, k) => (first + k) * step,
      );
    },
    filter: (_plot, splits) => splits,
    values(_plot, splits) {
      const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
      const half = fromSeconds(10 ** -decimals / 2 - 1e-10);
      return splits.map((seconds) =>
        formatClock(fromSeconds(seconds) + (seconds < 0 ? -half : half), decimals),
      );
    },
  };
}
