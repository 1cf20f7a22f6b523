import { createRef } from 'react';
import type { PanelImperativeHandle } from 'react-resizable-panels';

export const PANES = {
  sidebar: createRef<PanelImperativeHandle>(),
  charts: createRef<PanelImperativeHandle>(),
  inspector: createRef<PanelImperativeHandle>(),
};

export function showPane(name: keyof typeof PANES): void {
  PANES[name].current?.expand();
}

export function togglePane(name: keyof typeof PANES): void {
  const pane = PANES[name].current;
  if (pane?.isCollapsed()) pane.expand();
  else pane?.collapse();
}
