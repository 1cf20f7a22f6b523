// A target is `{ seeds, mutate, run }`. `seeds()` gives sound inputs. `run(input)` may throw a
// LogdeckError, and nothing else; what it returns tells one way through the parser from another.

import { LogdeckError } from '../../../shared/errors';
import { decodeText } from '../../../shared/text';
import { mutateBytes, mutateText } from './mutate';

export const bytesTarget = (seeds, run) => ({
  seeds: async () => (await seeds()).map((seed) => Buffer.from(seed)),
  mutate: mutateBytes,
  run,
});

/** `run` is given text, decoded as a user's file is. */
export const textTarget = (seeds, run) => ({
  ...bytesTarget(seeds, (input) => run(decodeText(input, 'input'))),
  mutate: mutateText,
});

/** What `run` gives, or the refusal's message. Any other error is a fault, and is thrown. */
export function outcomeOf(run, input?) {
  try {
    return String(run(input));
  } catch (error) {
    if (error instanceof LogdeckError) return error.message;
    throw error;
  }
}

/** For what comes after a parser has accepted its input, where not even a refusal may be thrown. */
export function neverThrows(run) {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof LogdeckError)) throw error;
    throw new Error(`Refused too late: ${error.message}`, { cause: error });
  }
}
