import { useState, type ReactNode } from 'react';
import { call } from '../engine/call';
import { Dialog } from '../ui/Dialog';
import { Choice } from './Choice';
import { announce, askOutput, pathBeside } from './outputs';
import { AS_SHOWN, ScopeFields } from './ScopeFields';

export function CutDialog(): ReactNode {
  const [scope, setScope] = useState(AS_SHOWN);
  const [rebase, setRebase] = useState(false);
  const run = async (): Promise<boolean> => {
    const output = await askOutput('Cut to a new log', pathBeside('-cut.binlog'));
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
