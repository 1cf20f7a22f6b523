import { FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { choose } from '../../kit/files/choose';
import { IconButton } from '../../kit/controls/Button';
import { Field } from '../../kit/controls/Field';
import { showError } from '../../kit/controls/toasts';

interface PathFieldProps {
  label: string;
  kind: 'files' | 'folder';
  value: string;
  placeholder?: string;
  hint?: ReactNode;
  onChange(path: string): void;
}

export function PathField({ label, kind, hint, onChange, ...input }: PathFieldProps): ReactNode {
  const title = `Choose the ${label.toLowerCase()}`;
  const browse = async (): Promise<void> => {
    const [path] = await choose({ kind, title, start: input.value || undefined });
    if (path) onChange(path);
  };
  return (
    <div className="share-path">
      <Field label={label} hint={hint}>
        <input {...input} spellCheck={false} onChange={(event) => onChange(event.target.value)} />
      </Field>
      <IconButton label={title} icon={FolderOpen} onClick={() => browse().catch(showError)} />
    </div>
  );
}
