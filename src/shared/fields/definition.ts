import { LogdeckError } from '../errors';
import { formatProblem, type Problem } from './problem';

/** More than these would not be read, and most follow from the first. */
const MOST_PROBLEMS = 20;

/** The files of a definition, such as a MAVLink dialect and its includes. They are handed in. */
export interface DefinitionFiles {
  /** A file's text. Throws a `LogdeckError` if it cannot be read, or is over the limit. */
  read(file: string, options?: { maxBytes?: number; codePage?: string }): string;
  /** The file that `name` means where `file` gives it. One file always comes out the same. */
  resolve(name: string, file: string): string;
  /** Is told, with its file and line, of a fault that reading goes on past. */
  warn?(warning: string): void;
}

/** Gathers the mistakes of a definition, each with its file and line. */
export class DefinitionProblems {
  private readonly lines: string[] = [];

  add(file: string, problem: Problem): void {
    if (this.lines.push(`${file}, ${formatProblem(problem)}`) === MOST_PROBLEMS) this.throwAny();
  }

  throwAny(): void {
    if (this.lines.length > 0) throw new LogdeckError('profile', this.lines.join('\n'));
  }
}
