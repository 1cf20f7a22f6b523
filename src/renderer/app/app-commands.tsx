import { Command as CommandIcon, Keyboard } from 'lucide-react';
import { MENUS } from '../../shared/api/desktop';
import { hasLog, type Command } from '../kit/commands/command';
import { KeysPage } from '../kit/commands/KeysPage';
import { Palette } from '../kit/commands/Palette';
import { call } from '../kit/engine/call';
import { showDialog } from '../kit/controls/dialogs';
import { FEATURES } from './features';
import { togglePane } from '../kit/feature/panes';

const THEMES = { system: 'Theme of the system', light: 'Light theme', dark: 'Dark theme' };
const PANES = {
  sidebar: ['side pane', 'Ctrl+B'],
  charts: ['plots', 'Ctrl+J'],
  inspector: ['inspector', 'Ctrl+I'],
};

export const showPalette: Command = {
  id: 'help.commands',
  label: 'Commands…',
  menu: 'Help',
  group: 0,
  icon: CommandIcon,
  keys: ['Ctrl+K'],
  run: () =>
    showDialog(<Palette commands={COMMANDS.filter((command) => command !== showPalette)} />),
};

const own: Command[] = [
  ...Object.entries(PANES).map(([pane, [name, keys]]): Command => ({
    id: `view.${pane}`,
    label: `Show or hide the ${name}`,
    menu: 'View',
    group: 0,
    keys: [keys],
    enabled: hasLog,
    run: () => togglePane(pane as keyof typeof PANES),
  })),
  ...Object.entries(THEMES).map(([theme, label]): Command => ({
    id: `theme.${theme}`,
    label,
    menu: 'View',
    group: 90,
    checked: ({ settings }) => settings.theme === theme,
    run: () => call('settings.update', { theme: theme as keyof typeof THEMES }),
  })),
  showPalette,
  {
    id: 'help.keys',
    label: 'Keys',
    menu: 'Help',
    group: 0,
    icon: Keyboard,
    keys: ['?', 'F1'],
    run: () => showDialog(<KeysPage commands={COMMANDS} />),
  },
];

/** Every command, in the order of the menus. */
export const COMMANDS: Command[] = [
  ...FEATURES.flatMap(({ commands = [] }) => commands),
  ...own,
].sort((a, b) => MENUS.indexOf(a.menu) - MENUS.indexOf(b.menu) || a.group - b.group);
