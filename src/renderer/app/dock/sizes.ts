import { isPane, viewsOf, type Region, type Split } from '../../../shared/layout/arrangement';

/** In percent of their split. A pane that the user has made takes half. */
const USUAL_SHARES: Record<string, number> = {
  upper: 80,
  timeline: 20,
  sidebar: 17,
  centre: 61,
  inspector: 22,
  lists: 42,
  values: 36,
  moments: 22,
};
const LEAST_PANE_PX = { horizontal: 216, vertical: 64 };
/** A row of the hex view. */
const LEAST_INSPECTOR_PX = 300;

/** What stays of a folded region: a strip with the names of its views. */
export const FOLDED_PX = 26;

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

/**
 * The regions' sizes in percent of `roomPx`, as near as may be to those that are stored. A stored 0
 * is folded. Any other region gets the least that it needs, from those that have some to spare.
 */
export function sharesOf(
  { children, direction }: Split,
  roomPx: number,
  stored: Record<string, number> = {},
): Record<string, number> {
  const weights = children.map(({ id }) => Math.max(0, stored[id] ?? USUAL_SHARES[id] ?? 50));
  const least = children.map((child, k) => (weights[k] ? leastSize(child, direction) : FOLDED_PX));
  const spare = weights.map(
    (weight, k) => Math.max(0, (roomPx * weight) / sum(weights) - least[k]) || 0,
  );
  const scale = Math.max(0, roomPx - sum(least)) / (sum(spare) || 1);
  const sizes = least.map((size, k) => size + scale * spare[k]);
  return Object.fromEntries(children.map(({ id }, k) => [id, (100 * sizes[k]) / sum(sizes)]));
}

export function leastSize(region: Region, direction: Split['direction']): number {
  if (viewsOf(region).length === 0) return 0;
  if (isPane(region)) {
    const isWide = direction === 'horizontal' && region.views.includes('inspector');
    return isWide ? LEAST_INSPECTOR_PX : LEAST_PANE_PX[direction];
  }
  const sizes = region.children.map((child) => leastSize(child, direction));
  return region.direction === direction ? sum(sizes) : Math.max(...sizes);
}
