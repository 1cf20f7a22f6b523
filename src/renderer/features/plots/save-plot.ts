import type { PlotPane, Traces } from '../../../shared/api/plots';
import { plural } from '../../../shared/units';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { chooseOutput, pathBeside } from '../../kit/files/choose';
import { useViewport, type Span } from '../view/timeline/viewport';
import { tokenValue } from '../../kit/controls/colors';
import { showToast } from '../../kit/controls/toasts';
import { Chart, marginsOf, RULER_PX, TOP_PX, type Frame, type Picture } from './chart';
import { framedPath } from './path-picture';
import { isOnRight, timePicture, tokenOf } from './time-picture';
import { toRange } from './to-range';

const SIZES = { time: { width: 1200, height: 380 }, xy: { width: 760, height: 700 } };
const HEADING_PX = 34;
const INSET_PX = 12;

function askWhere({ series }: PlotPane, extension: string): ReturnType<typeof chooseOutput> {
  const name = series
    .findLast(({ run }) => !run)!
    .name.replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/-$/, '');
  const kind = extension.toUpperCase();
  return chooseOutput(`Save the plot as ${kind}`, pathBeside(`-${name}.${extension}`), [
    { name: `${kind} files`, extensions: [extension] },
  ]);
}

/** Every point of the selected range, or else of what is in view. */
export async function saveCsv(plot: number): Promise<void> {
  const { plots, playOptions } = useEngine.getState();
  const range = playOptions.range ?? toRange(useViewport.getState());
  const output = await askWhere(plots[plot], 'csv');
  if (!output) return;
  const { rows } = await call('plots.saveCsv', { ...output, plot, range });
  const origin = playOptions.range ? 'the selected range' : 'the view';
  showToast({
    kind: 'info',
    message: `Saved ${plural(rows, 'row')} of ${origin} to ${output.file}.`,
  });
}

function framed(pane: PlotPane, traces: Traces, span: Span): { picture: Picture; frame: Frame } {
  const { view, series } = pane;
  const size = SIZES[view];
  if (view === 'xy') return framedPath(series, traces, size);
  const { marks } = useEngine.getState();
  const picture = timePicture(pane, { traces, span, marks }, size.height - RULER_PX - TOP_PX);
  return { picture, frame: { ...size, ...marginsOf([picture]), hasRuler: true } };
}

function drawHeading(
  ctx: CanvasRenderingContext2D,
  { view, series }: PlotPane,
  left: number,
): void {
  ctx.font = `12px ${tokenValue('--font')}`;
  ctx.textBaseline = 'middle';
  let x = left;
  const write = (text: string, token: string): void => {
    ctx.fillStyle = tokenValue(token);
    ctx.fillText(text, x, HEADING_PX / 2 + 2);
    x += ctx.measureText(text).width;
  };
  series.forEach((one, k) => {
    const notes = [one.unit, view === 'time' && isOnRight(one, series) && 'right'].filter(Boolean);
    if (view === 'xy') write(`${'xy'[k % 2]}: `, '--muted');
    else if (!one.labels)
      write(['● ', '– – ', '··· ', '–·– '][one.run ?? one.minus ?? 0], tokenOf(one));
    write(`${one.name}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}     `, '--text');
  });
}

async function toPng(pane: PlotPane, traces: Traces, span: Span): Promise<Uint8Array<ArrayBuffer>> {
  const { picture, frame } = framed(pane, traces, span);
  const { plot } = new Chart(document.createElement('div'), picture, frame);
  // uPlot draws in a microtask.
  await Promise.resolve();
  const pixel = devicePixelRatio;
  const [width, height] = [frame.width + 2 * INSET_PX, frame.height + HEADING_PX + INSET_PX];
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width * pixel,
    height: height * pixel,
  });
  const ctx = canvas.getContext('2d')!;
  ctx.scale(pixel, pixel);
  ctx.fillStyle = tokenValue('--surface');
  ctx.fillRect(0, 0, width, height);
  ctx.drawImage(plot.ctx.canvas, INSET_PX, HEADING_PX, frame.width, frame.height);
  drawHeading(ctx, pane, INSET_PX + frame.left);
  plot.destroy();
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  return new Uint8Array(await blob!.arrayBuffer());
}

/** What is in view, drawn afresh at a size for a report. */
export async function savePng(plot: number): Promise<void> {
  const pane = useEngine.getState().plots[plot];
  const span = useViewport.getState();
  const output = await askWhere(pane, 'png');
  if (!output) return;
  const traces = await call('plots.traces', { ...toRange(span), columns: SIZES.time.width });
  await call('plots.savePng', { ...output, image: await toPng(pane, traces, span) });
  showToast({ kind: 'info', message: `Saved the plot to ${output.file}.` });
}
