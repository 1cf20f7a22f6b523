import {
  isPane,
  panesOf,
  regionsOf,
  viewsOf,
  type Arrangement,
  type Home,
  type Pane,
  type Region,
  type Side,
} from './arrangement';

export interface ViewPlace {
  id: string;
  /** The pane that it is a tab of, until the user moves it. */
  home: Home;
  /** Keeps it out of the window until it is asked for. */
  startsClosed?: boolean;
}

/** A pane that `change` takes away leaves its room to its neighbours. */
function mapPanes(region: Region, change: (pane: Pane) => Region | undefined): Region | undefined {
  if (isPane(region)) return change(region);
  const children = region.children.flatMap((child) => mapPanes(child, change) ?? []);
  if (children.length > 1) return { ...region, children };
  return children[0] && { ...children[0], id: region.id };
}

const changePane = (root: Region, id: string, change: (pane: Pane) => Region): Region =>
  mapPanes(root, (pane) => (pane.id === id ? change(pane) : pane))!;

const keepViews = (root: Region, keeps: (view: string) => boolean): Region =>
  mapPanes(root, (pane) => ({ ...pane, views: pane.views.filter(keeps) }))!;

const dropEmptyPanes = (root: Region): Region =>
  mapPanes(root, (pane) => (pane.home || pane.views.length > 0 ? pane : undefined)) ?? root;

export const paneOf = (root: Region, view: string): Pane | undefined =>
  panesOf(root).find(({ views }) => views.includes(view));

export const frontOf = ({ views, front }: Pane): string =>
  views.find((view) => view === front) ?? views[0];

function addAtHome(root: Region, { id, home }: ViewPlace): Region {
  const panes = panesOf(root);
  const target = panes.find((pane) => pane.home === home) ?? panes[0];
  return changePane(root, target.id, (pane) => ({ ...pane, views: [...pane.views, id] }));
}

/** Fits an arrangement to the views that there are: unknown ones go, and new ones go home. */
export function settle({ root, closed }: Arrangement, views: ViewPlace[]): Arrangement {
  const known = dropEmptyPanes(keepViews(root, (view) => views.some(({ id }) => id === view)));
  const placed = new Set([...viewsOf(known), ...closed]);
  const fresh = views.filter(({ id, startsClosed }) => !startsClosed && !placed.has(id));
  return { root: fresh.reduce(addAtHome, known), closed };
}

export function bringToFront({ root, closed }: Arrangement, view: ViewPlace): Arrangement {
  const open = paneOf(root, view.id) ? root : addAtHome(root, view);
  return {
    root: changePane(open, paneOf(open, view.id)!.id, (pane) => ({ ...pane, front: view.id })),
    closed: closed.filter((id) => id !== view.id),
  };
}

export function withoutView({ root, closed }: Arrangement, view: string): Arrangement {
  return {
    root: dropEmptyPanes(keepViews(root, (other) => other !== view)),
    closed: [...new Set([...closed, view])],
  };
}

function unusedIds(root: Region): [string, string] {
  const numbers = regionsOf(root).map(({ id }) => Number(/^pane-(\d{1,9})$/.exec(id)?.[1] ?? 0));
  const last = Math.max(...numbers);
  return [`pane-${last + 1}`, `pane-${last + 2}`];
}

/** Makes an open view the last tab of the pane `target`, or gives it half of that pane's room. */
export function withViewMoved(
  { root, closed }: Arrangement,
  view: string,
  target: string,
  side: Side,
): Arrangement {
  const [kept, added] = unusedIds(root);
  const place = (pane: Pane): Region => {
    if (side === 'tab') return { ...pane, views: [...pane.views, view], front: view };
    const children = [
      { ...pane, id: kept },
      { id: added, views: [view] },
    ];
    return {
      id: pane.id,
      direction: side === 'left' || side === 'right' ? 'horizontal' : 'vertical',
      children: side === 'left' || side === 'above' ? children.reverse() : children,
    };
  };
  const others = keepViews(root, (other) => other !== view);
  return { root: dropEmptyPanes(changePane(others, target, place)), closed };
}
