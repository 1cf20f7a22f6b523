import { basename } from 'node:path';
import { plural } from '../../../shared/units';

export function logTitle(files: readonly string[]): string {
  const first = basename(files[0] ?? '');
  return files.length > 1 ? `${first} and ${plural(files.length - 1, 'more part')}` : first;
}
