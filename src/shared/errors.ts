/**
 * A failure that a user can act on. `message` says what happened and where, `tip` what to try, and
 * `code` is for programs to branch on. The code `usage` marks a wrong call (exit status 2).
 */
export class LogdeckError extends Error {
  override name = 'LogdeckError';

  constructor(
    readonly code: string,
    message: string,
    readonly tip?: string,
  ) {
    super(message);
  }
}

/** An error as plain data, which crosses threads and transports whole. */
export interface Failure {
  code: string;
  message: string;
  tip?: string;
}

export function toFailure(error: unknown): Failure {
  if (error instanceof LogdeckError) {
    return { code: error.code, message: error.message, tip: error.tip };
  }
  return { code: 'unexpected', message: error instanceof Error ? error.message : String(error) };
}

export function fromFailure({ code, message, tip }: Failure): LogdeckError {
  return new LogdeckError(code, message, tip);
}

export function cancelled(): LogdeckError {
  return new LogdeckError('cancelled', 'Cancelled.');
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof Error && 'code' in error && error.code === code;
}
