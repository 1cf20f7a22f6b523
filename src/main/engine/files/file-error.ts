import { LogdeckError } from '../../../shared/errors';

const CAUSES: Record<string, [cause: string, tip?: string]> = {
  ENOENT: ['there is no such file or folder', 'Check the path.'],
  ENOTDIR: ['a part of the path is not a folder', 'Check the path.'],
  EISDIR: ['it is a folder'],
  EEXIST: ['it exists already', 'Choose another name, or replace it with --force.'],
  EACCES: ['permission is denied', 'Check who owns the file and its folder.'],
  EPERM: ['permission is denied', 'Check who owns the file and its folder.'],
  EROFS: ['the disk is read-only', 'Choose another folder.'],
  ENOSPC: ['the disk is full', 'Free some space, or choose another disk.'],
  EDQUOT: ['the disk quota is used up', 'Free some space, or choose another disk.'],
  EFBIG: ['the file would be too large for this disk', 'Split the log into smaller parts.'],
  EIO: ['the disk reported an error'],
};

/** Says a system error in plain words, keeping its code. Any other error is returned as it is. */
export function fileError(error: unknown, action: string, path: string): unknown {
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) return error;
  const code = String(error.code);
  const [cause, tip] = CAUSES[code] ?? [error.message];
  return new LogdeckError(code, `Cannot ${action} ${path}: ${cause}.`, tip);
}

/** Runs `work`, and reports a system error as "Cannot `action` `path`: why". */
export function onFile<T>(action: string, path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw fileError(error, action, path);
  }
}
