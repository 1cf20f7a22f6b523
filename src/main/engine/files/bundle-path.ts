import { join } from 'node:path';

/** A file of the build, relative to `out/main`. Entries and their chunks all lie in that folder. */
export function bundlePath(...inside: string[]): string {
  return join(__dirname, ...inside);
}
