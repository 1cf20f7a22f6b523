import { Fragment, type ReactNode } from 'react';
import { useEngine } from '../engine/state';
import { IconButton, type ButtonProps } from '../controls/Button';
import { MenuItem, MenuLine } from '../controls/Menu';
import { isEnabled, runCommand, type Command } from './command';
import { showKeys } from './key-names';

function useFlags(command: Command): { disabled: boolean; checked?: boolean } {
  return {
    disabled: useEngine((state) => !isEnabled(command, state)),
    checked: useEngine((state) => command.checked?.(state)),
  };
}

/** A command's icon as a button, with its key in the tooltip. */
export function CommandButton({ command, ...rest }: ButtonProps & { command: Command }): ReactNode {
  const { disabled, checked } = useFlags(command);
  const { label, icon, keys } = command;
  return (
    <IconButton
      label={label}
      title={keys ? `${label} (${showKeys(keys[0])})` : label}
      icon={icon}
      disabled={disabled}
      aria-pressed={checked}
      onClick={() => runCommand(command)}
      {...rest}
    />
  );
}

function CommandItem({ command }: { command: Command }): ReactNode {
  const { label, icon, keys } = command;
  return (
    <MenuItem
      icon={icon}
      keys={keys && showKeys(keys[0])}
      onClick={() => runCommand(command)}
      {...useFlags(command)}
    >
      {label}
    </MenuItem>
  );
}

/** Commands as the items of a `<Menu>`, with a line between groups. */
export function CommandItems({ commands }: { commands: Command[] }): ReactNode {
  return commands.map((command, k) => (
    <Fragment key={command.id}>
      {k > 0 &&
        (commands[k - 1].group !== command.group || commands[k - 1].menu !== command.menu) && (
          <MenuLine />
        )}
      <CommandItem command={command} />
    </Fragment>
  ));
}
