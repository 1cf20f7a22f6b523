import type { ReactNode } from 'react';
import { baseName } from '../../../shared/binlog/part-name';
import type { DeviceDraft } from '../../../shared/capture/device-draft';
import { framingDraft } from '../../../shared/capture/framing-draft';
import type { SourceDraft } from '../../../shared/capture/setup-draft';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { choose } from '../../kit/files/choose';
import { showError } from '../../kit/controls/toasts';
import { PROFILE_FILTER } from '../profiles/profile-file';
import { DeviceForm } from './DeviceForm';
import { ChoiceField, TextField } from './DraftFields';
import { FramingForm } from './FramingForm';

/** The kinds of device that speak one protocol only. */
const OWN_PROFILES: Partial<Record<DeviceDraft['kind'], string>> = { demo: 'ubx', slcan: 'can' };

// No file has such a name.
const BY_FILE = '<file>';
const BY_FORM = '<form>';

interface SourceFormProps {
  draft: SourceDraft;
  /** Its place among the sources, from 0. */
  index: number;
  onChange(draft: SourceDraft): void;
}

export function SourceForm({ draft, index, onChange }: SourceFormProps): ReactNode {
  const { profile, framing, after } = draft;
  const choices = useEngine((state) => state.profileChoices);
  const change = (changes: Partial<SourceDraft>): void => onChange({ ...draft, ...changes });

  const setDevice = (device: DeviceDraft): void => {
    const own = device.kind === draft.device.kind ? undefined : OWN_PROFILES[device.kind];
    change(own ? { device, profile: own, framing: undefined } : { device });
  };

  async function pickFraming(choice: string): Promise<void> {
    if (choice === BY_FORM) {
      const start = profile ? await call('capture.framingOf', { profile }) : undefined;
      return change({ framing: framingDraft(start ?? { mode: 'delimiter', delimiter: '0A' }) });
    }
    const filters = [PROFILE_FILTER];
    const chosen =
      choice === BY_FILE
        ? await choose({ kind: 'file', title: 'Choose a profile', filters })
        : [choice];
    if (chosen.length > 0) change({ profile: chosen[0], framing: undefined });
  }

  const known = choices.map(({ source, title, isBuiltIn, description }) => [
    source,
    isBuiltIn ? `${title}: ${description}` : title,
  ]);
  const options = {
    '': 'None: each read is a record',
    ...Object.fromEntries(known),
    ...(profile &&
      !choices.some(({ source }) => source === profile) && { [profile]: baseName(profile) }),
    [BY_FILE]: 'From a profile file…',
    [BY_FORM]: 'Custom',
  };
  return (
    <>
      {after === undefined ? (
        <DeviceForm role="source" draft={draft.device} onChange={setDevice} />
      ) : (
        <p className="muted">Reads the frames of device {after + 1}.</p>
      )}
      <div className="form-row">
        <ChoiceField
          label="Framing"
          span={8}
          options={options}
          value={framing ? BY_FORM : profile}
          onChange={(choice) => void pickFraming(choice).catch(showError)}
        />
        <TextField
          label="Id"
          span={2}
          title="For frames that hold no id"
          placeholder={String(index + 1)}
          value={draft.id}
          onChange={(id) => change({ id })}
        />
        <TextField
          label="Id offset"
          span={2}
          title="Added to the ids that frames hold"
          placeholder="0"
          value={draft.idOffset}
          onChange={(idOffset) => change({ idOffset })}
        />
      </div>
      {framing && <FramingForm draft={framing} onChange={(next) => change({ framing: next })} />}
    </>
  );
}
