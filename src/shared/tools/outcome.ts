import { formatSize, plural } from '../units';

/** What a tool wrote. */
export interface Outcome {
  /** The output; a folder, if it holds `parts`. */
  file: string;
  parts?: number;
  records: number;
  bytes: number;
  /** What was left out, or may surprise. */
  warnings: string[];
  /** What else there is to know of the output. */
  notes?: string[];
}

export function describeOutcome({ file, parts, records, bytes }: Outcome): string {
  const asParts = parts === undefined ? '' : ` as ${plural(parts, 'part')}`;
  return `Wrote ${plural(records, 'record')} (${formatSize(bytes)})${asParts} to ${file}`;
}

export function emptyWarnings(records: number): string[] {
  return records === 0 ? ['No record is selected, so the output holds none.'] : [];
}
