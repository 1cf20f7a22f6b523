import type { ReactNode } from 'react';
import type { KeyChoice } from '../../../shared/api/sharing';
import { useReply } from '../../kit/engine/use-reply';
import { PathField } from './PathField';

interface KeyFieldProps {
  choice: KeyChoice;
  onChange(changes: Partial<KeyChoice>): void;
}

/** The private key with which this side proves itself, and what the other side needs of it. */
export function KeyField({ choice: { key, allowWeakRsa }, onChange }: KeyFieldProps): ReactNode {
  const { value, failure } = useReply('remote.key', { key, allowWeakRsa });
  const hint = (
    <span className="share-key-hint selectable">
      {failure && <span className="error-note">{failure.message}</span>}
      {value && <span className="mono">{value.fingerprint}</span>}
      {value?.publicFile && <span>Its public half, to hand out: {value.publicFile}</span>}
    </span>
  );
  return (
    <>
      <PathField
        label="Private key"
        kind="files"
        value={key}
        placeholder="This Logdeck's own"
        hint={hint}
        onChange={(path) => onChange({ key: path })}
      />
      <label className="row">
        <input
          type="checkbox"
          checked={allowWeakRsa}
          onChange={(event) => onChange({ allowWeakRsa: event.target.checked })}
        />
        Allow weak RSA keys, of 1,024 to 2,047 bits
      </label>
    </>
  );
}
