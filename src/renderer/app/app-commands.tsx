import { Command as CommandIcon, Keyboard } from 'lucide-react';
import { MENUS } from '../../shared/api/desktop';
import { type Command } from '../kit/commands/command';
import { KeysPage } from '../kit/commands/KeysPage';
import { Palette } from '../kit/commands/Palette';
import { call } from '../kit/engine/call';
import { showDialog } from '../kit/controls/dialogs';
import { FEATURES, VIEWS } from './features';
import { dockCommands } from './dock/commands';

const THEMES = { system: 'Theme of the system', light: 'Light theme', dark: 'Dark theme' };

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
  ...dockCommands(VIEWS),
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
