import { parse } from 'csv-parse/sync';
import type { ImportInput } from '../../../shared/convert/importer';
import { type LineOptions, MAX_LINE_LENGTH, readLines } from '../../../shared/convert/read-lines';
import type { TableRow } from '../../../shared/convert/table/find-header';

export const SEPARATORS = [',', ';', '\t', '|'];
/** A title and notes may stand above the header, up to this line. */
export const LAST_HEADER_LINE = 200;

/** The rows from `firstLine` on, but for empty ones. A space as the separator stands for any run of them. */
export function* readRows(
  input: ImportInput,
  separator: string,
  firstLine: number,
  options: LineOptions,
): Generator<TableRow> {
  let line = 0;
  /** The lines so far of a row that has a line break within quotes. */
  let open: string[] = [];
  let openLength = 0;
  for (const text of readLines(input, options)) {
    if (++line < firstLine) continue;
    const first = line - open.length;
    if (endsInQuotes(text, separator, open.length > 0)) {
      open.push(text);
      if ((openLength += text.length + 1) > MAX_LINE_LENGTH) break;
      continue;
    }
    const cells = split(open.length > 0 ? [...open, text].join('\n') : text, separator);
    [open, openLength] = [[], 0];
    if (!cells) throw input.faultInLine(first, 'a quote is out of place');
    if (cells.some(Boolean)) yield { cells, line: first };
  }
  if (open.length > 0) throw input.faultInLine(line - open.length + 1, 'a quote is never closed');
}

/** The rows of a file's first lines. Those may be notes, so a quote that makes no sense costs one line. */
export function sampleRows(lines: string[], separator: string): TableRow[] {
  const rows: TableRow[] = [];
  for (let at = 0; at < lines.length; at++) {
    let last = at;
    while (last < lines.length && endsInQuotes(lines[last], separator, last > at)) last++;
    const cells = last < lines.length && split(lines.slice(at, last + 1).join('\n'), separator);
    if (!cells) continue;
    if (cells.some(Boolean)) rows.push({ cells, line: at + 1 });
    at = last;
  }
  return rows;
}

/** Whether a quoted cell is still open at the end of the line. */
function endsInQuotes(text: string, separator: string, startsInQuotes: boolean): boolean {
  let isQuoted = startsInQuotes;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
    if (isQuoted && text[at + 1] === '"') at++;
    else if (isQuoted) isQuoted = false;
    else {
      // A quote within a bare cell, as in 5" disk, is just a character.
      let before = at - 1;
      while (text[before] === ' ') before--;
      isQuoted = before < 0 || text[before] === separator;
    }
  }
  return isQuoted;
}

/** The trimmed cells of a row; undefined if its quotes make no sense. */
export function split(text: string, separator: string): string[] | undefined {
  const row = separator === ' ' ? text.trim().replace(/\s+/g, ' ') : text;
  const pieces = row.split(separator).map((piece) => piece.trim());
  if (!row.includes('"')) return pieces;
  // Starting the parser for one row takes fifty times as long as this.
  if (pieces.every((piece) => /^("[^"]*"|[^"]*)$/.test(piece))) {
    return pieces.map((piece) => (piece.startsWith('"') ? piece.slice(1, -1).trim() : piece));
  }
  try {
    const trim = separator.trim() !== '';
    const [cells] = parse(row, { delimiter: separator, relax_quotes: true, trim });
    return cells.map((cell) => cell.trim());
  } catch {
    return undefined;
  }
}
