import { z } from 'zod';
import { request } from './contract';
import { output, path } from './schemas';

/** A workspace named as a log's first part, with this in place of `.binlog`, opens with that log. */
export const WORKSPACE_SUFFIX = '.logdeck.json';

export const workspaceRequests = {
  'workspace.save': request(output),
  /** Its marks are added to those that there are. All else replaces what is set up. */
  'workspace.open': request(z.object({ file: path })),
};
