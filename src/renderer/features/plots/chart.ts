import uPlot from 'uplot';
import type { ValueScale } from '../../../shared/plots/value-scale';
import { AXIS_FONT, timeAxis } from '../view/timeline/time-axis';
import type { Span } from '../view/timeline/viewport';
import { tokenValue } from '../../kit/controls/colors';

export const RULER_PX = 20;
export const TOP_PX = 4;
const LEAST_AXIS_PX = 52;
const DIGIT_PX = 6.4;
const LABEL_GAP_PX = 6;
const NO_AXIS_PX = 18;

/** The room beside the plotting area. Panes over time share theirs, so that they line up. */
export interface Margins {
  left: number;
  right: number;
}

export interface Axis extends ValueScale {
  /** The token of its labels' colour, where it must be told from a second axis. */
  token?: string;
}

/** All that a chart shows. */
export interface Picture {
  x: Span | ValueScale;
  left?: Axis;
  right?: Axis;
  draw(plot: uPlot): void;
}

export interface Frame extends Margins {
  width: number;
  height: number;
  /** Whether the x axis has its labels. */
  hasRuler: boolean;
}

export function marginsOf(pictures: Pick<Picture, 'left' | 'right'>[]): Margins {
  const roomFor = (axes: (Axis | undefined)[], least: number): number => {
    const labels = axes.flatMap((axis) => axis?.ticks ?? []);
    const longest = Math.max(0, ...labels.map(({ label }) => label.length));
    return Math.max(least, Math.ceil(longest * DIGIT_PX) + LABEL_GAP_PX + 4);
  };
  const rights = pictures.map(({ right }) => right);
  return {
    left: roomFor(
      pictures.map(({ left }) => left),
      LEAST_AXIS_PX,
    ),
    right: roomFor(rights, rights.some(Boolean) ? LEAST_AXIS_PX * 0.75 : NO_AXIS_PX),
  };
}

function valueAxis(scale: () => Axis | undefined): uPlot.Axis {
  return {
    font: AXIS_FONT,
    stroke: () => tokenValue(scale()?.token ?? '--muted'),
    grid: { stroke: () => tokenValue('--line'), width: 1 },
    ticks: { show: false },
    gap: LABEL_GAP_PX,
    space: 1,
    splits: () => scale()?.ticks.map(({ share }) => share) ?? [],
    filter: (_plot, splits) => splits,
    values: () => scale()?.ticks.map(({ label }) => label) ?? [],
  };
}

/**
 * uPlot keeps the scales, axes and grid. The points are drawn over them by the picture, since series
 * have times of their own and may repeat one, where uPlot's want a shared column of unique times.
 */
export class Chart {
  readonly plot: uPlot;

  constructor(
    host: HTMLElement,
    private picture: Picture,
    private frame: Frame,
  ) {
    const xScale = (): Axis | undefined => ('ticks' in this.picture.x ? this.picture.x : undefined);
    const ruler = frame.hasRuler ? { size: RULER_PX } : { size: 0, values: () => [] };
    const options: uPlot.Options = {
      width: frame.width,
      height: frame.height,
      padding: [frame.height > RULER_PX + TOP_PX ? TOP_PX : 0, 0, frame.hasRuler ? 0 : TOP_PX, 0],
      cursor: { show: false },
      legend: { show: false },
      scales: { x: { time: false, range: () => this.xRange }, y: { auto: false, range: [0, 1] } },
      axes: [
        { ...(xScale() ? valueAxis(xScale) : timeAxis()), gap: 4, ...ruler },
        { ...valueAxis(() => this.picture.left), size: () => this.frame.left },
        {
          ...valueAxis(() => this.picture.right),
          size: () => this.frame.right,
          scale: 'y',
          side: 1,
          grid: { show: false },
        },
      ],
      series: [{}, {}],
      hooks: { draw: [(plot) => this.draw(plot)] },
    };
    this.plot = new uPlot(
      options,
      [
        [0, 1],
        [null, null],
      ],
      host,
    );
  }

  show(picture: Picture, frame: Frame): void {
    const { plot } = this;
    const [{ width, height }] = ([this.frame, this.picture] = [frame, picture]);
    if (width !== plot.width || height !== plot.height) plot.setSize({ width, height });
    const [min, max] = this.xRange;
    plot.setScale('x', { min, max });
    plot.redraw(false, true);
  }

  private get xRange(): [number, number] {
    const { x } = this.picture;
    return 'ticks' in x ? [0, 1] : [x.from, x.to];
  }

  private draw(plot: uPlot): void {
    const { ctx, bbox } = plot;
    const slack = TOP_PX * devicePixelRatio;
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top - slack, bbox.width, bbox.height + 2 * slack);
    ctx.clip();
    this.picture.draw(plot);
    ctx.restore();
  }
}
