import type { JobContext } from '../../engine/jobs/job';
import { type GuessOptions, guessProfile, type ProfileGuess } from './guess-profile';

export function profile(
  { paths, ...options }: GuessOptions & { paths: string[] },
  { progress }: JobContext,
): ProfileGuess {
  return guessProfile(paths, options, progress);
}
