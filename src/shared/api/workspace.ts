import { z } from 'zod';
import { request } from './contract';
import { none, output, path } from './schemas';

/** A workspace named as a log's first part, with this in place of `.binlog`, opens with that log. */
export const WORKSPACE_SUFFIX = '.logdeck.json';

export interface WorkspaceState {
  /** What the next step back, and forward, would change: `plots`, `marks` and so on. */
  history: { undo?: string; redo?: string };
}

export const workspaceRequests = {
  'workspace.save': request(output),
  /** Its marks are added to those that there are. All else replaces what is set up. */
  'workspace.open': request(z.object({ file: path })),
  'history.undo': request(none),
  'history.redo': request(none),
};
