import type { ReactNode } from 'react';
import type { RecordDetails } from '../../../shared/api/view';
import { parsePath } from '../../../shared/fields/field-path';
import {
  BINARY_TYPES,
  COLUMN_TYPES,
  widthOf,
  type FieldType,
} from '../../../shared/fields/field-types';
import type { Field } from '../../../shared/formats/struct/field';
import { fieldTrail } from '../../../shared/profiles/field-trail';
import type { TreeNode } from '../../../shared/profiles/field-tree';
import { ask } from '../../kit/controls/ask';
import { Dialog } from '../../kit/controls/Dialog';
import { showDialog } from '../../kit/controls/dialogs';
import { showToast } from '../../kit/controls/toasts';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { preview, useFieldForm } from '../profiles/field-form';
import { editProfileFile, useEditNote } from '../profiles/profile-file';
import { useBytes } from '../view/inspector/use-bytes';

const PREVIEW_BYTES = 256;

/** How the profile writes a field, if it does. */
export function definitionOf({ path }: TreeNode): Field | undefined {
  const { profile } = useEngine.getState();
  return profile ? fieldTrail(profile.content, parsePath(path) ?? [])?.at(-1)?.field : undefined;
}

interface EditFieldProps {
  record: RecordDetails;
  /** One value: of an array, an element. */
  node: TreeNode;
  field: Field & { type: FieldType };
  types: FieldType[];
  /** Whether it is a column of text, whose bytes say nothing of its type. */
  isColumn: boolean;
}

function EditField({ record, node, field: was, types, isColumn }: EditFieldProps): ReactNode {
  const bytes = useBytes(record, node.start, PREVIEW_BYTES);
  const read = ({ type, scale }: Pick<Field, 'type' | 'scale'>): string => {
    const count = type === 'text' || type === 'bytes' ? node.end - node.start : undefined;
    const kept = /^[ui]\d/.test(type!)
      ? { bits: was.bits, add: was.add }
      : /^f\d/.test(type!) && { add: was.add };
    return preview({ name: 'value', type, scale, count, ...kept }, bytes);
  };
  const { name, type, scale, unit } = was;
  const { field, check, inputs } = useFieldForm(
    { name, type, scale, unit },
    types,
    isColumn ? undefined : (type) => read({ type }),
  );
  const run = (): Promise<boolean> => {
    check();
    return editProfileFile((saveAs) =>
      call('fields.change', { n: record.n, path: node.path, ...field, saveAs }),
    );
  };
  const width = widthOf(field.type) ?? node.end - node.start;
  return (
    <Dialog
      title={`Edit ${was.name}`}
      width={480}
      submit={{ label: 'Save', run, disabled: !field.name }}
      footer={<span className="muted clip">{useEditNote()}</span>}
    >
      {inputs}
      {!isColumn && (
        <div className="value-preview">
          <span className="muted clip">Was {node.text}</span>
          <output className="clip figures" aria-label="Value">
            {read(field)} <span className="muted">{field.unit}</span>
          </output>
        </div>
      )}
      {!isColumn && width !== node.end - node.start && (
        <p className="muted">
          This type has another size, so the fields that follow on move with it.
        </p>
      )}
    </Dialog>
  );
}

export async function editField(record: RecordDetails, pointed: TreeNode): Promise<void> {
  const field = definitionOf(pointed);
  if (!field) return;
  const { type } = field;
  const node = pointed.children?.[0]?.name === '[0]' ? pointed.children[0] : pointed;
  if (!type) {
    const run = (name: string): Promise<boolean> =>
      editProfileFile((saveAs) =>
        call('fields.change', { n: record.n, path: node.path, name: name.trim(), saveAs }),
      );
    return ask({
      title: `Rename ${field.name}`,
      label: 'Name',
      initial: field.name,
      action: 'Save',
      run,
    });
  }
  const [message] = parsePath(node.path)!;
  const { messages = [] } = useEngine.getState().profile?.content ?? {};
  const isColumn = messages.some(
    ({ name, separator }) => name === message && separator !== undefined,
  );
  const { start, end } = node;
  const likely = isColumn ? [] : await call('fields.likelyTypes', { id: record.id, start, end });
  const sameSize = BINARY_TYPES.filter((other) => widthOf(other) === end - start);
  const types = [
    ...new Set<FieldType>([
      ...likely,
      type,
      ...(isColumn ? COLUMN_TYPES : [...sameSize, ...BINARY_TYPES]),
    ]),
  ];
  return showDialog(
    <EditField
      record={record}
      node={node}
      field={{ ...field, type }}
      types={types}
      isColumn={isColumn}
    />,
  );
}

export async function deleteField({ n }: RecordDetails, { path }: TreeNode): Promise<void> {
  if (!(await editProfileFile((saveAs) => call('fields.remove', { n, path, saveAs })))) return;
  showToast({ kind: 'info', message: `Deleted ${path}. Undo brings it back.`, isOfLog: true });
}
