import { Bookmark, FileInput, Save, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  parseSetupDraft,
  setupDraft,
  sourceDraft,
  type SetupDraft,
} from '../../../shared/capture/setup-draft';
import { LogdeckError } from '../../../shared/errors';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { choose } from '../../kit/files/choose';
import { ask } from '../../kit/controls/ask';
import { confirm } from '../../kit/controls/confirm';
import { Menu, MenuItem, MenuLine } from '../../kit/controls/Menu';
import { showError } from '../../kit/controls/toasts';
import { readConnection } from './read-connection';

interface SetupsMenuProps {
  draft: SetupDraft;
  /** `warnings` are those of a configuration file. */
  onLoad(draft: SetupDraft, warnings?: string[]): void;
}

export function SetupsMenu({ draft, onLoad }: SetupsMenuProps): ReactNode {
  const saved = useEngine(({ captureSetups }) => captureSetups.saved);
  const [name, setName] = useState<string>();

  async function save(): Promise<void> {
    const setup = parseSetupDraft(draft);
    await ask({
      title: 'Save the set-up',
      label: 'Name',
      hint: 'A set-up of the same name is replaced.',
      initial: name,
      action: 'Save',
      async run(typed) {
        if (!typed.trim()) throw new LogdeckError('usage', 'A set-up needs a name.');
        await call('capture.saveSetup', { name: typed, setup });
        setName(typed.trim());
      },
    });
  }

  async function remove(name: string): Promise<void> {
    if (!(await confirm('Delete the set-up', `Delete "${name}"? Recordings are kept.`, 'Delete')))
      return;
    await call('capture.deleteSetup', { name });
    setName(undefined);
  }

  async function loadConnection(): Promise<void> {
    const [file] = await choose({ kind: 'file', title: 'Read a PIP configuration file' });
    const connection = file && (await readConnection(file));
    if (!connection) return;
    const { sources, warnings } = connection;
    onLoad({ ...draft, sources: sources.map(sourceDraft) }, warnings);
    setName(undefined);
  }

  return (
    <Menu label="Set-ups" text={name ?? 'Set-ups'} icon={Bookmark} side="top">
      {saved.map((entry) => (
        <MenuItem
          key={entry.name}
          checked={entry.name === name}
          onClick={() => {
            setName(entry.name);
            onLoad(setupDraft(entry.setup));
          }}
        >
          {entry.name}
        </MenuItem>
      ))}
      {saved.length > 0 && <MenuLine />}
      <MenuItem icon={Save} onClick={() => void save().catch(showError)}>
        Save this set-up…
      </MenuItem>
      {name !== undefined && (
        <MenuItem icon={Trash2} onClick={() => void remove(name).catch(showError)}>
          Delete “{name}”…
        </MenuItem>
      )}
      <MenuItem icon={FileInput} onClick={() => void loadConnection().catch(showError)}>
        Read a PIP configuration file…
      </MenuItem>
    </Menu>
  );
}
