import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { Dialog, useCloseDialog } from '../controls/Dialog';
import { isEnabled, runCommand, type Command } from './command';
import './commands.css';
import { showKeys } from './key-names';

export function Palette({ commands }: { commands: Command[] }): ReactNode {
  const close = useCloseDialog();
  const [text, setText] = useState('');
  const [active, setActive] = useState(0);
  const words = text.toLowerCase().split(/\s+/);
  const inLabel = ({ label }: Command): number =>
    Number(words.every((word) => label.toLowerCase().includes(word)));
  const found = commands
    .filter((command) => isEnabled(command))
    .filter(({ menu, label }) =>
      words.every((word) => `${menu} ${label}`.toLowerCase().includes(word)),
    )
    .sort((a, b) => inLabel(b) - inLabel(a));

  const run = (command: Command): void => {
    close();
    // Once focus has gone back, so that the command may take it.
    requestAnimationFrame(() => runCommand(command));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (found.length === 0 || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step) setActive((active + step + found.length) % found.length);
    else run(found[active]);
  };

  return (
    <Dialog title="Commands" width={520}>
      <input
        role="combobox"
        aria-label="Find a command"
        aria-expanded
        aria-controls="palette"
        aria-activedescendant={found.length > 0 ? `palette-${active}` : undefined}
        placeholder="Type what you want to do"
        value={text}
        onChange={(event) => {
          setText(event.target.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
      />
      {found.length === 0 && <p className="muted">No command matches. Try fewer words.</p>}
      <ul id="palette" className="palette" role="listbox" aria-label="Commands" tabIndex={-1}>
        {found.map((command, k) => (
          <li
            key={command.id}
            id={`palette-${k}`}
            className="menu-item"
            role="option"
            aria-selected={k === active}
            data-highlighted={k === active || undefined}
            ref={
              k === active ? (item) => void item?.scrollIntoView({ block: 'nearest' }) : undefined
            }
            onPointerMove={() => setActive(k)}
            onClick={() => run(command)}
          >
            <span className="palette-menu muted">{command.menu}</span>
            <span className="grow clip">{command.label}</span>
            {command.keys && <kbd>{showKeys(command.keys[0])}</kbd>}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
