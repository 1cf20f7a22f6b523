import type { LucideIcon } from 'lucide-react';
import type { State } from '../../../shared/api';
import type { MenuItem } from '../../../shared/api/desktop';
import { useEngine } from '../engine/state';
import { showError } from '../controls/toasts';

/** Something the user can do. The menus, the keys, the palette and the keys page are all made of these. */
export interface Command {
  id: string;
  label: string;
  menu: MenuItem['menu'];
  /** Orders it in its menu, with a line between groups. */
  group: number;
  icon?: LucideIcon;
  /** Such as `Ctrl+Shift+N`, `Space`, `Left` or `/`. Ctrl is Command on a Mac. The first is shown. */
  keys?: string[];
  enabled?(state: State): boolean;
  checked?(state: State): boolean;
  /** A rejection is shown as a toast. */
  run(): unknown;
}

export const hasLog = ({ log }: State): boolean => log !== null;
export const hasRecords = ({ log }: State): boolean => (log?.records ?? 0) > 0;

export function isEnabled(command: Command, state: State = useEngine.getState()): boolean {
  return command.enabled?.(state) ?? true;
}

export function runCommand(command: Command): void {
  if (isEnabled(command)) (async () => command.run())().catch(showError);
}
