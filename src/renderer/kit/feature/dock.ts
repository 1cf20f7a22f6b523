import { flushSync } from 'react-dom';
import type { PanelImperativeHandle } from 'react-resizable-panels';
import { create } from 'zustand';
import {
  regionsOf,
  USUAL_ARRANGEMENT,
  viewsOf,
  type Arrangement,
  type Side,
} from '../../../shared/layout/arrangement';
import {
  bringToFront,
  frontOf,
  paneOf,
  settle,
  withoutView,
  withViewMoved,
} from '../../../shared/layout/rearrange';
import { showError } from '../controls/toasts';
import { act, call } from '../engine/call';
import { useEngine } from '../engine/state';
import type { View } from './view';

interface Dock {
  views: View[];
  arrangement: Arrangement;
  /** A view of the pane that fills the window. */
  maximised?: string;
}

export const useDock = create<Dock>(() => ({ views: [], arrangement: USUAL_ARRANGEMENT }));

/** The regions on screen that have a neighbour, by id. `save` stores the sizes of their split. */
export const PANELS = new Map<string, { panel: PanelImperativeHandle; save(): void }>();

/** A change shows at once. Until the engine has them all, what it tells is out of date. */
let unanswered = 0;

function takeStored(): void {
  const stored = useEngine.getState().settings?.arrangement ?? USUAL_ARRANGEMENT;
  useDock.setState(({ views }) => ({ arrangement: settle(stored, views) }));
}

useEngine.subscribe(({ settings, log }, before) => {
  if (settings !== before.settings && unanswered === 0) takeStored();
  if (log?.opening !== before.log?.opening) useDock.setState({ maximised: undefined });
});

export function offerViews(views: View[]): void {
  useDock.setState({ views });
  takeStored();
}

function rearrange(arrangement: Arrangement): void {
  flushSync(() => useDock.setState({ arrangement }));
  unanswered++;
  call('settings.update', { arrangement })
    .catch(showError)
    .finally(() => unanswered--);
}

export const viewNamed = (id: string): View =>
  useDock.getState().views.find((view) => view.id === id)!;

export function maximise(view: string | undefined): void {
  flushSync(() => useDock.setState({ maximised: view }));
}

export function fold(region: string, isFolded: boolean): void {
  const { panel, save } = PANELS.get(region) ?? {};
  if (!panel || panel.isCollapsed() === isFolded) return;
  if (isFolded) panel.collapse();
  else panel.expand();
  save?.();
}

/** Brings a view into sight, whether it is closed, behind another tab or folded away. */
export function showView(id: string): void {
  const { arrangement, maximised } = useDock.getState();
  const pane = paneOf(arrangement.root, id);
  if (!pane || frontOf(pane) !== id) rearrange(bringToFront(arrangement, viewNamed(id)));
  if (maximised && !pane?.views.includes(maximised)) maximise(undefined);
  for (const region of regionsOf(useDock.getState().arrangement.root)) {
    if (viewsOf(region).includes(id)) fold(region.id, false);
  }
}

export function closeView(id: string): void {
  maximise(undefined);
  rearrange(withoutView(useDock.getState().arrangement, id));
}

export function moveView(id: string, pane: string, side: Side): void {
  maximise(undefined);
  rearrange(withViewMoved(useDock.getState().arrangement, id, pane, side));
}

export function resetLayout(): void {
  maximise(undefined);
  act('settings.update', { layout: {}, arrangement: USUAL_ARRANGEMENT });
}

/** Lets a view ask for the room that it needs, while it is alone and unfolded in its home. */
export function resizeView(id: string, size: number | string): void {
  const pane = paneOf(useDock.getState().arrangement.root, id);
  if (pane?.id !== viewNamed(id).home || pane.views.length > 1) return;
  const { panel } = PANELS.get(pane.id) ?? {};
  if (!panel?.isCollapsed()) panel?.resize(size);
}
