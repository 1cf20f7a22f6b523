import { z } from 'zod';
import { layoutSchema } from '../api/settings';
import { idFilterSchema } from '../api/view';
import { LogdeckError } from '../errors';
import { arrangementSchema } from '../layout/arrangement';
import { MAX_FILTER_LENGTH, MAX_PROFILE_BYTES } from '../limits';
import { MAX_PLOTS, plotsSchema } from '../plots/plot';
import { markSchema, MAX_MARKS } from '../marks/mark';

/** Version 2 gave a plot's source its `where`, so version 1 reads as it is. */
const WORKSPACE_VERSION = 2;
export const MAX_WORKSPACE_BYTES = 16 * 2 ** 20;
const FORMAT = 'logdeck-workspace';
export const MAX_COLUMNS = 12;

const text = z.string().max(MAX_FILTER_LENGTH);

export const workspaceSchema = z.object({
  /** `source` is a built-in profile's name or a file; a file's `text` comes along. */
  profile: z
    .object({ source: text.min(1), text: z.string().max(MAX_PROFILE_BYTES).optional() })
    .optional(),
  filter: text.default(''),
  columns: z.array(text).max(MAX_COLUMNS).default([]),
  ids: idFilterSchema.default({ mode: 'except', ids: [] }),
  plots: plotsSchema.default([]),
  marks: z.array(markSchema).max(MAX_MARKS).default([]),
  layout: layoutSchema.default({}),
  arrangement: arrangementSchema.optional(),
});

/** All that a user has set up around a log. */
export type Workspace = z.output<typeof workspaceSchema>;

function union<Item>(ours: Item[], theirs: Item[], limit: number): Item[] {
  const byText = new Map([...ours, ...theirs].map((item) => [JSON.stringify(item), item]));
  return [...byText.values()].slice(0, limit);
}

/** All of both. Where there can be only one, it is ours. */
export function mergeWorkspaces(ours: Workspace, theirs: Workspace): Workspace {
  const isBare = ours.plots.length === 0;
  return {
    ...(isBare ? theirs : ours),
    profile: ours.profile ?? theirs.profile,
    filter: ours.filter || theirs.filter,
    ids: ours.ids.mode === 'only' || ours.ids.ids.length > 0 ? ours.ids : theirs.ids,
    columns: union(ours.columns, theirs.columns, MAX_COLUMNS),
    plots: union(ours.plots, theirs.plots, MAX_PLOTS),
    marks: union(ours.marks, theirs.marks, MAX_MARKS),
  };
}

export function formatWorkspace(workspace: Workspace): string {
  return `${JSON.stringify({ format: FORMAT, version: WORKSPACE_VERSION, ...workspace }, null, 2)}\n`;
}

export function parseWorkspace(json: string, file: string): Workspace {
  const refuse = (fault: string, tip?: string): LogdeckError =>
    new LogdeckError('bad-workspace', `${file} ${fault}.`, tip);
  let content: { format?: unknown; version?: unknown } | null;
  try {
    content = JSON.parse(json);
  } catch (error) {
    throw refuse(
      `is not JSON: ${(error as Error).message.replace(/\s+/g, ' ')}`,
      'Choose a file that "Save the workspace" wrote.',
    );
  }
  if (content?.format !== FORMAT) {
    throw refuse('is not a Logdeck workspace', 'Choose a file that "Save the workspace" wrote.');
  }
  if (![1, WORKSPACE_VERSION].includes(Number(content.version))) {
    const found = JSON.stringify(content.version);
    throw refuse(
      `is a workspace of version ${found}, and this Logdeck reads up to version ${WORKSPACE_VERSION}`,
      'Update Logdeck.',
    );
  }
  const parsed = workspaceSchema.safeParse(content);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw refuse(`has a mistake at ${z.core.toDotPath(path)}: ${message}`);
}
