import type { Log } from '../../binlog/log';
import type { Field } from '../../formats/struct/field';
import type { Message } from '../../profiles/profile';
import { noProgress, type Progress } from '../../progress';
import { type FieldGuess, guessFields } from './guess-fields';
import { samplePayloads } from './sample-payloads';

/** Shared among the ids. */
export const SAMPLED_BYTES = 768 * 1024;
export const MAX_GUESSED_IDS = 500;

function fieldOf({ name, offset, type, size }: FieldGuess): Field {
  return { name, offset, type, ...(type === 'text' && { count: size }) };
}

export const messageNameOf = (id: number): string => `Message${id}`.replace('-', '_');

/** A message for each of these ids whose payloads show any structure, marked as a guess. */
export function guessMessages(log: Log, ids: number[], progress: Progress = noProgress): Message[] {
  return ids.flatMap((id, k) => {
    progress(k / ids.length);
    const fields = guessFields(samplePayloads(log, id, SAMPLED_BYTES / ids.length)).map(
      (guess) => ({
        ...fieldOf(guess),
        description: `A guess: ${guess.nature}`,
      }),
    );
    return fields.length > 0
      ? [{ id: [id], name: messageNameOf(id), description: 'A guess', fields }]
      : [];
  });
}
