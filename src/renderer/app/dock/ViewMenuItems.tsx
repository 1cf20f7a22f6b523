import { Maximize, Minimize, Move, Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { panesOf, viewsOf, type Side } from '../../../shared/layout/arrangement';
import { paneOf } from '../../../shared/layout/rearrange';
import { Dialog } from '../../kit/controls/Dialog';
import { showDialog } from '../../kit/controls/dialogs';
import { Field } from '../../kit/controls/Field';
import { MenuItem, MenuLine } from '../../kit/controls/Menu';
import { closeView, moveView, showView, useDock, viewNamed } from '../../kit/feature/dock';
import { focusTab, toggleMaximised } from './pane-focus';

const SIDES: Record<Side, string> = {
  tab: 'As a tab of',
  left: 'Left of',
  right: 'Right of',
  above: 'Above',
  below: 'Below',
};

/** What dragging a tab does, for the keyboard. */
function MoveDialog({ view }: { view: string }): ReactNode {
  const root = useDock(({ arrangement }) => arrangement.root);
  const targets = panesOf(root)
    .map(({ id, views }) => ({ id, views: views.filter((other) => other !== view) }))
    .filter(({ views }) => views.length > 0);
  const [side, setSide] = useState<Side>('tab');
  const [target, setTarget] = useState(targets[0]?.id);
  const run = (): void => moveView(view, target, side);
  return (
    <Dialog
      title={`Move ${viewNamed(view).title}`}
      width={360}
      submit={{ label: 'Move', run, disabled: !target }}
    >
      <Field label="Place">
        <select value={side} onChange={({ target }) => setSide(target.value as Side)}>
          {Object.entries(SIDES).map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      </Field>
      <Field label="Pane">
        <select value={target} onChange={(event) => setTarget(event.target.value)}>
          {targets.map(({ id, views }) => (
            <option key={id} value={id}>
              {views.map((other) => viewNamed(other).title).join(', ')}
            </option>
          ))}
        </select>
      </Field>
    </Dialog>
  );
}

/** What can be done with a view, and the closed views that can join it. */
export function ViewMenuItems({ view }: { view: string }): ReactNode {
  const { views, arrangement, maximised } = useDock();
  const open = viewsOf(arrangement.root);
  const closed = views.filter(({ id }) => !open.includes(id));
  const addHere = (id: string): void => {
    showView(id);
    moveView(id, paneOf(useDock.getState().arrangement.root, view)!.id, 'tab');
  };
  const move = (): void => void showDialog(<MoveDialog view={view} />).then(() => focusTab(view));
  return (
    <>
      <MenuItem icon={maximised ? Minimize : Maximize} onClick={() => toggleMaximised(view)}>
        {maximised ? 'Restore the layout' : 'Maximise'}
      </MenuItem>
      <MenuItem icon={Move} onClick={move}>
        Move…
      </MenuItem>
      <MenuItem icon={X} onClick={() => closeView(view)}>
        Close
      </MenuItem>
      {closed.length > 0 && <MenuLine />}
      {closed.map(({ id, title }) => (
        <MenuItem key={id} icon={Plus} onClick={() => addHere(id)}>
          {title}
        </MenuItem>
      ))}
    </>
  );
}
