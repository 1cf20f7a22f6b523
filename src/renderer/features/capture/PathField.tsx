import { FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FileChoice } from '../../../shared/api/desktop';
import { choose } from '../../kit/files/choose';
import { IconButton } from '../../kit/controls/Button';
import { showError } from '../../kit/controls/toasts';
import { TextField } from './DraftFields';

interface PathFieldProps {
  label: string;
  value: string;
  placeholder?: string;
  choice: FileChoice;
  span: number;
  onChange(path: string): void;
}

export function PathField({ choice, span, ...field }: PathFieldProps): ReactNode {
  const browse = (): void =>
    void choose(choice).then(([path]) => path && field.onChange(path), showError);
  return (
    <div className="path-field" style={{ gridColumn: `span ${span}` }}>
      <TextField {...field} />
      <IconButton look={undefined} icon={FolderOpen} label={choice.title} onClick={browse} />
    </div>
  );
}
