import type { Profile } from '../../../shared/profiles/profile';
import { firstWarnings, openProfile } from '../../features/profiles/load-profile';
import { warn } from './terminal';

/** Loads a profile, and warns of what is wrong in its definitions. */
export function loadTelling(nameOrFile: string): Profile {
  const { profile, warnings } = openProfile(nameOrFile);
  firstWarnings(warnings).forEach(warn);
  return profile;
}
