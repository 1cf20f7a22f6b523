import type { Log } from '../binlog/log';
import type { Learner } from '../fields/format';
import { noProgress, type Progress } from '../progress';
import { formatOf } from './formats';
import { MessageTable } from './message-table';
import { bodyOf, type Message, type Profile } from './profile';

/** A header names the row after it, so learning that goes on begins a little earlier. */
const OVERLAP_RECORDS = 16;
const PROGRESS_RECORDS = 1 << 14;
/** A larger payload is neither shown as fields nor learned from. */
export const MAX_LEARNED_BYTES = 16 * 1024 * 1024;

/** Whether any of its messages takes its fields from the records. */
export function learnsFields({ messages }: Profile): boolean {
  return messages.some((message) => formatOf(message).learns?.(message));
}

/** A learner for each message that takes its fields from the records. */
export function learnersOf(
  profile: Profile,
): Map<Message | undefined, Learner<Message['learned']>> {
  const learners = new Map<Message | undefined, Learner<Message['learned']>>();
  for (const message of profile.messages) {
    const format = formatOf(message);
    const learner = format.learns?.(message) && format.learner?.(message, bodyOf(profile, message));
    if (learner) learners.set(message, learner as Learner<Message['learned']>);
  }
  return learners;
}

/** What a user should know of the fields that were learned. */
export function learnedWarnings({ messages }: Profile): string[] {
  return messages.flatMap(
    ({ name, learned }) => learned?.warnings.map((warning) => `${name}: ${warning}`) ?? [],
  );
}

/**
 * `profile` with the fields that the records from `from` and before `to` add to those that it has
 * learned already. If they add nothing, it is the same object.
 */
export function learnFields(
  log: Log,
  profile: Profile,
  [from, to] = [0, log.records],
  progress: Progress = noProgress,
): Profile {
  const learners = learnersOf(profile);
  if (learners.size === 0) return profile;
  const before = new Map(
    [...learners].map(([message, learner]) => [message, JSON.stringify(learner.result())]),
  );

  const table = new MessageTable(profile);
  const cursor = log.cursor(Math.max(0, from - OVERLAP_RECORDS), to);
  while (cursor.next()) {
    if (cursor.n % PROGRESS_RECORDS === 0) progress(Math.max(0, cursor.n - from) / (to - from));
    const learner = learners.get(table.find(cursor.id));
    if (!learner || cursor.size > MAX_LEARNED_BYTES) continue;
    const start = cursor.loadPayload();
    learner.add(cursor.id, cursor.bytes, start, cursor.size);
  }

  const messages = profile.messages.map((message) => {
    const learned = learners.get(message)?.result();
    return learned && JSON.stringify(learned) !== before.get(message)
      ? { ...message, learned }
      : message;
  });
  return messages.some((message, k) => message !== profile.messages[k])
    ? { ...profile, messages }
    : profile;
}
