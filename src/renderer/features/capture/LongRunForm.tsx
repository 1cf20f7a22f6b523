import { Plus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { SEND_FORMATS, type SendFormat } from '../../../shared/capture/parse-send';
import { BLANK_COMMAND, MAX_COMMANDS, type SetupCommand } from '../../../shared/capture/setup';
import type { SetupDraft } from '../../../shared/capture/setup-draft';
import { plural } from '../../../shared/units';
import { Button, IconButton } from '../../kit/controls/Button';
import { ChoiceField, TextField } from './DraftFields';

interface FormProps {
  draft: SetupDraft;
  onChange(draft: SetupDraft): void;
}

type TextKey =
  'keepParts' | 'keepSize' | 'trigger' | 'before' | 'after' | 'sentId' | 'reopenInterval';

const FORMATS = Object.fromEntries(
  Object.entries(SEND_FORMATS).map(([format, { label }]) => [format, label]),
);
const ON_A_MATCH = { keep: 'Keep around it', alert: 'Only alert' };

/** A group that is folded away until it is wanted, and then says in its heading what is set. */
function Fold(props: {
  title: string;
  gist: string;
  unset?: string;
  children: ReactNode;
}): ReactNode {
  const [startsOpen] = useState(props.gist !== '');
  return (
    <details className="long-run" open={startsOpen}>
      <summary>
        {props.title} <span className="muted">{props.gist || (props.unset ?? 'off')}</span>
      </summary>
      <div className="form-row">{props.children}</div>
    </details>
  );
}

function CommandRow({ draft, onChange, index }: FormProps & { index: number }): ReactNode {
  const { commands, sources } = draft;
  const command = commands[index];
  const set = (changes: Partial<SetupCommand>): void =>
    onChange({ ...draft, commands: commands.with(index, { ...command, ...changes }) });
  const bind = (key: 'name' | 'text' | 'every') => ({
    value: command[key],
    onChange: (value: string) => set({ [key]: value }),
  });
  const hasChoice = sources.length > 1;
  return (
    <div className="whole command-row" role="group" aria-label={`Command ${index + 1}`}>
      <div className="form-row">
        <TextField label="Button" span={hasChoice ? 2 : 3} placeholder="Name" {...bind('name')} />
        <TextField label="Sends" span={hasChoice ? 3 : 4} className="mono" {...bind('text')} />
        <ChoiceField
          label="As"
          span={3}
          options={FORMATS}
          value={command.format}
          onChange={(format) => set({ format: format as SendFormat })}
        />
        {hasChoice && (
          <ChoiceField
            label="To device"
            span={2}
            options={sources.map((_, k) => k + 1)}
            value={String(command.source + 1)}
            onChange={(device) => set({ source: Number(device) - 1 })}
          />
        )}
        <TextField label="Every" span={2} placeholder="e.g. 1s" {...bind('every')} />
      </div>
      <IconButton
        icon={Trash2}
        label={`Remove command ${index + 1}`}
        onClick={() => onChange({ ...draft, commands: commands.filter((_, k) => k !== index) })}
      />
    </div>
  );
}

export function LongRunForm({ draft, onChange }: FormProps): ReactNode {
  const { keepParts, keepSize, trigger, alertOnly, commands, sentId } = draft;
  const bind = (key: TextKey) => ({
    value: draft[key],
    onChange: (value: string) => onChange({ ...draft, [key]: value }),
  });
  const gist = (...pieces: (string | false)[]): string => pieces.filter(Boolean).join(', ');
  return (
    <div>
      <Fold title="Ring" gist={gist(keepParts && `${keepParts} parts`, keepSize)}>
        <TextField label="Keep parts" span={3} placeholder="e.g. 48" {...bind('keepParts')} />
        <TextField label="Keep size" span={3} placeholder="e.g. 20GB" {...bind('keepSize')} />
        <p className="muted ring-note">This recording deletes its own oldest parts.</p>
        <label className="row whole">
          <input
            type="checkbox"
            checked={draft.ringEarlier}
            onChange={({ target }) => onChange({ ...draft, ringEarlier: target.checked })}
          />
          Also those of earlier runs <span className="muted">in this folder, with this prefix</span>
        </label>
      </Fold>
      <Fold title="Trigger" gist={trigger}>
        <TextField
          label="Trigger filter"
          span={alertOnly ? 9 : 5}
          className="mono"
          placeholder="e.g. NAV_PVT.numSV < 6"
          {...bind('trigger')}
        />
        <ChoiceField
          label="On a match"
          span={3}
          options={ON_A_MATCH}
          value={alertOnly ? 'alert' : 'keep'}
          onChange={(choice) => onChange({ ...draft, alertOnly: choice === 'alert' })}
        />
        {!alertOnly && (
          <>
            <TextField label="Before" span={2} placeholder="e.g. 10s" {...bind('before')} />
            <TextField label="After" span={2} placeholder="e.g. 5s" {...bind('after')} />
          </>
        )}
      </Fold>
      <Fold
        title="Sending"
        gist={gist(
          commands.length > 0 && plural(commands.length, 'command'),
          sentId && `recorded as id ${sentId}`,
        )}
      >
        {commands.map((_, k) => (
          <CommandRow key={k} draft={draft} onChange={onChange} index={k} />
        ))}
        <TextField
          label="Record what is sent as id"
          span={4}
          placeholder="not recorded"
          {...bind('sentId')}
        />
        <div className="beside">
          <Button
            icon={Plus}
            disabled={commands.length >= MAX_COMMANDS}
            onClick={() => onChange({ ...draft, commands: [...commands, BLANK_COMMAND] })}
          >
            Add a command
          </Button>
        </div>
      </Fold>
      <Fold
        title="Lost devices"
        gist={draft.reopenInterval && `tried every ${draft.reopenInterval}`}
        unset="tried every second"
      >
        <TextField label="Try again every" span={3} placeholder="1s" {...bind('reopenInterval')} />
      </Fold>
    </div>
  );
}
