import type { ReactNode } from 'react';
import { CommandItems } from '../../../kit/commands/CommandControls';
import { Menu } from '../../../kit/controls/Menu';
import { TIME_COMMANDS } from './commands';
import { useRecords } from './store';

const HEADINGS = { timeline: 'Time', wall: 'Time of day', reference: 'Relative' };

export function TimeHeading(): ReactNode {
  const heading = useRecords(({ timeMode }) => HEADINGS[timeMode.kind]);
  return (
    <Menu small label={heading}>
      <CommandItems commands={TIME_COMMANDS} />
    </Menu>
  );
}
