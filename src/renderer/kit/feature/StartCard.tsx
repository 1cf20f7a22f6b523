import type { ReactNode } from 'react';
import { runCommand, type Command } from '../commands/command';
import { showKeys } from '../commands/key-names';

interface StartCardProps {
  command: Command;
  title: string;
  /** A line on what it does. */
  children: ReactNode;
}

export function StartCard({ command, title, children }: StartCardProps): ReactNode {
  const { icon: Icon, keys } = command;
  return (
    <button type="button" className="start-card" onClick={() => runCommand(command)}>
      <span className="start-card-icon">{Icon && <Icon aria-hidden />}</span>
      {keys && <kbd aria-hidden>{showKeys(keys[0])}</kbd>}
      <strong>{title}</strong>
      <span className="muted">{children}</span>
    </button>
  );
}
