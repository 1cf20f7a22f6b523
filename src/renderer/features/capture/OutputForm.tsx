import type { ReactNode } from 'react';
import { FIRST_MISSED_ID } from '../../../shared/capture/setup';
import type { SetupDraft } from '../../../shared/capture/setup-draft';
import { useEngine } from '../../kit/engine/state';
import { TextField } from './DraftFields';
import { PathField } from './PathField';

interface OutputFormProps {
  draft: SetupDraft;
  onChange(draft: SetupDraft): void;
}

export function OutputForm({ draft, onChange }: OutputFormProps): ReactNode {
  const defaultFolder = useEngine(({ captureSetups }) => captureSetups.defaultFolder);
  const bind = (key: 'folder' | 'prefix' | `split${'Size' | 'Time' | 'Count'}` | 'userHeader') => ({
    value: draft[key],
    onChange: (value: string) => onChange({ ...draft, [key]: value }),
  });
  return (
    <div className="form-row output-form">
      <PathField
        label="Record into"
        span={9}
        placeholder={defaultFolder}
        choice={{ kind: 'folder', title: 'Choose a folder' }}
        {...bind('folder')}
      />
      <TextField label="Name prefix" span={3} placeholder="log_" {...bind('prefix')} />
      <TextField label="Split at size" span={3} placeholder="e.g. 500MB" {...bind('splitSize')} />
      <TextField label="Split at time" span={3} placeholder="e.g. 10min" {...bind('splitTime')} />
      <TextField
        label="Split at records"
        span={3}
        placeholder="e.g. 100000"
        {...bind('splitCount')}
      />
      <TextField label="User header" span={3} placeholder="hex bytes" {...bind('userHeader')} />
      <label className="row whole">
        <input
          type="checkbox"
          checked={draft.keepMissed}
          onChange={({ target }) => onChange({ ...draft, keepMissed: target.checked })}
        />
        Keep missed bytes{' '}
        <span className="muted">
          as id {FIRST_MISSED_ID}, so that a wrong framing loses nothing
        </span>
      </label>
    </div>
  );
}
