import { z } from 'zod';
import { request } from './contract';
import { path } from './schemas';

const text = z.string().max(256);

export const MENUS = ['File', 'Edit', 'View', 'Go', 'Capture', 'Tools', 'Help'] as const;

const fileChoice = z.object({
  kind: z.enum(['file', 'files', 'folder', 'save']),
  title: text,
  /** The folder to start in, or for `save` the file to suggest. */
  start: path.optional(),
  /** Extensions come without a dot. */
  filters: z.array(z.object({ name: text, extensions: z.array(text) })).optional(),
});
export type FileChoice = z.output<typeof fileChoice>;

const menuItem = z.object({
  id: text,
  label: text,
  menu: z.enum(MENUS),
  /** A line is drawn between items of different groups. */
  group: z.number(),
  accelerator: text.optional(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
});
export type MenuItem = z.output<typeof menuItem>;

/** What only the desktop app answers. */
export const desktopRequests = {
  'desktop.choose': request(fileChoice).replies<string[]>(),
  'desktop.setMenu': request(z.array(menuItem).max(256)),
};
