import type { SeriesLabel, Traces } from '../../../shared/api/plots';
import { isLatitude, isLongitude } from '../../../shared/plots/position';
import { formatNumber, valueScale, type ValueScale } from '../../../shared/plots/value-scale';
import { toAxis } from '../view/timeline/viewport';
import { marginsOf, RULER_PX, TOP_PX, type Frame, type Picture } from './chart';
import { drawLine } from './draw-line';
import type { Pointable } from './nearest-spot';
import { extentOf } from './time-picture';

const [X_TICK_SPACE_PX, Y_TICK_SPACE_PX] = [110, 56];
const X_LABEL_PX = 64;
/** With this many points a path may have been thinned, and a long step may skip a loop. */
const THINNED_FROM_POINTS = 2000;
const LONGEST_THINNED_STEP = 0.15;

/** At the equator, on WGS 84. */
const METRES_PER_DEGREE = 111_319.5;
const ECCENTRICITY_SQUARED = 0.00669438;

export type PathPicture = Picture & {
  x: ValueScale;
  lines: Pointable[];
  /** For a track: how far it is across the plot. */
  metresAcross?: number;
};
type Size = Pick<Frame, 'width' | 'height'>;
type Extent = [least: number, greatest: number];

/** For a track: the metres in a degree of longitude and in one of latitude, at its middle. */
function degreeLengths([x, y]: SeriesLabel[], [least, greatest]: Extent): number[] | undefined {
  const degrees = (least + greatest) / 2;
  const isInDegrees = /^(deg.*|°)?$/i.test(y.unit ?? '') && Math.abs(degrees) < 89;
  if (!isLongitude(x.source) || !isLatitude(y.source) || !isInDegrees) return undefined;
  const latitude = (degrees * Math.PI) / 180;
  const w = Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(latitude) ** 2);
  return [Math.cos(latitude) / w, (1 - ECCENTRICITY_SQUARED) / w ** 3].map(
    (share) => share * METRES_PER_DEGREE,
  );
}

function widened([least, greatest]: Extent, length: number): Extent {
  const extra = Math.max(0, length - (greatest - least)) / 2;
  return Number.isFinite(extra) ? [least - extra, greatest + extra] : [least, greatest];
}

/** Leaves out ticks until the labels have room. */
function thinned({ shareOf, ticks }: ValueScale, width: number): ValueScale {
  const [first, second] = ticks;
  const every = second ? Math.ceil(X_LABEL_PX / ((second.share - first.share) * width)) : 1;
  return { shareOf, ticks: ticks.filter((_, k) => k % every === 0) };
}

/** The second series against the first, undistorted where it can be, in an area of this size. */
function pathPicture(
  series: SeriesLabel[],
  traces: Traces | undefined,
  { width, height }: Size,
): PathPicture {
  const paths = series.flatMap(({ key, run }, k) => {
    const trace = k % 2 === 1 && traces?.bySeries[key];
    return trace ? { ...trace, run } : [];
  });
  const across = extentOf(paths.flatMap(({ tags }) => extentOf(tags) ?? []));
  const up = extentOf(paths.flatMap(({ values }) => extentOf(values) ?? []));
  if (!traces || !across || !up) {
    return { x: { shareOf: () => NaN, ticks: [] }, lines: [], draw: () => undefined };
  }

  const [xSpread, ySpread] = [across[1] - across[0], up[1] - up[0]];
  const [east, north] = degreeLengths(series, up) ?? [];
  const hasOneUnit = series[0].unit !== undefined && series[0].unit === series[1].unit;
  // How long a unit of x is beside a unit of y, where the two measure the same thing.
  const ratio = east ? east / north : hasOneUnit ? 1 : undefined;
  // A receiver that stands still is shown in a square of a metre.
  const least = east && xSpread + ySpread === 0 ? 1 / north / height : 0;
  const perPixel = ratio ? Math.max((xSpread * ratio) / width, ySpread / height, least) : 0;
  const x = valueScale(
    ...widened(across, (perPixel * width) / (ratio ?? 1)),
    width / X_TICK_SPACE_PX,
  );
  const y = valueScale(...widened(up, perPixel * height), height / Y_TICK_SPACE_PX);
  const lines = paths.map(({ times, values, tags, run }): Pointable => ({
    run,
    isCompared: paths.length > 1,
    xs: tags.map(x.shareOf),
    ys: values.map(y.shareOf),
    token: '--accent',
    describe: (k) => ({
      label: `${formatNumber(tags[k], xSpread)}, ${formatNumber(values[k], ySpread)}`,
      time: toAxis(traces.from) + times[k],
    }),
  }));
  return {
    x: thinned(x, width),
    left: y,
    lines,
    metresAcross: east && east / (x.shareOf(across[0] + 1) - x.shareOf(across[0])),
    draw(plot) {
      for (const line of lines) {
        const longestStep = line.xs.length >= THINNED_FROM_POINTS ? LONGEST_THINNED_STEP : Infinity;
        drawLine(plot, line, { longestStep });
      }
    },
  };
}

/** A path in a chart of this size. Its labels decide its margins, and those its proportions. */
export function framedPath(
  series: SeriesLabel[],
  traces: Traces | undefined,
  size: Size,
): { picture: PathPicture; frame: Frame } {
  const within = (margins: number): PathPicture =>
    pathPicture(series, traces, {
      width: Math.max(1, size.width - margins),
      height: Math.max(1, size.height - RULER_PX - TOP_PX),
    });
  const { left, right } = marginsOf([within(size.width / 4)]);
  return { picture: within(left + right), frame: { ...size, left, right, hasRuler: true } };
}
