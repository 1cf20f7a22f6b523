import { Ellipsis, Maximize, Minimize } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import type { Pane } from '../../../shared/layout/arrangement';
import { frontOf } from '../../../shared/layout/rearrange';
import { formatCount } from '../../../shared/units';
import { IconButton } from '../../kit/controls/Button';
import { showContextMenu } from '../../kit/controls/ContextMenu';
import { Menu } from '../../kit/controls/Menu';
import { useEngine } from '../../kit/engine/state';
import { showView, useDock, viewNamed } from '../../kit/feature/dock';
import type { View } from '../../kit/feature/view';
import { DropZone, tabDrag } from './DropZone';
import { focusTab, tabId, toggleMaximised } from './pane-focus';
import { ViewMenuItems } from './ViewMenuItems';

function Tab({ view, isFront }: { view: View; isFront: boolean }): ReactNode {
  const { id, title } = view;
  const count = useEngine((state) => view.count?.(state));
  return (
    <button
      type="button"
      role="tab"
      id={tabId(id)}
      title={title}
      aria-selected={isFront}
      tabIndex={isFront ? 0 : -1}
      onClick={() => showView(id)}
      onDoubleClick={() => toggleMaximised(id)}
      onContextMenu={(event) => showContextMenu(event, title, <ViewMenuItems view={id} />)}
      {...tabDrag(id)}
    >
      <span className="clip">{title}</span>
      {count !== undefined && <span className="count figures"> {formatCount(count)}</span>}
    </button>
  );
}

/** Tabs, and the view that is in front. */
export function PaneView({ pane }: { pane: Pane }): ReactNode {
  const { views } = pane;
  const { id, title, Content, Actions, cornerPx } = viewNamed(frontOf(pane));
  const isMaximised = useDock(({ maximised }) => maximised !== undefined);
  const corner = views.length === 1 ? cornerPx : undefined;

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    // After a click, arrows go on stepping through records.
    if (!step || views.length === 1 || event.currentTarget.matches(':hover')) return;
    event.preventDefault();
    const next = views.at((views.indexOf(id) + step) % views.length)!;
    showView(next);
    focusTab(next);
  };
  return (
    <div className={`dock-pane ${isMaximised ? 'maximised' : ''}`} data-view={id}>
      <div className={`dock-head ${corner ? 'corner' : ''}`} style={{ width: corner }}>
        <div role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
          {views.map((view) => (
            <Tab key={view} view={viewNamed(view)} isFront={view === id} />
          ))}
        </div>
        {Actions && <Actions />}
        <IconButton
          small
          className="dock-maximise"
          icon={isMaximised ? Minimize : Maximize}
          label={isMaximised ? 'Restore the layout' : `Maximise ${title}`}
          tabIndex={-1}
          onClick={() => toggleMaximised(id)}
        />
        <Menu small label={`Arrange ${title}`} text={null} icon={Ellipsis}>
          <ViewMenuItems view={id} />
        </Menu>
      </div>
      <div key={id} className="dock-body" role="tabpanel" aria-labelledby={tabId(id)}>
        <Content />
      </div>
      <DropZone pane={pane} />
    </div>
  );
}
