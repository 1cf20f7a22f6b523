import { createHash } from 'node:crypto';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { parse } from 'node:path';
import { WORKSPACE_SUFFIX } from '../../../shared/api/workspace';
import { baseName } from '../../../shared/binlog/part-name';
import { LogdeckError } from '../../../shared/errors';
import { parseProfile } from '../../../shared/profiles/parse-profile';
import {
  MAX_WORKSPACE_BYTES,
  parseWorkspace,
  type Workspace,
} from '../../../shared/workspace/workspace';
import { saveFile } from '../../engine/files/output';
import { readText } from '../../engine/files/read-text';
import { userFolder } from '../../engine/files/user-folders';

const digest = (text: string): string =>
  createHash('sha256').update(text).digest('hex').slice(0, 16);

/** A file's name without its extension, in letters that every system takes. */
const safeStem = (path: string): string =>
  parse(baseName(path))
    .name.replace(/[^\p{L}\p{N}_-]/gu, '_')
    .slice(0, 50);

/** Where what was set up around the log that starts with this part is remembered. */
export function memoryFile(firstPart: string): string {
  const path = realpathSync.native(firstPart);
  return userFolder('config', 'workspaces', `${safeStem(path)}-${digest(path)}.json`);
}

/** Where the plots, columns and layout that go with a profile are remembered. */
export function profileMemoryFile(source: string): string {
  return userFolder(
    'config',
    'workspaces',
    'profiles',
    `${safeStem(source)}-${digest(source)}.json`,
  );
}

export function workspaceBeside(firstPart: string): string {
  return firstPart.replace(/\.binlog$/i, '') + WORKSPACE_SUFFIX;
}

export function readWorkspace(file: string): Workspace {
  return parseWorkspace(readText(file, MAX_WORKSPACE_BYTES), file);
}

/** Gives a profile that came as text a file, where it can be edited. An edited copy is left alone. */
export function unpackProfile(source: string, text: string): string {
  if (parseProfile(text, baseName(source)).include) {
    const fault =
      "The workspace's profile includes other files, which a workspace may not point at.";
    throw new LogdeckError('bad-workspace', fault, 'Choose a profile.');
  }
  for (let copy = 1; ; copy++) {
    const file = userFolder(
      'config',
      'profiles',
      `${digest(text)}-${copy}`,
      `${safeStem(source) || 'profile'}.yaml`,
    );
    if (!existsSync(file)) saveFile(file, text);
    else if (!readFileSync(file).equals(Buffer.from(text))) continue;
    return file;
  }
}
