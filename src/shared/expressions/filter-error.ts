import { LogdeckError } from '../errors';

/** A stretch of a filter's text, end exclusive. */
export interface Stretch {
  start: number;
  end: number;
}

/** A mistake in a filter, and where it is. */
export class FilterError extends LogdeckError {
  constructor(
    readonly fault: string,
    readonly at: Stretch,
    tip?: string,
  ) {
    super('usage', `Filter, column ${at.start + 1}: ${fault}`, tip);
  }
}

/** Runs `work`, and pins any error that a user can act on to this stretch. */
export function pinned<Result>(at: Stretch, work: () => Result, prefix = ''): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LogdeckError)) throw error;
    const fault = error instanceof FilterError ? error.fault : error.message;
    throw new FilterError(prefix + fault, at, error.tip);
  }
}

export function mistakeOf(work: () => unknown): FilterError | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof FilterError) return error;
    throw error;
  }
}
