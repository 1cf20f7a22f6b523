import type { ReactNode } from 'react';
import type { Row } from '../../../../shared/api/view';
import { CommandItems } from '../../../kit/commands/CommandControls';
import { MenuLine } from '../../../kit/controls/Menu';
import { useCommands } from '../../../kit/feature/Slot';
import { IdMenuItems } from '../ids/IdMenuItems';
import { COPY_COMMANDS } from './commands';

/** For the selected rows, and for `row`, which is the playhead's unless several are selected. */
export function RowMenuItems({ row, isAlone }: { row: Row; isAlone: boolean }): ReactNode {
  const atPlayhead = useCommands('marks.add', 'range.start', 'range.end', 'time.reference');
  return (
    <>
      <CommandItems commands={COPY_COMMANDS} />
      <MenuLine />
      <IdMenuItems label={row} />
      {isAlone && <MenuLine />}
      {isAlone && <CommandItems commands={atPlayhead} />}
    </>
  );
}
