import { useDialogs } from '../controls/dialogs';
import { isStrayKey, keepKeysInDialogs } from '../controls/keep-keys-in-dialogs';
import { isEnabled, runCommand, type Command } from './command';
import { isGlobalKey, keyName } from './key-names';

const TAKES_ALL_KEYS = 'input:not([type=checkbox]), textarea, select, [role=menu], [role=listbox]';
const TAKES_SPACE = 'button, summary, [type=checkbox]';

/** Runs commands by their keys, unless the focused control needs the key. Returns the undoing. */
export function bindKeys(commands: Command[]): () => void {
  const controller = new AbortController();
  const { signal } = controller;
  keepKeysInDialogs(signal);
  // Space plays after a button was clicked, and presses a button that was reached by Tab.
  let usesPointer = false;
  addEventListener('pointerdown', () => (usesPointer = true), { signal, capture: true });

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Tab') usesPointer = false;
    if (event.defaultPrevented || event.isComposing || useDialogs.getState().length > 0) return;
    if (isStrayKey(event)) return;
    const name = keyName(event);
    const target = event.target as Element;
    if (!isGlobalKey(name) && target.closest(TAKES_ALL_KEYS)) return;
    if (name === 'Space' && !usesPointer && target.closest(TAKES_SPACE)) return;
    if (name === 'Ctrl+C' && getSelection()?.toString()) return;
    const command = commands.find((command) => command.keys?.includes(name) && isEnabled(command));
    if (!command) return;
    event.preventDefault();
    if (name === 'Space' && target instanceof HTMLElement && target.closest(TAKES_SPACE))
      target.blur();
    runCommand(command);
  };
  addEventListener('keydown', onKeyDown, { signal });
  return () => controller.abort();
}
