import { create } from 'zustand';
import type { State } from '../../../../shared/api';
import type { LogSummary } from '../../../../shared/api/logs';
import { fromSeconds, toSeconds, type Nanos } from '../../../../shared/time';
import { useEngine } from '../../../kit/engine/state';
import { clamp } from '../../../kit/controls/drag';

/** Seconds from the log's `base`. */
export interface Span {
  from: number;
  to: number;
}

/** Records a few nanoseconds apart still get their own pixels. */
const NARROWEST_SECONDS = 1e-6;
/** Narrower than this share of its distance from 0, a span has too few doubles left to draw. */
const NARROWEST_SHARE = 1e-12;
/** Keeps the first and last record off the very edge. */
const PADDING = 0.004;

/** The stretch of time that the timeline and the plots show. Unless `zoomed`, it is the whole log. */
export const useViewport = create<Span & { zoomed: boolean }>(() => ({
  from: 0,
  to: 1,
  zoomed: false,
}));

const base = (): Nanos => useEngine.getState().log?.base ?? 0n;
export const toAxis = (time: Nanos): number => toSeconds(time - base());
export const fromAxis = (seconds: number): Nanos => fromSeconds(seconds) + base();

function wholeSpan(log: LogSummary | null = useEngine.getState().log): Span {
  if (!log?.records) return { from: 0, to: 1 };
  const [from, to] = [toAxis(log.start), toAxis(log.end)];
  const padding = Math.max(
    (to - from) * PADDING,
    to > from ? NARROWEST_SECONDS : 0.5,
    Math.abs(to) * NARROWEST_SHARE,
  );
  return { from: from - padding, to: to + padding };
}

/** Shows `span`, as far as it lies within the log. */
export function showSpan({ from, to }: Span): void {
  const whole = wholeSpan();
  const width = Math.max(to - from, NARROWEST_SECONDS, Math.abs(to) * NARROWEST_SHARE);
  if (width >= whole.to - whole.from) return showAll();
  const start = clamp((from + to - width) / 2, whole.from, whole.to - width);
  useViewport.setState({ from: start, to: start + width, zoomed: true });
}

export function showAll(): void {
  useViewport.setState({ ...wholeSpan(), zoomed: false });
}

/** Scales the span by `factor`, keeping the time `around` where it is. */
export function zoom(factor: number, around: number): void {
  const { from, to } = useViewport.getState();
  if (factor < 1 && to - from <= NARROWEST_SECONDS * 1.01) return;
  showSpan({ from: around - (around - from) * factor, to: around + (to - around) * factor });
}

export function pan(seconds: number): void {
  const { from, to, zoomed } = useViewport.getState();
  if (zoomed) showSpan({ from: from + seconds, to: to + seconds });
}

/** Turns the page when the playhead leaves it, unless the user has already looked away from it. */
function keepInSight({ playhead }: State, before: State): void {
  const { from, to } = useViewport.getState();
  const [now, then] = [toAxis(playhead.time), toAxis(before.playhead.time)];
  const isInside = (time: number): boolean => time >= from && time <= to;
  if (playhead.following) return pan(now - to + (to - from) * PADDING);
  if (isInside(now) || (playhead.state === 'playing' && !isInside(then))) return;
  const share = playhead.state !== 'playing' ? 0.5 : now > then ? 0.05 : 0.95;
  pan(now - (from + (to - from) * share));
}

useEngine.subscribe((state, before) => {
  const { zoomed } = useViewport.getState();
  if (state.log?.edition !== before.log?.edition || (state.log !== before.log && !zoomed))
    showAll();
  else if (zoomed && state.playhead.time !== before.playhead.time) keepInSight(state, before);
});
