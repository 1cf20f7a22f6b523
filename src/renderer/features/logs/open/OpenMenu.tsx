import { AppWindow, FileClock, FileInput, FolderOpen, X } from 'lucide-react';
import { useContext, type ReactNode } from 'react';
import type { FileChoice } from '../../../../shared/api/desktop';
import { IMPORT_EXTENSIONS } from '../../../../shared/convert/import-formats';
import { hasLog, type Command } from '../../../kit/commands/command';
import { CommandItems } from '../../../kit/commands/CommandControls';
import { act, call } from '../../../kit/engine/call';
import { useEngine } from '../../../kit/engine/state';
import { Features } from '../../../kit/feature/Slot';
import { StartCard } from '../../../kit/feature/StartCard';
import { Menu, MenuItem, MenuLine } from '../../../kit/controls/Menu';
import { choose } from '../../../kit/files/choose';
import { openWindow } from './new-window';

const OPENABLE = {
  name: 'Logs and captures',
  extensions: ['binlog', ...IMPORT_EXTENSIONS],
};

async function open(choice: FileChoice): Promise<void> {
  const paths = await choose(choice);
  if (paths.length > 0) await call('log.open', { paths });
}

const openFiles: Command = {
  id: 'open.files',
  label: 'Open files…',
  menu: 'File',
  group: 0,
  icon: FileInput,
  keys: ['Ctrl+O'],
  run: () => open({ kind: 'files', title: 'Open a log', filters: [OPENABLE] }),
};

export const OPEN_COMMANDS: Command[] = [
  openFiles,
  {
    id: 'open.folder',
    label: 'Open a folder…',
    menu: 'File',
    group: 0,
    icon: FolderOpen,
    keys: ['Ctrl+Shift+O'],
    run: () => open({ kind: 'folder', title: 'Open a folder of parts' }),
  },
  {
    id: 'open.inWindow',
    label: 'Open in a new window…',
    menu: 'File',
    group: 0,
    icon: AppWindow,
    async run(): Promise<void> {
      const paths = await choose({
        kind: 'files',
        title: 'Open in a new window',
        filters: [OPENABLE],
      });
      if (paths.length > 0) await openWindow(paths);
    },
  },
  { id: 'open.window', label: 'New window', menu: 'File', group: 0, run: () => openWindow() },
  {
    id: 'open.close',
    label: 'Close the log',
    menu: 'File',
    group: 90,
    icon: X,
    keys: ['Ctrl+W'],
    enabled: hasLog,
    run: () => call('log.close'),
  },
];

export function OpenMenu(): ReactNode {
  const recent = useEngine((state) => state.recent);
  const fileCommands = useContext(Features)
    .flatMap(({ commands = [] }) => commands)
    .filter(({ menu }) => menu === 'File')
    .sort((a, b) => a.group - b.group);
  return (
    <Menu label="Open" icon={FolderOpen}>
      <CommandItems commands={fileCommands} />
      {recent.length > 0 && <MenuLine />}
      {recent.map(({ title, openedAt }) => (
        <MenuItem key={openedAt} icon={FileClock} onClick={() => act('recent.open', { openedAt })}>
          {title}
        </MenuItem>
      ))}
    </Menu>
  );
}

export function OpenCard(): ReactNode {
  return (
    <StartCard command={openFiles} title="Open a log">
      One file, or its parts as one timeline.
    </StartCard>
  );
}
