import { ArrowUp, File, Folder } from 'lucide-react';
import { useState, type MouseEvent, type ReactNode } from 'react';
import type { FileChoice } from '../../../shared/api/desktop';
import { baseName } from '../../../shared/binlog/part-name';
import { formatCount, formatSize } from '../../../shared/units';
import { call } from '../engine/call';
import { useReply } from '../engine/use-reply';
import { IconButton } from '../controls/Button';
import { confirm } from '../controls/confirm';
import { Dialog, useCloseDialog } from '../controls/Dialog';
import { ErrorNote } from '../controls/ErrorNote';
import { Field } from '../controls/Field';
import './file-chooser.css';

const ACTIONS = { file: 'Open', files: 'Open', folder: 'Choose this folder', save: 'Save' };

interface FileChooserProps {
  choice: FileChoice;
  onChosen(paths: string[]): void;
}

/** Browses the engine's disk, which a browser's own dialog cannot. */
export function FileChooser({
  choice: { kind, title, start, filters },
  onChosen,
}: FileChooserProps): ReactNode {
  const close = useCloseDialog();
  const [folder, setFolder] = useState(start);
  const [typed, setTyped] = useState(kind === 'save' ? baseName(start ?? '') : '');
  const [picked, setPicked] = useState<string[]>([]);
  const [showsAll, setShowsAll] = useState(false);
  const { value: listing, failure } = useReply('files.list', { folder });

  const extensions = filters?.flatMap(({ extensions }) =>
    extensions.map((extension) => `.${extension}`),
  );
  const isWanted = (name: string): boolean =>
    showsAll || (extensions?.some((end) => name.toLowerCase().endsWith(end)) ?? true);
  const entries =
    listing?.entries.filter(
      ({ name, isFolder }) => isFolder || (kind !== 'folder' && isWanted(name)),
    ) ?? [];
  const pathOf = (name: string): string =>
    /^([\\/]|[a-z]:)/i.test(name) || !listing
      ? name
      : listing.folder.replace(/[\\/]$/, '') + listing.separator + name;

  const enter = (path: string | undefined): void => {
    setFolder(path);
    setPicked([]);
    if (kind !== 'save') setTyped('');
  };
  const pick = (name: string, event: MouseEvent): void => {
    setTyped(kind === 'save' ? name : '');
    const names = entries.filter(({ isFolder }) => !isFolder).map(({ name }) => name);
    const [from, to] = [names.indexOf(picked.at(-1) ?? name), names.indexOf(name)].sort(
      (a, b) => a - b,
    );
    if (kind !== 'files') setPicked([name]);
    else if (event.shiftKey) setPicked([...new Set([...picked, ...names.slice(from, to + 1)])]);
    else
      setPicked(
        picked.includes(name) ? picked.filter((other) => other !== name) : [...picked, name],
      );
  };
  const submit = async (): Promise<boolean> => {
    const paths = (typed.trim() ? [typed.trim()] : kind === 'folder' ? [''] : picked).map(pathOf);
    if (kind === 'save') {
      const name = baseName(paths[0]);
      const { entries } = await call('files.list', { folder: paths[0] });
      const exists = entries.some((entry) => entry.name === name);
      if (exists && !(await confirm('Replace the file?', `${paths[0]} exists already.`, 'Replace')))
        return false;
    }
    onChosen(paths);
    return true;
  };
  const openAtOnce = (name: string): void => {
    onChosen([pathOf(name)]);
    close();
  };

  const allFiles = extensions && (
    <label className="row">
      <input type="checkbox" checked={showsAll} onChange={() => setShowsAll(!showsAll)} />
      Show all files
    </label>
  );
  const disabled = kind !== 'folder' && !typed.trim() && (kind === 'save' || picked.length === 0);
  return (
    <Dialog
      title={title}
      width={620}
      footer={allFiles}
      submit={{ label: ACTIONS[kind], run: submit, disabled }}
    >
      <Field label="Name or path">
        <input
          value={typed}
          spellCheck={false}
          onChange={(event) => setTyped(event.target.value)}
        />
      </Field>
      <div className="chooser">
        <div className="row chooser-place">
          <IconButton
            icon={ArrowUp}
            label="Parent folder"
            disabled={listing && !listing.parent}
            onClick={() => enter(listing?.parent)}
          />
          <span className="clip selectable">{listing?.folder}</span>
        </div>
        <div className="chooser-entries">
          <ErrorNote failure={failure} />
          {listing && entries.length === 0 && (
            <p className="empty">Nothing to choose here. Go up, or type a path.</p>
          )}
          {entries.map(({ name, isFolder, size }) => (
            <button
              key={name}
              type="button"
              className="row"
              aria-pressed={isFolder ? undefined : picked.includes(name)}
              onClick={(event) => (isFolder ? enter(pathOf(name)) : pick(name, event))}
              onDoubleClick={isFolder || kind === 'save' ? undefined : () => openAtOnce(name)}
            >
              {isFolder ? <Folder aria-hidden /> : <File aria-hidden />}
              <span className="grow clip">{name}</span>
              {!isFolder && <span className="muted figures">{formatSize(size)}</span>}
            </button>
          ))}
          {!!listing?.more && (
            <p className="muted">{formatCount(listing.more)} more are not listed. Type the name.</p>
          )}
        </div>
      </div>
    </Dialog>
  );
}
