import { Redo2, Undo2 } from 'lucide-react';
import { WORKSPACE_SUFFIX } from '../../../shared/api/workspace';
import { hasLog, type Command } from '../../kit/commands/command';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { choose, chooseOutput, pathBeside } from '../../kit/files/choose';
import type { Feature } from '../../kit/feature/feature';
import { showToast } from '../../kit/controls/toasts';

const FILTERS = [{ name: 'Logdeck workspaces', extensions: ['json'] }];

async function save(): Promise<void> {
  const output = await chooseOutput('Save the workspace', pathBeside(WORKSPACE_SUFFIX), FILTERS);
  if (!output) return;
  await call('workspace.save', output);
  const tip = 'It holds the marks, profile, filter, plots and layout. Send it along with the log.';
  showToast({ kind: 'info', message: `Saved the workspace to ${output.file}.`, tip });
}

async function open(): Promise<void> {
  const [file] = await choose({ kind: 'file', title: 'Open a workspace', filters: FILTERS });
  if (file) await call('workspace.open', { file });
}

function historyCommand(
  step: 'undo' | 'redo',
  done: string,
  more: Pick<Command, 'label' | 'icon' | 'keys'>,
): Command {
  return {
    id: `history.${step}`,
    menu: 'Edit',
    group: 0,
    ...more,
    enabled: ({ history }) => history[step] !== undefined,
    async run() {
      const what = useEngine.getState().history[step];
      await call(`history.${step}`);
      showToast({ kind: 'info', message: `${done} a change to the ${what}.`, isOfLog: true });
    },
  };
}

const inFileMenu = { menu: 'File', group: 30, enabled: hasLog } as const;

export const workspaceFeature: Feature = {
  commands: [
    historyCommand('undo', 'Undid', { label: 'Undo', icon: Undo2, keys: ['Ctrl+Z'] }),
    historyCommand('redo', 'Redid', {
      label: 'Redo',
      icon: Redo2,
      keys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
    }),
    { ...inFileMenu, id: 'workspace.open', label: 'Open a workspace…', run: open },
    {
      ...inFileMenu,
      id: 'workspace.save',
      label: 'Save the workspace…',
      keys: ['Ctrl+S'],
      run: save,
    },
  ],
};
