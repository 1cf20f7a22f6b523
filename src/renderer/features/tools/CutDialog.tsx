import { useState, type ReactNode } from 'react';
import { call } from '../../kit/engine/call';
import { chooseOutput, pathBeside } from '../../kit/files/choose';
import { Dialog } from '../../kit/controls/Dialog';
import { Choice } from './Choice';
import { announce } from './announce';
import { AS_SHOWN, ScopeFields } from './ScopeFields';

export function CutDialog(): ReactNode {
  const [scope, setScope] = useState(AS_SHOWN);
  const [rebase, setRebase] = useState(false);
  const run = async (): Promise<boolean> => {
    const output = await chooseOutput('Cut to a new log', pathBeside('-cut.binlog'));
    if (output) announce(call('tools.cut', { scope, rebase, output }));
    return output !== undefined;
  };
  return (
    <Dialog title="Cut to a new log" width={480} submit={{ label: 'Cut…', run }}>
      <ScopeFields scope={scope} onChange={setScope} />
      <fieldset className="tool-group">
        <legend>Times</legend>
        <Choice
          label="Start at zero"
          detail="count from the first record"
          checked={rebase}
          onChange={setRebase}
        />
      </fieldset>
    </Dialog>
  );
}
