import { z } from 'zod';
import { arrangementSchema } from '../layout/arrangement';

export const SETTINGS_VERSION = 1;

/** Pane sizes in percent, by group of panes and then by pane. */
export const layoutSchema = z.record(z.string(), z.record(z.string(), z.number()));

export const settingsFields = {
  theme: z.enum(['system', 'light', 'dark']),
  layout: layoutSchema,
  arrangement: arrangementSchema,
};

const recentLog = z.object({
  paths: z.array(z.string()).min(1),
  title: z.string(),
  openedAt: z.number(),
});
const windowPlace = z.object({
  width: z.int(),
  height: z.int(),
  x: z.int().optional(),
  y: z.int().optional(),
  maximized: z.boolean(),
});

export const settingsSchema = z.object({
  theme: settingsFields.theme.default('system'),
  layout: settingsFields.layout.default({}),
  arrangement: arrangementSchema.optional(),
  recent: z.array(recentLog).default([]),
  window: windowPlace.default({ width: 1440, height: 900, maximized: false }),
});

export type Settings = z.output<typeof settingsSchema>;
