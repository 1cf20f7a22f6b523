import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { LogdeckError } from '../../../shared/errors';
import { MAX_PROFILE_BYTES } from '../../../shared/limits';
import { parseProfile } from '../../../shared/profiles/parse-profile';
import type { Profile } from '../../../shared/profiles/profile';
import { readDefinition } from '../../../shared/profiles/read-definition';
import { writeProfile } from '../../../shared/profiles/write-profile';
import { readLegacyText, readText } from '../../engine/files/read-text';
import { BUILT_IN_PROFILES } from './built-in-profiles';

/** A definition and all that it includes. */
const MAX_DEFINITION_BYTES = 4 * MAX_PROFILE_BYTES;

export interface LoadedProfile {
  profile: Profile;
  /** As YAML or JSON, which needs no other file. */
  text: () => string;
  /** What it was read from. */
  files: string[];
}

/**
 * A built-in profile, a profile's file or a definition such as a MAVLink dialect. A built-in's name
 * wins over a file of that name, which `./ubx` still reaches. `origin` names the file in mistakes.
 */
export function openProfile(nameOrFile: string, origin = nameOrFile): LoadedProfile {
  const builtIn = BUILT_IN_PROFILES.get(nameOrFile.toLowerCase());
  if (builtIn) return { profile: builtIn.profile(), text: builtIn.text, files: [] };
  if (/^[\w-]*$/.test(nameOrFile) && !existsSync(nameOrFile)) {
    throw new LogdeckError(
      'usage',
      `There is no profile "${nameOrFile}".`,
      `Give a file, or one of ${[...BUILT_IN_PROFILES.keys()].join(', ')}.`,
    );
  }
  const defined = openDefinition(nameOrFile);
  if (defined) return defined;
  const text = readText(nameOrFile, MAX_PROFILE_BYTES);
  return { profile: parseProfile(text, origin), text: () => text, files: [nameOrFile] };
}

export const loadProfile = (nameOrFile: string): Profile => openProfile(nameOrFile).profile;

function openDefinition(first: string): LoadedProfile | undefined {
  const files: string[] = [];
  let size = 0;
  const profile = readDefinition(first, {
    read(file) {
      const { text } = readLegacyText(file, MAX_PROFILE_BYTES);
      files.push(file);
      if ((size += text.length) <= MAX_DEFINITION_BYTES) return text;
      const limit = `${MAX_DEFINITION_BYTES / 2 ** 20} MiB`;
      throw new LogdeckError('limit', `With its includes, ${first} is over the limit of ${limit}.`);
    },
    resolve: (name, file) => resolve(dirname(file), name.replaceAll('\\', '/')),
  });
  let text: string | undefined;
  return profile && { profile, text: () => (text ??= writeProfile(profile)), files };
}
