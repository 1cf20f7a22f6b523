import { TriangleAlert } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { RecordDetails } from '../../shared/api/view';
import { guessedTree } from '../../shared/decode/field-tree';
import { runCommand } from '../commands/command';
import { CommandButton } from '../commands/CommandControls';
import { call } from '../engine/call';
import { useEngine } from '../engine/state';
import { useReply } from '../engine/use-reply';
import { useByteSelection } from '../inspector/byte-selection';
import { useCurrentRecord } from '../inspector/current-record';
import { sourceDrag } from '../plots/source-drag';
import { nameBytes } from '../profile/commands';
import { editProfileFile } from '../profile/profile-file';
import type { Feature, UserHeaderProps } from '../shell/feature';
import { ask } from '../ui/ask';
import { Button } from '../ui/Button';
import { Section } from '../ui/Section';
import { FieldActions } from './FieldActions';
import './fields.css';
import { FieldTreeView } from './FieldTreeView';

function addChunks({ n, id }: RecordDetails): Promise<void> {
  return ask({
    title: 'Add the chunks to the profile',
    label: 'Message',
    hint: `The name for all records of id ${id}. Rename the chunks, and correct their types, in the file.`,
    initial: `Message${id}`.replace('-', '_'),
    action: 'Add message',
    run: (messageName) =>
      editProfileFile((saveAs) => call('profile.addChunks', { n, messageName, saveAs })),
  });
}

function NoFields(): ReactNode {
  const hasProfile = useEngine(({ profile }) => profile !== null);
  const hasSelection = useByteSelection(({ selected }) => selected !== undefined);
  return (
    <div className="side-note fields-note">
      {hasSelection ? (
        <Button small icon={nameBytes.icon} onClick={() => runCommand(nameBytes)}>
          {nameBytes.label}
        </Button>
      ) : (
        `${hasProfile ? 'The profile has none for this id. Select' : 'Choose a profile, or select'} bytes to name them.`
      )}
    </div>
  );
}

function RecordFields(): ReactNode {
  const record = useCurrentRecord();
  const revision = useEngine(({ rows }) => rows.revision);
  const { value: tree, failure } = useReply('record.fields', { n: record.n }, revision);
  const error = failure?.message ?? tree?.error;
  return (
    <Section title="Fields" actions={<CommandButton small command={nameBytes} />}>
      {error && (
        <p className="side-note fields-error selectable">
          <TriangleAlert aria-hidden /> {error}
        </p>
      )}
      {tree?.guessedVersion && (
        <div className="side-note row">
          <span className="grow">
            Chunk stream, version {tree.guessedVersion}. Types are guessed.
          </span>
          <Button small onClick={() => addChunks(record)}>
            Add to profile…
          </Button>
        </div>
      )}
      {tree && (
        <FieldTreeView
          tree={tree}
          selection={useByteSelection}
          actions={(node, tabIndex) => <FieldActions node={node} tabIndex={tabIndex} />}
          dragProps={({ path, isNumeric }) => (isNumeric ? sourceDrag({ field: path }) : {})}
        />
      )}
      {tree === null && <NoFields />}
    </Section>
  );
}

function HeaderChunks({ bytes, selection }: UserHeaderProps): ReactNode {
  const tree = useMemo(() => guessedTree(bytes), [bytes]);
  if (!tree) return null;
  return (
    <div>
      <p className="muted">Chunk stream, version {tree.guessedVersion}. Types are guessed.</p>
      <FieldTreeView tree={tree} selection={selection} />
    </div>
  );
}

export const fieldsFeature: Feature = { Inspector: RecordFields, UserHeader: HeaderChunks };
