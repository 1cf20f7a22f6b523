import {
  useEffect,
  useRef,
  useState,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import uPlot from 'uplot';
import type { Overview } from '../../../../shared/api/view';
import { plural } from '../../../../shared/units';
import { useEngine } from '../../../kit/engine/state';
import { useReply } from '../../../kit/engine/use-reply';
import { formatClock, idName } from '../../../kit/controls/format';
import { showContextMenu } from '../../../kit/controls/ContextMenu';
import { LongName } from '../../../kit/controls/LongName';
import { RowScroller } from '../../../kit/controls/RowScroller';
import { IdMenuItems } from '../ids/IdMenuItems';
import { TimeMenuItems } from './TimeMenuItems';
import { useTheme } from '../../../kit/theme';
import { useSize } from '../../../kit/controls/use-size';
import { drawLanes, laneHeight, laneToken, type Picture } from './draw-lanes';
import { attachGestures } from './gestures';
import { timeAxis } from './time-axis';
import { TimeCursors } from './TimeCursors';
import './timeline.css';
import { fromAxis, toAxis, useViewport } from './viewport';

const LABELS_PX = 184;
/** Above the labels, clear of the ruler's first time. */
export const CORNER_PX = LABELS_PX - 24;
const RIGHT_PX = 16;
const RULER_PX = 22;
const BOTTOM_PX = 4;
const BIN_PX = 2;
const LEAST_LANE_PX = 13;
/** An annotation this near the pointer is named. */
const NEAR_PX = 4;

type Lane = Overview['lanes'][number];

function laneName({ of }: Lane, others: number): string {
  return typeof of === 'object'
    ? idName(of)
    : of === 'matches'
      ? 'Filter matches'
      : plural(others, 'other id');
}

function showLaneMenu(event: MouseEvent, { of }: Lane): void {
  if (typeof of === 'object') showContextMenu(event, idName(of), <IdMenuItems label={of} />);
}

function createPlot(host: HTMLElement, picture: () => Picture): uPlot {
  const options: uPlot.Options = {
    width: 400,
    height: 100,
    padding: [0, RIGHT_PX, BOTTOM_PX, LABELS_PX],
    cursor: { show: false },
    legend: { show: false },
    scales: {
      x: { time: false, range: () => [useViewport.getState().from, useViewport.getState().to] },
    },
    axes: [{ ...timeAxis(), side: 0, size: RULER_PX, gap: 4 }, { show: false }],
    series: [{}, {}],
    hooks: { draw: [(plot) => drawLanes(plot, picture())] },
  };
  return new uPlot(
    options,
    [
      [0, 1],
      [null, null],
    ],
    host,
  );
}

/** The time under the pointer, with what is marked there. */
function Hover({
  share,
  width,
  lanes,
}: {
  share: number;
  width: number;
  lanes: Lane[];
}): ReactNode {
  const { from, to } = useViewport();
  const annotations = useEngine((state) => state.annotations);
  const seconds = from + share * (to - from);
  const near = (NEAR_PX * (to - from)) / width;
  const isDrawn = ({ id }: { id?: number }): boolean =>
    id === undefined || lanes.some(({ of }) => typeof of === 'object' && of.id === id);
  const marked = annotations
    .filter(isDrawn)
    .find(
      (mark) =>
        toAxis(mark.from) - near <= seconds && seconds <= toAxis(mark.to ?? mark.from) + near,
    );
  const decimals = to - from < 1e-3 ? 9 : to - from < 1 ? 6 : 3;
  return (
    <div
      className="timeline-hover figures"
      style={{ left: `${100 * share}%`, translate: `${-100 * share}%` }}
    >
      {formatClock(fromAxis(seconds) - fromAxis(0), decimals)}
      {marked && ` · ${marked.label}`}
    </div>
  );
}

export function Timeline(): ReactNode {
  const [sizeRef, { width, height }] = useSize();
  const host = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(null);
  const picture = useRef<Picture>({ boundaries: [], annotations: [] });
  const [hover, setHover] = useState<number>();
  const [skipped, setSkipped] = useState(0);
  const hasMatchLane = useEngine(({ query }) => query.filter !== '');
  const { from, to } = useViewport();
  const theme = useTheme();
  const parts = useEngine((state) => state.parts);
  const annotations = useEngine((state) => state.annotations);
  const revision = useEngine(({ log, rows }) => `${log?.records} ${rows.count} ${rows.revision}`);

  const [areaWidth, areaHeight] = [width - LABELS_PX - RIGHT_PX, height - RULER_PX - BOTTOM_PX];
  const view = {
    from: fromAxis(from),
    to: fromAxis(to),
    bins: Math.floor(areaWidth / BIN_PX),
    maxLanes: Math.min(64, Math.floor(areaHeight / LEAST_LANE_PX) - Number(hasMatchLane)),
    skipped,
  };
  const isDrawable = view.bins > 0 && view.maxLanes > 0;
  const { value: overview } = useReply('timeline.get', isDrawable ? view : undefined, revision);

  useEffect(() => {
    const created = (plot.current = createPlot(host.current!, () => picture.current));
    return () => created.destroy();
  }, []);
  useEffect(() => {
    if (isDrawable) plot.current?.setSize({ width, height });
  }, [width, height, isDrawable]);
  useEffect(() => {
    const boundaries = parts
      .filter(({ records }) => records > 0)
      .slice(1)
      .map(({ start }) => start);
    picture.current = { overview, annotations, boundaries };
    plot.current?.setScale('x', { min: from, max: to });
    plot.current?.redraw(false, true);
  }, [overview, annotations, parts, from, to, theme]);

  const onPointerMove = ({ currentTarget, clientX }: PointerEvent): void =>
    setHover((clientX - currentTarget.getBoundingClientRect().left) / areaWidth);
  const lanes = overview?.lanes ?? [];
  const lane = laneHeight(areaHeight, lanes.length);
  const own = lanes.filter(({ of }) => typeof of === 'object').length;
  const ids = overview?.ids ?? 0;
  return (
    <section className="pane timeline" aria-label="Timeline" ref={sizeRef}>
      <div ref={host} />
      <div className="timeline-labels" style={{ top: RULER_PX, width: LABELS_PX }}>
        <RowScroller
          label="Scroll the lanes"
          total={ids}
          top={Math.min(skipped, ids - own)}
          visible={own}
          rowHeight={lane}
          onScroll={setSkipped}
        >
          <ul>
            {lanes.map((entry, k) => (
              <li
                key={k}
                style={{ height: lane }}
                title={laneName(entry, ids - own)}
                onContextMenu={(event) => showLaneMenu(event, entry)}
              >
                <LongName name={laneName(entry, ids - own)} />
                <i style={{ background: `var(${laneToken(entry)})` }} />
              </li>
            ))}
          </ul>
        </RowScroller>
      </div>
      <div
        className="timeline-area"
        style={{ left: LABELS_PX, right: RIGHT_PX }}
        onPointerMove={onPointerMove}
        onContextMenu={(event) => showContextMenu(event, 'Timeline', <TimeMenuItems />)}
        onPointerLeave={() => setHover(undefined)}
      >
        <div className="timeline-ruler" style={{ height: RULER_PX }} ref={attachRuler} />
        <div className="timeline-lanes" ref={attachLanes} />
        <TimeCursors />
        {hover !== undefined && <Hover share={hover} width={areaWidth} lanes={lanes} />}
      </div>
    </section>
  );
}

const attachRuler = (element: HTMLDivElement): (() => void) =>
  attachGestures(element, { scrubs: true });
const attachLanes = (element: HTMLDivElement): (() => void) => attachGestures(element);
