import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { PROFILE_VERSION } from '../../../shared/profiles/profile-schema';
import { saveFile } from '../../engine/files/output';
import { userFolder } from '../../engine/files/user-folders';

/** A profile that includes these files. The same files give the same one, with the user's edits. */
export function combiningFile(files: string[]): string {
  const includes = files.map((file) => `  - from: ${JSON.stringify(resolve(file))}\n`);
  const text = `version: ${PROFILE_VERSION}\ninclude:\n${includes.join('')}`;
  const digest = createHash('sha256').update(text).digest('hex').slice(0, 16);
  const file = userFolder('config', 'profiles', digest, 'combined.yaml');
  if (!existsSync(file)) saveFile(file, text);
  return file;
}
