import { Plus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { deviceString } from '../../../shared/capture/device-draft';
import {
  BLANK_SOURCE,
  commandsWithout,
  parseSetupDraft,
  withoutSource,
  type SetupDraft,
  type SourceDraft,
} from '../../../shared/capture/setup-draft';
import { plural } from '../../../shared/units';
import { call } from '../../kit/engine/call';
import { Button, IconButton } from '../../kit/controls/Button';
import { Dialog } from '../../kit/controls/Dialog';
import { SOURCE_KINDS } from './DeviceForm';
import { LongRunForm } from './LongRunForm';
import { OutputForm } from './OutputForm';
import { PreviewPane } from './PreviewPane';
import { SetupsMenu } from './SetupsMenu';
import { SourceForm } from './SourceForm';

const devicesOf = ({ sources }: SetupDraft): string =>
  sources.map(({ device }) => deviceString(device)).join('\n');

function Warnings({ warnings }: { warnings: string[] }): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <details className="connection-warnings">
      <summary>The configuration file has {plural(warnings.length, 'warning')}</summary>
      <ul className="muted selectable">
        {warnings.map((warning) => (
          <li key={warning}>{warning}</li>
        ))}
      </ul>
    </details>
  );
}

export function CaptureDialog({ initial }: { initial: SetupDraft }): ReactNode {
  const [draft, setDraft] = useState(initial);
  const [shown, setShown] = useState(0);
  const [warnings, setWarnings] = useState<string[]>([]);
  // A preview is of the devices that it was started for: half-typed addresses must not be opened.
  const [previewed, setPreviewed] = useState<string | undefined>('demo://');
  const { sources } = draft;
  const isPreviewing = previewed === devicesOf(draft);

  const setSources = (next: SourceDraft[], show = shown): void => {
    setDraft({ ...draft, sources: next });
    setShown(show);
  };
  const removeShown = (): void => {
    const commands = commandsWithout(draft.commands, shown);
    setDraft({ ...draft, sources: withoutSource(sources, shown), commands });
    setShown(Math.min(shown, sources.length - 2));
  };
  const load = (next: SetupDraft, nextWarnings: string[] = []): void => {
    setDraft(next);
    setShown(0);
    setWarnings(nextWarnings);
  };
  const start = (): Promise<void> => {
    const setup = parseSetupDraft(draft);
    setPreviewed(undefined);
    return call('capture.start', setup);
  };

  return (
    <Dialog
      title="Capture"
      width={980}
      submit={{ label: 'Start recording', run: start }}
      footer={<SetupsMenu draft={draft} onLoad={load} />}
    >
      <div className="capture-dialog">
        <div className="capture-form">
          <div className="source-tabs" role="group" aria-label="Devices">
            {sources.map(({ device }, k) => (
              <Button
                key={k}
                small
                look="quiet"
                aria-pressed={k === shown}
                onClick={() => setShown(k)}
              >
                {k + 1} · {SOURCE_KINDS[device.kind]}
              </Button>
            ))}
            <Button
              small
              look="quiet"
              icon={Plus}
              onClick={() => setSources([...sources, BLANK_SOURCE], sources.length)}
            >
              Add a device
            </Button>
            <span className="grow" />
            {sources.length > 1 && (
              <IconButton
                small
                icon={Trash2}
                label={`Remove device ${shown + 1}`}
                onClick={removeShown}
              />
            )}
          </div>
          <Warnings warnings={warnings} />
          <SourceForm
            draft={sources[shown]}
            index={shown}
            onChange={(source) => setSources(sources.with(shown, source))}
          />
          <OutputForm draft={draft} onChange={setDraft} />
          <LongRunForm draft={draft} onChange={setDraft} />
        </div>
        <PreviewPane
          draft={draft}
          isOn={isPreviewing}
          onChange={(next) => {
            setDraft(next);
            setPreviewed(devicesOf(next));
          }}
          onToggle={() => setPreviewed(isPreviewing ? undefined : devicesOf(draft))}
        />
      </div>
    </Dialog>
  );
}
