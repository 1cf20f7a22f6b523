import { hasLog, type Command } from '../../kit/commands/command';
import { fold, PANELS, resetLayout, showView, useDock } from '../../kit/feature/dock';
import type { View } from '../../kit/feature/view';
import { focusNextPane, focusView, toggleMaximised, viewInUse } from './pane-focus';

const FOLDING = {
  sidebar: ['side pane', 'Ctrl+B'],
  charts: ['plots', 'Ctrl+J'],
  inspector: ['inspector', 'Ctrl+I'],
};

function command(group: number, id: string, label: string, run: () => void, key?: string): Command {
  const keys = key === undefined ? undefined : [key];
  return { id: `view.${id}`, label, menu: 'View', group, keys, enabled: hasLog, run };
}

function maximiseInUse(): void {
  const view = useDock.getState().maximised ?? viewInUse() ?? 'plots';
  showView(view);
  toggleMaximised(view);
}

export function dockCommands(views: View[]): Command[] {
  const toggle = (region: string) => () => fold(region, !PANELS.get(region)?.panel.isCollapsed());
  const show = (view: string) => () => {
    showView(view);
    focusView(view);
  };
  return [
    ...Object.entries(FOLDING).map(([region, [name, key]]) =>
      command(0, region, `Show or hide the ${name}`, toggle(region), key),
    ),
    command(1, 'maximise', 'Maximise or restore the view', maximiseInUse, 'Ctrl+Shift+M'),
    command(1, 'next', 'Next pane', () => focusNextPane(1), 'F6'),
    command(1, 'previous', 'Previous pane', () => focusNextPane(-1), 'Shift+F6'),
    command(1, 'reset', 'Reset the layout', resetLayout),
    ...views.map(({ id, title }) => command(80, `show.${id}`, `View: ${title}`, show(id))),
  ];
}
