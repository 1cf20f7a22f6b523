import { MoveHorizontal, X } from 'lucide-react';
import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import type { RunRow } from '../../../shared/api/runs';
import { formatTime, fromSeconds, parseTime, type Nanos } from '../../../shared/time';
import { ask } from '../../kit/controls/ask';
import { Button, IconButton } from '../../kit/controls/Button';
import { followDrag } from '../../kit/controls/drag';
import { formatClock } from '../../kit/controls/format';
import { Menu, MenuItem, MenuLine } from '../../kit/controls/Menu';
import { showError } from '../../kit/controls/toasts';
import { act, call } from '../../kit/engine/call';
import { latestOnly } from '../../kit/engine/latest-only';
import { useEngine } from '../../kit/engine/state';
import { useViewport } from '../view/timeline/viewport';
import { RunStyle } from './SeriesDot';

const MAX_OFFERED_MARKS = 12;
/** An arrow key shifts a run by this share of the view. */
const KEY_STEP = 1 / 500;

type Marks = RunRow['marks'];

const lineUp = (key: number, offset: Nanos, by: string): Promise<void> =>
  call('runs.lineUp', { key, at: { offset, by } });
const shiftTo = latestOnly(([key, offset]: [number, Nanos]) =>
  lineUp(key, offset, 'by hand').catch(showError),
);

/** Marks with the same note; failing those, each with each; and the start of a run that has none. */
function markOffers(ours: Marks, run: RunRow): { offset: Nanos; by: string }[] {
  const nameOf = ({ note, time }: Marks[number], start: Nanos): string =>
    note ? `“${note}”` : formatClock(time - start);
  const start = useEngine.getState().log?.base ?? 0n;
  const same = ours.flatMap((mark) => {
    const other = run.marks.find(({ note }) => note !== '' && note === mark.note);
    return other
      ? { offset: mark.time - other.time, by: `at the mark ${nameOf(mark, start)}` }
      : [];
  });
  const pairs = ours.slice(0, MAX_OFFERED_MARKS).flatMap((mark) =>
    run.marks.length === 0
      ? { offset: mark.time - run.start, by: `with its start at the mark ${nameOf(mark, start)}` }
      : run.marks.map((other) => ({
          offset: mark.time - other.time,
          by: `with its mark ${nameOf(other, run.start)} at ${nameOf(mark, start)}`,
        })),
  );
  return (same.length > 0 ? same : pairs).slice(0, MAX_OFFERED_MARKS);
}

function LineUpItems({ run }: { run: RunRow }): ReactNode {
  const { key } = run;
  const marks = useEngine((state) => state.marks);
  const atMatch = (): Promise<void> =>
    ask({
      title: 'Line up at a match',
      label: 'Filter',
      hint: 'The first record that passes it is found in each run.',
      initial: useEngine.getState().query.filter,
      action: 'Line up',
      run: (filter) => call('runs.lineUpAtMatch', { key, filter }),
    });
  return (
    <>
      <MenuItem onClick={() => act('runs.lineUp', { key })}>Line up at the starts</MenuItem>
      {markOffers(marks, run).map((at, k) => (
        <MenuItem key={k} onClick={() => act('runs.lineUp', { key, at })}>
          Line up {at.by}
        </MenuItem>
      ))}
      <MenuLine />
      <MenuItem onClick={atMatch}>Line up at the first match of a filter…</MenuItem>
    </>
  );
}

/** How much later than this log the run starts. Dragged, it moves the run with the pointer. */
function Shift({ run: { key, title, offset, start } }: { run: RunRow }): ReactNode {
  const together = useEngine(({ log }) => (log?.start ?? 0n) - start);
  const shift = formatTime(offset - together, 3);
  const shiftBy = (share: number): void => {
    const { from, to } = useViewport.getState();
    shiftTo([key, offset + fromSeconds(share * (to - from))]);
  };
  const type = (): Promise<void> =>
    ask({
      title: `Shift ${title}`,
      label: 'Its start, after that of this log',
      hint: 'Such as 2.5s or -300ms.',
      initial: shift,
      action: 'Shift',
      run: (text) => lineUp(key, together + parseTime(text.trim()), 'by hand'),
    });
  const onPointerDown = ({ clientX, currentTarget }: PointerEvent): void => {
    const area = currentTarget.closest('.plots')!;
    const { clientWidth } = area.querySelector('.plots-scrub') ?? area;
    followDrag(
      (move) => move.clientX !== clientX && shiftBy((move.clientX - clientX) / clientWidth),
    );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') void type();
    else if (event.key === 'ArrowLeft') shiftBy(-KEY_STEP);
    else if (event.key === 'ArrowRight') shiftBy(KEY_STEP);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  return (
    <Button
      small
      look="quiet"
      icon={MoveHorizontal}
      className="run-shift figures"
      aria-label={`Shift of ${title}: ${shift} s`}
      title="Drag to shift the run, or double-click to type the shift"
      onPointerDown={onPointerDown}
      onDoubleClick={type}
      onKeyDown={onKeyDown}
    >
      {shift} s
    </Button>
  );
}

/** The other runs that the plots show, and how each is lined up. */
export function RunsBar(): ReactNode {
  const runs = useEngine((state) => state.runs);
  if (runs.length === 0) return null;
  return (
    <ul className="runs-bar" aria-label="Other runs">
      {runs.map((run) => (
        <li key={run.key}>
          <RunStyle run={run.key} />
          <span className="clip">{run.title}</span>
          <Menu
            small
            label={`Line up ${run.title}`}
            text={<span className="clip">Lined up {run.by}</span>}
          >
            <LineUpItems run={run} />
          </Menu>
          <Shift run={run} />
          <IconButton
            small
            icon={X}
            label={`Stop comparing with ${run.title}`}
            onClick={() => act('runs.remove', { key: run.key })}
          />
        </li>
      ))}
    </ul>
  );
}
