import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandItems } from '../../../kit/commands/CommandControls';
import { MenuItem, MenuLine } from '../../../kit/controls/Menu';
import { act } from '../../../kit/engine/call';
import { useEngine } from '../../../kit/engine/state';
import { useCommands } from '../../../kit/feature/Slot';

export function ColumnMenuItems(): ReactNode {
  const columns = useEngine(({ query }) => query.columns);
  return (
    <>
      <CommandItems commands={useCommands('columns.add')} />
      {columns.length > 0 && <MenuLine />}
      {columns.map((path) => (
        <MenuItem key={path} icon={X} onClick={() => act('columns.toggle', { path })}>
          Remove the column {path}
        </MenuItem>
      ))}
    </>
  );
}
