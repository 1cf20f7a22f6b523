import { closeSync, fstatSync, ftruncateSync, openSync, rmSync, writeSync } from 'node:fs';
import { refuseIfRecorded } from '../files/recording-lock';

/** Where a `PartWriter` puts its bytes. The methods throw the system's own errors. */
export interface PartFile {
  /** Appends `bytes` from `at` on, and says how many of them it took. */
  write(bytes: Uint8Array, at: number): number;
  truncate(size: number): void;
  close(): void;
  /** Deletes it, once it is closed. */
  remove(): void;
}

export type OpenPartFile = (file: string, replace?: boolean) => PartFile;

export const openPlainFile: OpenPartFile = (file, replace) => {
  if (replace) refuseIfRecorded(file);
  const descriptor = openSync(file, replace ? 'w' : 'wx');
  const isRegular = fstatSync(descriptor).isFile();
  return {
    write: (bytes, at) => writeSync(descriptor, bytes, at),
    truncate: (size) => isRegular && ftruncateSync(descriptor, size),
    close: () => closeSync(descriptor),
    remove: () => isRegular && rmSync(file, { force: true }),
  };
};
