import { WORKSPACE_SUFFIX } from '../../../shared/api/workspace';
import { hasLog } from '../../kit/commands/command';
import { call } from '../../kit/engine/call';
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

const inFileMenu = { menu: 'File', group: 30, enabled: hasLog } as const;

export const workspaceFeature: Feature = {
  commands: [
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
