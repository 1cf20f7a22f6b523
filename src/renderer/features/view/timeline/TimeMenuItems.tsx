import type { ReactNode } from 'react';
import { CommandItems } from '../../../kit/commands/CommandControls';
import { useCommands } from '../../../kit/feature/Slot';
import { TIMELINE_COMMANDS } from './commands';

/** For a right-click on anything that `attachGestures` serves, which has put the playhead there. */
export function TimeMenuItems(): ReactNode {
  const { rangeStart, rangeEnd, rangeClear, zoomIn, zoomRange, zoomAll } = TIMELINE_COMMANDS;
  const mark = useCommands('marks.add');
  return (
    <CommandItems
      commands={[...mark, rangeStart, rangeEnd, rangeClear, zoomIn, zoomRange, zoomAll]}
    />
  );
}
