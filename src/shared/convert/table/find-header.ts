import { distinctNames } from '../../fields/distinct-names';
import { timeLikeness } from './column-names';
import { isNumberOrTime } from './table-clock';

export interface TableRow {
  /** Trimmed. */
  cells: string[];
  /** Where it begins, from 1. */
  line: number;
}

export interface Header {
  /** Distinct, and fit for fields. One for each column that has a name or a value. */
  names: string[];
  /** As written; empty for a table that has none. */
  written: string[];
  units: string[];
  /** The line of the first row of values. */
  firstLine: number;
}

/** Rows of units or types may stand between the names and the values. */
const MOST_HEADER_ROWS = 4;

const filled = ({ cells }: TableRow): number => cells.filter(Boolean).length;
const valuesIn = ({ cells }: TableRow): number => cells.filter(isNumberOrTime).length;
export const widthOf = ({ cells }: TableRow): number => cells.findLastIndex(Boolean) + 1;

/** Finds the header among a file's first rows, below any title and notes. */
export function findHeader(rows: TableRow[]): Header | undefined {
  const values = rows.map(valuesIn);
  const candidates = rows.flatMap((row, at) => {
    const below = rows.slice(at + 1, at + 1 + MOST_HEADER_ROWS);
    const first = at + 1 + below.findIndex((_, k) => values[at + 1 + k] > 0);
    if (first === at) return [];
    const namesTime = row.cells.some(
      (name, k) => timeLikeness(name) > 0 && isNumberOrTime(rows[first].cells[k] ?? ''),
    );
    // Columns may be named by numbers, as wavelengths are. "Date,2026-03-04" is only a note.
    if (values[at] > 0 && !namesTime) return [];
    const spans = widthOf(row) >= widthOf(rows[first]);
    return [{ at, first, score: filled(row) * (spans ? 2 : 1) * (namesTime ? 2 : 1) }];
  });
  const [best] = candidates.sort((a, b) => b.score - a.score);
  const isWideEnough = best && 2 * filled(rows[best.at]) > widthOf(rows[best.first]);
  if (!isWideEnough) return bareHeader(rows.find((_, at) => values[at] > 0));
  const written = rows[best.at].cells.map((name, k) =>
    k === 0 ? name.replace(/^(#|\/\/)\s*/, '') : name,
  );
  const used = Math.max(...rows.slice(best.at).map(widthOf));
  const width = Math.min(written.length, used);
  const units = best.first > best.at + 1 ? rows[best.at + 1].cells : [];
  return {
    names: namesOf(written, width),
    written,
    units: units.map((unit) => unit.replace(/^[([](.*)[)\]]$/, '$1').replace(/^-$/, '')),
    firstLine: rows[best.first].line,
  };
}

function bareHeader(first?: TableRow): Header | undefined {
  return (
    first && {
      names: namesOf([], first.cells.length),
      written: [],
      units: [],
      firstLine: first.line,
    }
  );
}

function namesOf(written: string[], width: number): string[] {
  return distinctNames(Array.from({ length: width }, (_, k) => written[k] || `column${k + 1}`));
}
