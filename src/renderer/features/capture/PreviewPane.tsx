import { Eye, EyeOff, WandSparkles } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { PreviewRow, PreviewStatus } from '../../../shared/capture/preview-status';
import type { SetupSource } from '../../../shared/capture/setup';
import { parseSetupDraft, type SetupDraft } from '../../../shared/capture/setup-draft';
import { sumCounts } from '../../../shared/capture/source-stream';
import { toFailure, type Failure } from '../../../shared/errors';
import { toHex, toPrintable } from '../../../shared/hex';
import { formatCount, formatSize, plural } from '../../../shared/units';
import { act, call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { Button } from '../../kit/controls/Button';
import { ErrorNote } from '../../kit/controls/ErrorNote';
import { Faults } from './Faults';
import { FramingGuesses } from './FramingGuesses';
import { LinkLight } from './LinkLight';
import { Recognition } from './Recognition';

/** The preview starts again once typing has rested this long. */
const SETTLE_MS = 250;

const isText = (bytes: Uint8Array): boolean =>
  bytes.every((byte) => (byte >= 0x20 && byte < 0x7f) || (byte >= 9 && byte <= 13));

function Row({ row: { id, name, size, head } }: { row: PreviewRow }): ReactNode {
  return (
    <li className={id === undefined ? 'missed' : undefined}>
      <span className="clip">{name ?? id ?? 'missed'}</span>
      <span className="muted">{formatCount(size)} B</span>
      <span className="clip">{isText(head) ? toPrintable(head) : toHex(head, ' ')}</span>
    </li>
  );
}

function Rows({ rows }: { rows: PreviewRow[] }): ReactNode {
  return (
    <ol className="preview-rows mono" aria-label="Latest frames">
      {rows.map((row) => (
        <Row key={row.n} row={row} />
      ))}
    </ol>
  );
}

function Results({ status: { devices, rows, failure } }: { status: PreviewStatus }): ReactNode {
  const counts = sumCounts(devices);
  const bytesRead = devices.reduce((sum, device) => sum + device.bytesRead, 0);
  const problem = failure ?? devices.find((device) => device.problem)?.problem;
  return (
    <>
      <div className="preview-counts figures">
        {devices.map((device) => (
          <LinkLight key={device.device} status={device} />
        ))}
        <p>
          <strong>{plural(counts.frames, 'frame')}</strong>
          <Faults counts={counts} />
        </p>
        <ErrorNote failure={problem} />
        {devices.map(({ device, warning }) => (
          <ErrorNote key={device} failure={warning ? { message: warning } : undefined} />
        ))}
      </div>
      {rows.length > 0 ? (
        <Rows rows={rows} />
      ) : (
        !problem && (
          <p className="empty">
            {bytesRead > 0
              ? `${formatSize(bytesRead)} read, and no frame has ended yet. Check the framing.`
              : 'Waiting for the first bytes.'}
          </p>
        )
      )}
    </>
  );
}

function sourcesOf(draft: SetupDraft): { sources?: SetupSource[]; failure?: Failure } {
  try {
    return parseSetupDraft(draft);
  } catch (error) {
    return { failure: toFailure(error) };
  }
}

interface PreviewPaneProps {
  draft: SetupDraft;
  isOn: boolean;
  onToggle(): void;
  /** Changes the draft, and keeps the preview on. */
  onChange(draft: SetupDraft): void;
}

export function PreviewPane({ draft, isOn, onToggle, onChange }: PreviewPaneProps): ReactNode {
  const status = useEngine((state) => state.capturePreview);
  const [refused, setRefused] = useState<Failure>();
  const [isGuessing, setGuessing] = useState(false);
  /** They stay after Stop, and while the form is incomplete. */
  const [lastRows, setLastRows] = useState<PreviewRow[]>([]);
  if (status?.rows.length && status.rows !== lastRows) setLastRows(status.rows);
  const { sources, failure } = sourcesOf(draft);
  const wanted = isOn && sources ? JSON.stringify(sources) : undefined;

  useEffect(() => {
    if (!wanted) return;
    const begin = (): void =>
      void call('capture.preview', { sources: JSON.parse(wanted) }).then(
        () => setRefused(undefined),
        (error) => setRefused(toFailure(error)),
      );
    const timer = setTimeout(begin, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      act('capture.preview', {});
    };
  }, [wanted]);

  const toggleGuessing = (): void => {
    setGuessing(!isGuessing);
    // Frames that have been cut or unstuffed are no longer what the device sent.
    const [source] = draft.sources;
    const isRaw = !source.profile && !source.framing;
    if (isGuessing || (isRaw && (isOn || lastRows.length > 0))) return;
    onChange({ ...draft, sources: [{ ...source, profile: '', framing: undefined }] });
  };

  return (
    <section className="preview" aria-label="Preview">
      <header className="row">
        <h3 className="grow">Preview</h3>
        {draft.sources.length === 1 && (
          <Button small icon={WandSparkles} aria-pressed={isGuessing} onClick={toggleGuessing}>
            Guess
          </Button>
        )}
        <Button small icon={isOn ? EyeOff : Eye} onClick={onToggle}>
          {isOn ? 'Stop preview' : 'Start preview'}
        </Button>
      </header>
      {!isOn && lastRows.length === 0 && (
        <p className="empty">
          Start the preview to see what the device sends, and to have its framing chosen. Nothing is
          written.
        </p>
      )}
      {isOn && (failure ?? refused) && (
        <div className="preview-counts">
          <ErrorNote failure={failure ?? refused} />
        </div>
      )}
      {wanted && !isGuessing && sources?.length === 1 && (
        <Recognition
          source={draft.sources[0]}
          status={status?.asked === sources[0].device ? status : undefined}
          onChange={(source) => onChange({ ...draft, sources: [source] })}
        />
      )}
      {isGuessing && (
        <FramingGuesses
          source={draft.sources[0]}
          onUse={(source) => {
            setGuessing(false);
            onChange({ ...draft, sources: [source] });
          }}
        />
      )}
      {wanted && status ? (
        <Results status={status} />
      ) : (
        lastRows.length > 0 && <Rows rows={lastRows} />
      )}
    </section>
  );
}
