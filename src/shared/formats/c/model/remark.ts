import { LogdeckError } from '../../../errors';
import { formatProblem, type Problem } from '../../../fields/problem';

export interface Place {
  file: string;
  line: number;
  column: number;
}

/** A fault or a warning, at the place that causes it. */
export interface Remark extends Problem, Place {
  tip?: string;
}

export function remark({ file, line, column }: Place, message: string, tip?: string): Remark {
  return { file, line, column, message, tip };
}

export const formatRemark = (said: Remark): string => `${said.file}, ${formatProblem(said)}`;

/**
 * Costs one declaration, and whatever depends on it. It never leaves the importer, and is no
 * `Error` because a header may raise thousands, whose stack traces would take most of the time.
 */
export class Fault {
  constructor(readonly remark: Remark) {}
}

export function fault(at: Place, message: string, tip?: string): Fault {
  return new Fault(remark(at, message, tip));
}

/** Ends the whole import. */
export function pastLimit(at: Place, message: string): LogdeckError {
  return new LogdeckError('limit', formatRemark(remark(at, message)));
}

/** The result of `work`, or the fault that it met. */
export function attempt<Result>(work: () => Result): Result | Fault {
  try {
    return work();
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

export const MISSING_TIP = 'Give the file that declares it too, or its folder with -I.';

export function unknownMacro(at: Place & { text: string }): Remark {
  const tip = `Give the file that defines it, or define it: -D ${at.text}=…`;
  return remark(at, `The macro ${at.text} is not known.`, tip);
}
