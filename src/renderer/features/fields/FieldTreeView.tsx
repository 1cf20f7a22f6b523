import { ChevronDown } from 'lucide-react';
import {
  useEffect,
  useState,
  type ComponentProps,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { FieldTree, TreeNode } from '../../../shared/profiles/field-tree';
import type { ByteSelectionStore } from '../../kit/feature/byte-selection';
import './fields.css';

/** Arrays longer than this start folded. */
const LONG_ARRAY = 4;
const MOST_ROWS = 500;

interface TreeRow {
  node: TreeNode;
  level: number;
  parent?: number;
  isOpen?: boolean;
}

interface FieldTreeViewProps {
  tree: FieldTree;
  selection: ByteSelectionStore;
  /** Buttons for a row. They take `tabIndex`, so that Tab stops only in the current row. */
  actions?(node: TreeNode, tabIndex: number): ReactNode;
  /** For dragging a row, and its menu. */
  rowProps?(node: TreeNode): ComponentProps<'div'>;
  onEdit?(node: TreeNode): void;
}

function rowsOf(nodes: TreeNode[], toggled: ReadonlyMap<string, boolean>): TreeRow[] {
  const rows: TreeRow[] = [];
  const add = (node: TreeNode, level: number, parent?: number): void => {
    const { path, name, children } = node;
    const isLong = children?.[0]?.name === '[0]' && children.length > LONG_ARRAY;
    const isOpen = children && (toggled.get(path) ?? !(isLong || name.startsWith('[')));
    const index = rows.push({ node, level, parent, isOpen }) - 1;
    if (isOpen) for (const child of children) add(child, level + 1, index);
  };
  for (const node of nodes) add(node, 1);
  return rows;
}

/** Fields as a tree. Pointing at one lights its bytes, and selected bytes mark their field. */
export function FieldTreeView({
  tree,
  selection,
  actions,
  rowProps,
  onEdit,
}: FieldTreeViewProps): ReactNode {
  // Kept by path, so that both hold from one record to the next.
  const [toggled, setToggled] = useState(new Map<string, boolean>());
  const [currentPath, setCurrentPath] = useState<string>();
  const [pointedPath, setPointedPath] = useState<string>();
  const selected = selection((state) => state.selected);
  const all = rowsOf(tree.nodes, toggled);
  const rows = all.slice(0, MOST_ROWS);
  const current = Math.max(
    0,
    rows.findIndex(({ node }) => node.path === currentPath),
  );

  const { start, end } = rows.find(({ node }) => node.path === pointedPath)?.node ?? {};
  useEffect(() => {
    if (start === undefined || end === undefined) return;
    selection.setState({ lit: { start, end } });
    return () => selection.setState({ lit: undefined });
  }, [selection, start, end]);

  const toggle = ({ node, isOpen }: TreeRow): void =>
    setToggled(new Map(toggled).set(node.path, !isOpen));
  const choose = (row: TreeRow): void => {
    const { start, end, children } = row.node;
    if (children) toggle(row);
    else selection.setState({ selected: end > start ? { start, end } : undefined });
  };
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const row = rows[current];
    const items = event.currentTarget.children;
    const go = (index = current) => (items[index] as HTMLElement | undefined)?.focus();
    const moves: Record<string, () => void> = {
      ArrowDown: () => go(current + 1),
      ArrowUp: () => go(current - 1),
      ArrowRight: () =>
        row.isOpen === false ? toggle(row) : go(row.isOpen ? current + 1 : current),
      ArrowLeft: () => (row.isOpen ? toggle(row) : go(row.parent)),
      Home: () => go(0),
      End: () => go(rows.length - 1),
      Enter: () => choose(row),
      F2: () => onEdit?.(row.node),
    };
    // After a click, arrows go on stepping through records, which is how a value is watched.
    if (!items[current].matches(':focus') || !moves[event.key]) return;
    event.preventDefault();
    moves[event.key]();
  };

  return (
    <>
      {rows.length > 0 && (
        <div className="field-tree figures" role="tree" aria-label="Fields" onKeyDown={onKeyDown}>
          {rows.map((row, index) => {
            const { node, level, isOpen } = row;
            const { path, name, text, note, start, end } = node;
            const tabIndex = index === current ? 0 : -1;
            return (
              <div
                key={path}
                className="field-row"
                style={{ '--indent': `${12 * (level - 1)}px` } as CSSProperties}
                role="treeitem"
                aria-label={`${name} ${text} ${note ?? ''}`.trim()}
                aria-level={level}
                aria-expanded={isOpen}
                aria-selected={
                  !isOpen && !!selected && start < selected.end && selected.start < end
                }
                tabIndex={tabIndex}
                onFocus={() => {
                  setCurrentPath(path);
                  setPointedPath(path);
                }}
                onBlur={() => setPointedPath(undefined)}
                onPointerEnter={() => setPointedPath(path)}
                onPointerLeave={() => setPointedPath(undefined)}
                onClick={({ currentTarget, target }) => {
                  currentTarget.blur();
                  if (!(target as Element).closest('button')) choose(row);
                }}
                onDoubleClick={({ target }) =>
                  !(target as Element).closest('button') && !node.children && onEdit?.(node)
                }
                {...rowProps?.(node)}
              >
                <span className="field-fold">{node.children && <ChevronDown aria-hidden />}</span>
                <span className="field-name clip" title={name}>
                  {name}
                </span>
                <span
                  className={`field-value clip ${node.children ? 'muted' : ''}`}
                  title={`${text} ${note ?? ''}`.trim()}
                >
                  {!isOpen && text} {note && <span className="muted">{note}</span>}
                </span>
                {actions?.(node, tabIndex)}
              </div>
            );
          })}
        </div>
      )}
      {(tree.isCut || all.length > rows.length) && (
        <p className="side-note">More fields follow. Fold some, or export the record to see all.</p>
      )}
    </>
  );
}
