import { useState, type ReactNode } from 'react';
import { Dialog } from '../../kit/controls/Dialog';
import { call } from '../../kit/engine/call';
import { showView } from '../../kit/feature/dock';
import { FormulaField } from './FormulaField';

export function ColumnDialog(): ReactNode {
  const [text, setText] = useState('');
  const run = async (): Promise<void> => {
    await call('columns.add', { text });
    showView('records');
  };
  return (
    <Dialog title="Add a column" width={520} submit={{ label: 'Add', run, disabled: !text.trim() }}>
      <FormulaField
        label="Field or formula"
        hint="Such as Nav.speed, deg(Nav.yaw - Cmd.yaw) or diff(data[0]). Tab completes."
        text={text}
        onChange={setText}
      />
    </Dialog>
  );
}
