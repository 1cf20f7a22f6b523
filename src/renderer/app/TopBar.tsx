import { Ellipsis } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import icon from '../../../resources/icon.svg';
import { CommandButton, CommandItems } from '../kit/commands/CommandControls';
import { useEngine } from '../kit/engine/state';
import { Menu } from '../kit/controls/Menu';
import { COMMANDS, showPalette } from './app-commands';
import { Slot } from '../kit/feature/Slot';

export function TopBar(): ReactNode {
  const title = useEngine(({ log }) => (log ? `${log.title} – Logdeck` : 'Logdeck'));
  useEffect(() => void (document.title = title), [title]);
  return (
    <header className="top-bar">
      <h1 aria-label={title}>
        <img src={icon} alt="" />
      </h1>
      <Slot name="Toolbar" />
      <div className="top-bar-end">
        <CommandButton command={showPalette} />
        <Menu label="Edit, view and help" text={null} icon={Ellipsis}>
          <CommandItems
            commands={COMMANDS.filter(({ menu }) => ['Edit', 'View', 'Help'].includes(menu))}
          />
        </Menu>
      </div>
    </header>
  );
}
