import { ChartLine, Columns3, Copy, Funnel, Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RecordDetails } from '../../../shared/api/view';
import type { TreeNode } from '../../../shared/profiles/field-tree';
import { copyText } from '../../kit/controls/copy-text';
import { MenuItem, MenuLine } from '../../kit/controls/Menu';
import { showError } from '../../kit/controls/toasts';
import { act } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { plotSource } from '../plots/plot-source';
import { definitionOf, deleteField, editField } from './edit-field';

interface FieldMenuItemsProps {
  record: RecordDetails;
  node: TreeNode;
  /** The record's own series. */
  where?: string;
}

export function FieldMenuItems({ record, node, where }: FieldMenuItemsProps): ReactNode {
  const { path, filter, text, isNumeric } = node;
  const hasColumn = useEngine(({ query }) => query.columns.includes(path));
  const isWritten = definitionOf(node) !== undefined;
  const isElement = node.name.startsWith('[');
  return (
    <>
      {isNumeric && (
        <MenuItem icon={ChartLine} onClick={() => plotSource({ field: path, where })}>
          Plot
        </MenuItem>
      )}
      {filter !== undefined && (
        <>
          <MenuItem icon={Funnel} onClick={() => act('filter.set', { filter })}>
            Filter by this value
          </MenuItem>
          <MenuItem icon={Columns3} onClick={() => act('columns.toggle', { path })}>
            {hasColumn ? 'Remove its column' : 'Add as a column'}
          </MenuItem>
          <MenuLine />
        </>
      )}
      {!node.children && !text.endsWith('…') && (
        <MenuItem icon={Copy} onClick={() => copyText(text, 'the value')}>
          Copy the value
        </MenuItem>
      )}
      <MenuItem icon={Copy} onClick={() => copyText(path, path)}>
        Copy the name
      </MenuItem>
      <MenuLine />
      <MenuItem
        icon={Pencil}
        keys="F2"
        disabled={!isWritten}
        onClick={() => editField(record, node).catch(showError)}
      >
        Edit or rename…
      </MenuItem>
      <MenuItem
        icon={Trash2}
        disabled={!isWritten || isElement}
        onClick={() => deleteField(record, node).catch(showError)}
      >
        Delete from the profile
      </MenuItem>
    </>
  );
}
