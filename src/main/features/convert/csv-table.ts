import type { ImportInput } from '../../../shared/convert/importer';
import { readLines } from '../../../shared/convert/read-lines';
import { findHeader, type TableRow } from '../../../shared/convert/table/find-header';
import type { Table } from '../../../shared/convert/table/import-table';
import { isNumberOrTime } from '../../../shared/convert/table/table-clock';
import { LAST_HEADER_LINE, readRows, sampleRows } from './csv-rows';

/** The first wins a tie: a comma may as well be a decimal one, and a space part of a name. */
const SEPARATORS = ['\t', ';', '|', ',', ' '];
const SAMPLED_LINES = LAST_HEADER_LINE + 50;
/** Of a file's first lines, no more than this is looked at. */
const SAMPLED_LENGTH = 4 * 1024 * 1024;
/** A comment, unless it is a spreadsheet's error; a code fence; or the rule under a header. */
const NO_ROW = /^(#(?![A-Z])|\/\/|```|:?-{3,}:?$)/;

/** Finds the separator and the header of a file of values. Undefined if it has no row of them. */
export function csvTable(input: ImportInput): Table | undefined {
  const lines: string[] = [];
  let length = 0;
  for (const text of readLines(input)) {
    length += text.length;
    if (length > SAMPLED_LENGTH || lines.push(text) === SAMPLED_LINES) break;
  }
  const [{ separator, rows }] = SEPARATORS.map((separator) => {
    const rows = sampleRows(lines, separator);
    return { separator, rows, score: scoreOf(rows) };
  }).sort((a, b) => b.score - a.score);
  const header = findHeader(rows);
  if (!header) return undefined;
  const isRow = ({ cells, line }: TableRow): boolean =>
    line >= header.firstLine &&
    !NO_ROW.test(cells[0]) &&
    // A logger that starts again writes its header again.
    !(cells[0] === header.written[0] && cells.join() === header.written.join());
  return {
    header,
    sample: rows.filter(isRow).map(({ cells }) => cells),
    usualMark: separator === ';' ? 'comma' : undefined,
    *rows() {
      for (const row of readRows(input, separator, header.firstLine, { keepsText: true })) {
        if (isRow(row)) yield row;
      }
    },
  };
}

/** How many rows have the most usual number of cells, of those that part a value from something. */
function scoreOf(rows: TableRow[]): number {
  const counts = new Map<number, { rows: number; hasValue: boolean }>();
  for (const { cells } of rows.filter(({ cells }) => cells.length > 1)) {
    const { rows = 0, hasValue = false } = counts.get(cells.length) ?? {};
    counts.set(cells.length, { rows: rows + 1, hasValue: hasValue || cells.some(isNumberOrTime) });
  }
  return Math.max(0, ...[...counts.values()].map(({ rows, hasValue }) => (hasValue ? rows : 0)));
}
