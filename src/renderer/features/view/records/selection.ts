import { create } from 'zustand';
import type { CopyForm } from '../../../../shared/filter/copy-records';
import { plural } from '../../../../shared/units';
import { copyText } from '../../../kit/controls/copy-text';
import { followDrag } from '../../../kit/controls/drag';
import { call } from '../../../kit/engine/call';
import { useEngine } from '../../../kit/engine/state';

/** Row numbers, both included. The first is where it was begun. */
type Stretch = [anchor: number, end: number];

/** The selected rows. With none, the playhead's row stands for them. */
export const useSelection = create<{ stretches: Stretch[] }>(() => ({ stretches: [] }));

const ordered = ([a, b]: Stretch): Stretch => [Math.min(a, b), Math.max(a, b)];

export const isWithin = (stretches: Stretch[], row: number): boolean =>
  stretches.map(ordered).some(([first, last]) => first <= row && row <= last);

function selected(): Stretch[] {
  const { stretches } = useSelection.getState();
  const { row } = useEngine.getState().playhead;
  return stretches.length > 0 ? stretches : [[row, row]];
}

export const select = (...stretches: Stretch[]): void => useSelection.setState({ stretches });

/** Moves the loose end of the last stretch. */
export function extendSelection(to: (end: number) => number): number {
  const stretches = selected();
  const [anchor, end] = stretches.at(-1)!;
  const row = Math.max(0, Math.min(to(end), useEngine.getState().rows.count - 1));
  select(...stretches.slice(0, -1), [anchor, row]);
  return row;
}

export function toggleSelected(row: number): void {
  const stretches = selected();
  if (!isWithin(stretches, row)) return select(...stretches, [row, row]);
  const pieces = stretches.map(ordered).flatMap(([first, last]): Stretch[] => [
    [first, Math.min(last, row - 1)],
    [Math.max(first, row + 1), last],
  ]);
  select(...pieces.filter(([first, last]) => first <= last));
}

const CLICK_PX = 6;
let pressedRow: number | undefined;

/** A click near an edge scrolls the list under the pointer, so a drag is told by its distance. */
export function startDrag(row: number, pressY: number): void {
  followDrag(
    ({ clientY }) => {
      if (Math.abs(clientY - pressY) > CLICK_PX) pressedRow = row;
    },
    () => (pressedRow = undefined),
  );
}

export function dragTo(row: number): void {
  if (pressedRow !== undefined) select([pressedRow, row]);
}

export async function copyRows(form: CopyForm): Promise<void> {
  const { text, rows } = await call('rows.copy', { stretches: selected().map(ordered), form });
  await copyText(text, plural(rows, 'row'));
}

// Stepping away from the selection ends it, as a click elsewhere does.
useEngine.subscribe(({ playhead }, before) => {
  const { stretches } = useSelection.getState();
  if (stretches.length === 0 || playhead.row === before.playhead.row) return;
  if (playhead.state === 'paused' && !playhead.following && !isWithin(stretches, playhead.row))
    select();
});

// Under another filter or order of parts, the same numbers are other rows.
useEngine.subscribe(({ log, query, ids, profile }, before) => {
  const rowsOf = (...what: unknown[]): string => JSON.stringify(what);
  if (useSelection.getState().stretches.length === 0) return;
  const now = rowsOf(log?.edition, query.filter, ids.filter);
  const hasOtherMatches = query.filter !== '' && profile !== before.profile;
  if (
    hasOtherMatches ||
    now !== rowsOf(before.log?.edition, before.query.filter, before.ids.filter)
  )
    select();
});
