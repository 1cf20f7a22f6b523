import type { State } from '../../../shared/api';
import { act } from '../engine/call';
import { useEngine } from '../engine/state';
import { desktop } from '../engine/transport';
import { useDialogs } from '../controls/dialogs';
import { isEnabled, runCommand, type Command } from './command';
import { isGlobalKey } from './key-names';

/** Keeps the desktop app's menu in step with the commands. */
export function bindNativeMenu(commands: Command[]): void {
  if (!desktop) return;
  desktop.onCommand((id) => {
    const command = commands.find((command) => command.id === id);
    if (command && useDialogs.getState().length === 0) runCommand(command);
  });

  let shown = '';
  const update = (state: State): void => {
    const flags = commands.map((command) => ({
      enabled: isEnabled(command, state),
      checked: command.checked?.(state),
    }));
    if (JSON.stringify(flags) === shown) return;
    shown = JSON.stringify(flags);
    const items = commands.map(({ id, label, menu, group, keys }, k) => {
      const accelerator = keys?.find(isGlobalKey)?.replace('Ctrl', 'CommandOrControl');
      return { id, label, menu, group, accelerator, ...flags[k] };
    });
    act('desktop.setMenu', items);
  };
  update(useEngine.getState());
  useEngine.subscribe(update);
}
