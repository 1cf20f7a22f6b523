import { useState, type ReactNode } from 'react';
import type { TreeNode } from '../../../shared/profiles/field-tree';
import { formatCount } from '../../../shared/units';
import './fields.css';

const MOST_ROWS = 200;

/** Whether a field is an array of groups, such as a receiver's satellites. */
export const isTable = ({ children: [first] = [] }: TreeNode): boolean =>
  first?.name === '[0]' && first.children !== undefined;

const cellOf = (row: TreeNode, column: string): TreeNode | undefined =>
  row.children?.find(({ name }) => name === column);

/** A row for each group. It can be narrowed to those with a flag set, such as the satellites in use. */
export function GroupTable({ node: { name, children: all = [] } }: { node: TreeNode }): ReactNode {
  const [flag, setFlag] = useState('');
  const columns = all[0].children ?? [];
  const flags = columns.filter(({ text, isNumeric }) => isNumeric && /^(true|false)$/.test(text));
  const withFlag = (column: string) => all.filter((row) => cellOf(row, column)?.text === 'true');
  const rows = flag ? withFlag(flag) : all;
  return (
    <>
      <div className="group-table-head row">
        <h3 className="grow clip">{name}</h3>
        {flags.length > 0 && (
          <select
            aria-label={`Rows of ${name}`}
            value={flag}
            onChange={({ target }) => setFlag(target.value)}
          >
            <option value="">All ({formatCount(all.length)})</option>
            {flags.map((column) => (
              <option key={column.name} value={column.name}>
                With {column.name} ({formatCount(withFlag(column.name).length)})
              </option>
            ))}
          </select>
        )}
      </div>
      <div
        className="group-table figures selectable"
        role="group"
        aria-label={`Table of ${name}`}
        tabIndex={0}
      >
        <table aria-label={name}>
          <thead>
            <tr>
              {columns.map(({ name, unit }) => (
                <th key={name} scope="col">
                  {name}
                  {unit && <div>{unit}</div>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, MOST_ROWS).map((row) => (
              <tr key={row.name}>
                {columns.map((column) => (
                  <td key={column.name}>{cellOf(row, column.name)?.text}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {rows.length > MOST_ROWS && (
        <p className="side-note">More rows follow. Export the record to see all.</p>
      )}
    </>
  );
}
