import { TriangleAlert } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { RecordDetails } from '../../../shared/api/view';
import { guessedTree } from '../../../shared/profiles/field-tree';
import { runCommand } from '../../kit/commands/command';
import { CommandButton } from '../../kit/commands/CommandControls';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { useReply } from '../../kit/engine/use-reply';
import { useByteSelection } from '../../kit/feature/byte-selection';
import { useCurrentRecord } from '../view/inspector/current-record';
import { sourceDrag } from '../plots/source-drag';
import { guessFields } from '../guess/guess-fields';
import { nameBytes } from '../profiles/commands';
import { editProfileFile } from '../profiles/profile-file';
import type { Feature, UserHeaderProps } from '../../kit/feature/feature';
import { ask } from '../../kit/controls/ask';
import { Button } from '../../kit/controls/Button';
import { Section } from '../../kit/controls/Section';
import { showContextMenu } from '../../kit/controls/ContextMenu';
import { showError } from '../../kit/controls/toasts';
import { editField } from './edit-field';
import { FieldMenuItems } from './FieldMenuItems';
import { FieldActions } from './FieldActions';
import './fields.css';
import { FieldTreeView } from './FieldTreeView';
import { GroupTable, isTable } from './GroupTable';

function addChunks({ n, id }: RecordDetails): Promise<void> {
  return ask({
    title: 'Add the chunks to the profile',
    label: 'Message',
    hint: `The name for all records of id ${id}. Double-click a chunk then, to name it or correct its type.`,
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
    <Section
      title="Fields"
      actions={
        <>
          <CommandButton small command={guessFields} />
          <CommandButton small command={nameBytes} />
        </>
      }
    >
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
          actions={(node, tabIndex) => (
            <FieldActions node={node} where={tree.where} tabIndex={tabIndex} />
          )}
          rowProps={(node) => ({
            ...(node.isNumeric && sourceDrag({ field: node.path, where: tree.where })),
            onContextMenu: (event) =>
              showContextMenu(
                event,
                node.name,
                <FieldMenuItems record={record} node={node} where={tree.where} />,
              ),
          })}
          onEdit={(node) => editField(record, node).catch(showError)}
        />
      )}
      {tree?.nodes.filter(isTable).map((node) => (
        <GroupTable key={node.path} node={node} />
      ))}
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
