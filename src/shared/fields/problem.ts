/** Keys and indexes that lead to a place in a profile. */
export type Place = readonly PropertyKey[];

/** A mistake in a profile, before its line is known. */
export interface Mistake {
  path: Place;
  message: string;
  /** Points at the key and not at its value. */
  atKey?: boolean;
}

/** A mistake in a text. Lines and columns count from 1. */
export interface Problem {
  line: number;
  column: number;
  message: string;
}

export function formatProblem({ line, column, message }: Problem): string {
  return `line ${line}, column ${column}: ${message}`;
}
