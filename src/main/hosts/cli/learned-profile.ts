import { checkFilter } from '../../../shared/expressions/compile-filter';
import { Decoder } from '../../../shared/profiles/decoder';
import { learnedWarnings, learnFields, learnsFields } from '../../../shared/profiles/learn-fields';
import type { Profile } from '../../../shared/profiles/profile';
import { openLog } from '../../engine/logs/open-log';
import { clearProgress, progressBar, warn } from './terminal';

/** What is read before asking whether more is needed. */
const FIRST_RECORDS = 20_000;

export interface Learning {
  paths: string[];
  cache?: boolean;
  /** Set where only the fields of `where` are needed, since a record shows its own. */
  isBrief?: boolean;
  where?: string;
}

/** `profile`, with the fields that it finds in the log, if it is one that does. */
export function learnedProfile(
  profile: Profile,
  { paths, cache, isBrief, where }: Learning,
): Profile {
  if (!learnsFields(profile)) return profile;
  const log = openLog(paths, { cache, findsIds: false, progress: progressBar('Indexing') });
  try {
    let learned = learnFields(log, profile, [0, Math.min(FIRST_RECORDS, log.records)]);
    // Rows are named by a header only if no later one differs.
    const hasHeaders = learned.messages.some((message) => message.learned?.headers?.length);
    const isEnough = isBrief && !hasHeaders && !(where && checkFilter(where, new Decoder(learned)));
    if (!isEnough && log.records > FIRST_RECORDS) {
      learned = learnFields(
        log,
        learned,
        [FIRST_RECORDS, log.records],
        progressBar('Finding fields'),
      );
    }
    clearProgress();
    learnedWarnings(learned).forEach(warn);
    return learned;
  } finally {
    log.close();
  }
}
