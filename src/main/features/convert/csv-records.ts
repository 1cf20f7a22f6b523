import type { ImportedRecord, ImportInput } from '../../../shared/convert/importer';
import { LongHex } from '../../../shared/convert/long-hex';
import { readLines } from '../../../shared/convert/read-lines';
import { columnNamed, parseRow, type Row } from '../../../shared/convert/table/parse-row';
import { LAST_HEADER_LINE, readRows, SEPARATORS, split } from './csv-rows';

/** Of a file whose rows are records: a time, an id and data in hex. */
interface Layout {
  /** Where it was found. */
  line: number;
  separator: string;
  columns: [name: keyof Row, at: number][];
  /** How many cells a row has. */
  width: number;
  /** Whether `line` is a row already. */
  isBare?: boolean;
}

/** The records of a file of time, id and data. Undefined for any other table. */
export function csvRecords(input: ImportInput): Iterable<ImportedRecord> | undefined {
  const lines: string[] = [];
  for (const text of readLines(input, new LongHex())) {
    const layout = headerLayout(text, input, lines.push(text));
    if (layout) return recordsOf(input, layout);
    if (lines.length === LAST_HEADER_LINE) break;
  }
  const at = lines.findIndex((text) => bareLayout(text, 0));
  const layout = at < 0 ? undefined : bareLayout(lines[at], at + 1);
  const above = lines.slice(0, at).filter((text) => text.trim());
  // Whatever names three columns otherwise makes them values.
  if (!layout || above.some((text) => split(text, layout.separator)?.length === 3))
    return undefined;
  const data = lines.slice(at).flatMap((text) => split(text, layout.separator)?.[2]?.trim() ?? []);
  const ids = lines.slice(at).flatMap((text) => split(text, layout.separator)?.[1]?.trim() ?? []);
  const isNumber = (cell: string): boolean => /^[-+]?(0|[1-9]\d*)([.,]\d+)?$/.test(cell);
  if (data.every(isNumber)) {
    if (![...ids, ...data].every((cell) => /^\d+$/.test(cell))) return undefined;
    if (data.some(({ length }) => length % 2 === 1)) return undefined;
    throw input.faultInLine(
      layout.line,
      'with no header, this may be a time and two values, or a time, an id and data in hex',
      'Add a line that names the columns, such as time,speed,load or time,id,data.',
    );
  }
  input.skip('lines above the first row', above.length);
  return recordsOf(input, layout);
}

function* recordsOf(input: ImportInput, layout: Layout): Generator<ImportedRecord> {
  const hex = new LongHex();
  const firstLine = layout.line + (layout.isBare ? 0 : 1);
  for (const { cells, line } of readRows(input, layout.separator, firstLine, hex)) {
    // "#N/A,7,b562" is a row with a spreadsheet's error in it, and no comment.
    if (/^#(?![A-Z])/.test(cells[0]) && cells.length !== layout.width) continue;
    if (line === layout.line + 1 && isUnits(cells, layout)) continue;
    yield parseRow(rowOf(cells, layout, input, line), input, line, hex);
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
  return separator === undefined ? undefined : { line, separator, columns, width: 3, isBare: true };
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
