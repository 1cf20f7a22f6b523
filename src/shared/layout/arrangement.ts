import { z } from 'zod';

/** The panes that every arrangement has. One that holds no view takes no room. */
const HOMES = ['lists', 'values', 'moments', 'charts', 'records', 'inspector', 'timeline'] as const;
export type Home = (typeof HOMES)[number];

/** Views as tabs. `front` is the one in sight, or else the first is. */
export interface Pane {
  id: string;
  home?: Home;
  views: string[];
  front?: string;
}

export interface Split {
  id: string;
  direction: 'horizontal' | 'vertical';
  children: Region[];
}

export type Region = Pane | Split;

/** Which view is where. Sizes are kept apart, by the ids of a split and its children. */
export interface Arrangement {
  root: Region;
  /** Views that the user has closed. */
  closed: string[];
}

export type Side = 'left' | 'right' | 'above' | 'below' | 'tab';

const MAX_DEPTH = 32;
const MAX_VIEWS = 64;

export const isPane = (region: Region): region is Pane => 'views' in region;

export function regionsOf(region: Region): Region[] {
  return [region, ...(isPane(region) ? [] : region.children.flatMap(regionsOf))];
}

export const panesOf = (region: Region): Pane[] => regionsOf(region).filter(isPane);
export const viewsOf = (region: Region): string[] => panesOf(region).flatMap(({ views }) => views);

const name = z.string().min(1).max(64);
const names = z.array(name).max(MAX_VIEWS);
const paneSchema = z.object({
  id: name,
  home: z.enum(HOMES).optional(),
  views: names,
  front: name.optional(),
});

function regionSchema(depth: number): z.ZodType<Region, Region> {
  if (depth === 0) return paneSchema;
  const children = z.array(regionSchema(depth - 1));
  const direction = z.enum(['horizontal', 'vertical']);
  return z.union([paneSchema, z.object({ id: name, direction, children: children.min(1).max(8) })]);
}

const areDistinct = (list: string[]): boolean => new Set(list).size === list.length;

export const arrangementSchema = z.object({
  root: regionSchema(MAX_DEPTH).refine(
    (root) => areDistinct(regionsOf(root).map(({ id }) => id)) && areDistinct(viewsOf(root)),
    'a pane or a view is there twice',
  ),
  closed: names,
});

const home = (id: Home): Pane => ({ id, home: id, views: [] });
const split = (id: string, direction: Split['direction'], ...children: Region[]): Split => ({
  id,
  direction,
  children,
});

/** Stored sizes name these ids. */
export const USUAL_ARRANGEMENT: Arrangement = {
  root: {
    id: 'rows',
    direction: 'vertical',
    children: [
      split(
        'upper',
        'horizontal',
        split('sidebar', 'vertical', home('lists'), home('values'), home('moments')),
        split('centre', 'vertical', home('charts'), home('records')),
        home('inspector'),
      ),
      home('timeline'),
    ],
  },
  closed: [],
};

/** The name under which a split's sizes are stored. */
export const sizesKey = ({ id }: Split): string =>
  id === 'upper' ? 'columns' : id === 'centre' ? 'middle' : id;
