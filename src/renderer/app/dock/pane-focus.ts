import { maximise, useDock } from '../../kit/feature/dock';

/** What F6 goes through. */
const STOPS = '.top-bar, .dock-pane, .dock-folded, .transport';
const FOCUSABLE = ':is(button, input, select, [tabindex]):not(:disabled, [tabindex="-1"])';

export const tabId = (view: string): string => `tab-${view}`;

export function focusTab(view: string): void {
  document.getElementById(tabId(view))?.focus();
}

/** Puts the focus on what a pane holds, or else on its tab. */
function enter(stop: Element): void {
  const body = stop.querySelector('.dock-body');
  (body?.querySelector<HTMLElement>(FOCUSABLE) ?? stop.querySelector(FOCUSABLE))?.focus();
}

export function focusView(view: string): void {
  const pane = document.getElementById(tabId(view))?.closest(STOPS);
  if (pane) enter(pane);
}

export function focusNextPane(step: 1 | -1): void {
  const stops = [...document.querySelectorAll(STOPS)];
  const at = stops.findIndex((stop) => stop.contains(document.activeElement));
  enter(stops.at((Math.max(at, step < 0 ? 0 : -1) + step) % stops.length)!);
}

/** The view that has the focus, or else the pointer. */
export function viewInUse(): string | undefined {
  const within = (state: string): string | undefined =>
    document.querySelector<HTMLElement>(`.dock-pane:${state}`)?.dataset.view;
  return within('focus-within') ?? within('hover');
}

export function toggleMaximised(view: string): void {
  maximise(useDock.getState().maximised ? undefined : view);
  focusView(view);
}
