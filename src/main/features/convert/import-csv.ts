import { parse } from 'csv-parse/sync';
import type { ImportedRecord, ImportInput } from '../../../shared/convert/importer';
import { columnNamed, parseRow, type Row } from '../../../shared/convert/parse-row';
import { MAX_LINE_LENGTH, readLines } from '../../../shared/convert/read-lines';

const SEPARATORS = [',', ';', '\t', '|'];
/** A title and notes may stand above the header, up to this line. */
const LAST_HEADER_LINE = 50;
const TIP = 'Name the columns time, id and data in a header line.';

interface Layout {
  /** Where it was found. */
  line: number;
  separator: string;
  columns: [name: keyof Row, at: number][];
  /** How many cells a row has. */
  width: number;
}

export function* importCsv(input: ImportInput): Generator<ImportedRecord> {
  let layout: Layout | undefined;
  let [line, above] = [0, 0];
  /** The lines so far of a row that has a line break within quotes. */
  let open: string[] = [];
  let openLength = 0;
  for (const text of readLines(input)) {
    line++;
    if (!layout) {
      layout = headerLayout(text, input, line);
      if (layout) continue;
      layout = bareLayout(text, line);
      if (text.trim() && !layout) above++;
      if (!layout && line === LAST_HEADER_LINE) break;
      if (!layout) continue;
      input.skip('lines above the first row', above);
    }
    const first = line - open.length;
    if (endsInQuotes(text, layout.separator, open.length > 0)) {
      open.push(text);
      if ((openLength += text.length + 1) > MAX_LINE_LENGTH) break;
      continue;
    }
    const cells = split(open.length > 0 ? [...open, text].join('\n') : text, layout.separator);
    [open, openLength] = [[], 0];
    if (!cells) throw input.faultInLine(first, 'a quote is out of place');
    if (cells.every((cell) => cell.trim() === '')) continue;
    // "#N/A,7,b562" is a row with a spreadsheet's error in it, and no comment.
    if (/^#(?![A-Z])/.test(cells[0]) && cells.length !== layout.width) continue;
    if (line === layout.line + 1 && isUnits(cells, layout)) continue;
    yield parseRow(rowOf(cells, layout, input, first), input, first);
  }
  if (!layout) throw input.faultInLine(1, 'there is no header with time, id and data', TIP);
  if (open.length > 0) throw input.faultInLine(line - open.length + 1, 'a quote is never closed');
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

function split(text: string, separator: string): string[] | undefined {
  if (!text.includes('"')) return text.split(separator);
  try {
    return parse(text, { delimiter: separator, relax_quotes: true, trim: separator !== '\t' })[0];
  } catch {
    return undefined;
  }
}

function headerLayout(text: string, input: ImportInput, line: number): Layout | undefined {
  for (const separator of SEPARATORS) {
    const names = split(text.replace(/^#/, ''), separator)?.map(columnNamed) ?? [];
    if (!(['time', 'id', 'data'] as const).every((name) => names.includes(name))) continue;
    const twice = names.find((name, at) => name && names.indexOf(name) !== at);
    if (twice) throw input.faultInLine(line, `two columns may be the ${twice}`, 'Rename one.');
    const columns = names.flatMap((name, at): Layout['columns'] => (name ? [[name, at]] : []));
    return { line, separator, columns, width: names.length };
  }
  return undefined;
}

/** The layout of a file without a header, if `text` looks like a row of time, id and data. */
function bareLayout(text: string, line: number): Layout | undefined {
  const separator = SEPARATORS.find((separator) => {
    const cells = split(text, separator) ?? [];
    return (
      cells.length === 3 &&
      cells.every((cell) => /^[\s\d.,:a-fx+-]+$/i.test(cell) && /\w/.test(cell)) &&
      /\d/.test(cells[0])
    );
  });
  const columns = (['time', 'id', 'data'] as const).map((name, at): Layout['columns'][0] => [
    name,
    at,
  ]);
  return separator === undefined ? undefined : { line, separator, columns, width: 3 };
}

function rowOf(cells: string[], layout: Layout, input: ImportInput, line: number): Row {
  const { separator, columns, width } = layout;
  if (cells.length > width && cells.slice(width).some((cell) => cell.trim())) {
    const fault = `there are ${cells.length} cells, and ${width} columns`;
    throw input.faultInLine(line, fault, 'Put a cell that holds the separator in quotes.');
  }
  const row: Row = {};
  for (const [name, at] of columns) row[name] = cells[at];
  if (row.time && /[,\s]/.test(row.time)) {
    // Where commas do not separate cells, they are decimal commas. Elsewhere "1,500" may be either.
    if (separator === ',' && /^\s*[-+]?[1-9]\d{0,2},\d{3}\s*$/.test(row.time)) {
      const fault = `the comma in the time "${row.time}" may mark decimals or thousands`;
      throw input.faultInLine(line, fault, 'Write times with a decimal point and no grouping.');
    }
    row.time = withDecimalPoint(row.time.trim());
  }
  return row;
}

/** Turns `1,5`, `1.500,25`, `1,500.25` and `1 500,25` into plain decimals. */
function withDecimalPoint(time: string): string {
  const grouped = /^([-+]?\d{1,3}([,.\s])\d{3}(?:\2\d{3}){0,3})(?!\2)[,.](\d+)$/.exec(time);
  if (grouped) return `${grouped[1].replaceAll(grouped[2], '')}.${grouped[3]}`;
  return time.includes('.') ? time : time.replace(',', '.');
}

/** Whether a row under the header gives units, with seconds for the time. */
function isUnits(cells: string[], { columns }: Layout): boolean {
  return columns.some(
    ([name, at]) => name === 'time' && /^\W*(s|sec|seconds)\W*$/i.test(cells[at] ?? ''),
  );
}
