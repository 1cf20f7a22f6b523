import { existsSync } from 'node:fs';
import { LogdeckError } from '../../../shared/errors';
import { MAX_PROFILE_BYTES } from '../../../shared/limits';
import { parseProfile } from '../../../shared/profiles/parse-profile';
import type { Profile } from '../../../shared/profiles/profile';
import { readText } from '../../engine/files/read-text';
import { BUILT_IN_PROFILES } from './built-in-profiles';

/** A built-in profile's name wins over a file of that name, which `./ubx` still reaches. */
export function readProfileText(nameOrFile: string): string {
  const builtIn = BUILT_IN_PROFILES.get(nameOrFile.toLowerCase());
  if (builtIn !== undefined) return builtIn;
  if (/^\w*$/.test(nameOrFile) && !existsSync(nameOrFile)) {
    throw new LogdeckError(
      'usage',
      `There is no profile "${nameOrFile}".`,
      `Give a YAML or JSON file, or one of ${[...BUILT_IN_PROFILES.keys()].join(', ')}.`,
    );
  }
  return readText(nameOrFile, MAX_PROFILE_BYTES);
}

const parsedBuiltIns = new Map<string, Profile>();

export function loadProfile(nameOrFile: string): Profile {
  const profile =
    parsedBuiltIns.get(nameOrFile) ?? parseProfile(readProfileText(nameOrFile), nameOrFile);
  if (BUILT_IN_PROFILES.has(nameOrFile)) parsedBuiltIns.set(nameOrFile, profile);
  return profile;
}
