import { ChartLine, Columns3, Funnel } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TreeNode } from '../../../shared/profiles/field-tree';
import { act } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { plotSource } from '../plots/plot-source';
import { IconButton } from '../../kit/controls/Button';

/** What a field of the profile can become. A plot is of the record's own series: its `where`. */
export function FieldActions({
  node,
  where,
  tabIndex,
}: {
  node: TreeNode;
  where?: string;
  tabIndex: number;
}): ReactNode {
  const { path, filter } = node;
  const hasColumn = useEngine(({ query }) => query.columns.includes(path));
  if (filter === undefined) return null;
  return (
    <span className="field-actions">
      <IconButton
        small
        icon={Funnel}
        label={`Filter by ${path}`}
        title={`Filter: ${filter}`}
        tabIndex={tabIndex}
        onClick={() => act('filter.set', { filter })}
      />
      <IconButton
        small
        icon={Columns3}
        label={`Column for ${path}`}
        aria-pressed={hasColumn}
        tabIndex={tabIndex}
        onClick={() => act('columns.toggle', { path })}
      />
      {node.isNumeric && (
        <IconButton
          small
          icon={ChartLine}
          className="lasting"
          label={`Plot ${path}`}
          tabIndex={tabIndex}
          onClick={() => plotSource({ field: path, where })}
        />
      )}
    </span>
  );
}
