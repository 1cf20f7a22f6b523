import { LogdeckError } from '../../errors';
import type { Member } from '../../formats/json/members';
import { MAX_FIELDS } from '../../limits';
import { formatCount } from '../../units';
import type { DecimalMark } from '../import-choices';
import type { ImportRun } from '../import-run';
import { type ImportedRecord, type ImportInput, MADE_UP_STEP } from '../importer';
import { type Header, type TableRow, widthOf } from './find-header';
import { TableClock, timeColumnsOf } from './table-clock';
import { TableColumn } from './table-column';

/** The types of the columns are judged from this many rows, or from more while a spelling is in doubt. */
const SURVEYED_ROWS = 1000;
const UTF8 = new TextEncoder();

export interface Table {
  header: Header;
  /** The first rows of values. */
  sample: string[][];
  /** Reads the rows of values from their start. */
  rows(): Iterable<TableRow>;
  /** The decimal mark that goes with the separator, where one does. */
  usualMark?: DecimalMark;
}

/** A record for each row: a JSON object of its cells, so that it needs no header to be understood. */
export function* importTable(input: ImportInput, table: Table): Generator<ImportedRecord> {
  const { names, units, written } = table.header;
  if (names.length > MAX_FIELDS) {
    const fault = `${input.name} has ${formatCount(names.length)} columns; the limit is ${formatCount(MAX_FIELDS)}.`;
    throw new LogdeckError('limit', fault);
  }
  const columns = names.map((name, at) => new TableColumn(name, units[at]));
  const headings = written.length > 0 || input.run.choices.timeColumn ? names : names.with(0, 't');
  const timeAt = timeColumnsOf(headings, table.sample, input);
  const clock =
    timeAt.length > 0
      ? new TableClock(
          input,
          timeAt.map((at) => names[at]),
          units[timeAt[0]],
        )
      : undefined;
  const timeCells = (cells: string[]): string[] => timeAt.map((at) => cells[at] ?? '');

  let surveyed = 0;
  for (const { cells, line } of table.rows()) {
    columns.forEach((column, at) => column.survey(cells[at] ?? '', line));
    clock?.survey(timeCells(cells), line);
    if (++surveyed < SURVEYED_ROWS || clock?.isSure === false) continue;
    if (!doubtfulComma(columns, input.run, table)) break;
  }
  settleMarks(columns, input, table);
  clock?.settle(columns[timeAt[0]].mark);
  if (!clock) input.makeUpTimes('has no column that is named or written as a time');
  input.hasOwnZero = true;

  const values = columns.flatMap((column, at) =>
    timeAt.includes(at) ? [] : { column, at, key: `${JSON.stringify(column.name)}:` },
  );
  const id = input.run.idOf(`table ${values.map(({ key }) => key).sort()}`);
  let count = 0n;
  for (const row of table.rows()) {
    const { cells, line } = row;
    const isTooWide = cells.length > names.length && widthOf(row) > names.length;
    const time = isTooWide
      ? undefined
      : clock
        ? clock.read(timeCells(cells), line)
        : count++ * MADE_UP_STEP;
    if (time === undefined) {
      input.skip(
        isTooWide
          ? 'rows with more cells than there are columns'
          : 'rows whose time cannot be read',
        1,
        line,
      );
      continue;
    }
    let text = '';
    for (const { column, at, key } of values) {
      const json = column.toJson(cells[at] ?? '', line);
      if (json !== undefined) text += (text && ',') + key + json;
    }
    yield { id, time, data: UTF8.encode(`{${text}}`) };
  }
  for (const { column } of values) column.report(input);
  describeRows(
    input.run,
    id,
    values.map(({ column }) => column.member),
  );
}

/** Gives the rows of `id` a message in the profile. Without `members`, they are learned from the log. */
export function describeRows({ messages }: ImportRun, id: number, members?: Member[]): void {
  const name = messages.size === 0 ? 'Row' : `Row${id}`;
  if (!messages.has(id)) messages.set(id, { id: [id], name, values: 'json', members });
}

/** The column of a cell such as `1,234`, while nothing says what its comma is. */
function doubtfulComma(
  columns: TableColumn[],
  run: ImportRun,
  table: Table,
): TableColumn | undefined {
  if (run.choices.decimal ?? columns.some(({ provenMark }) => provenMark)) return undefined;
  return table.usualMark ? undefined : columns.find(({ doubt }) => doubt?.mark === 'comma');
}

/** A column that does not show its decimal mark has that of the other columns. */
function settleMarks(columns: TableColumn[], input: ImportInput, table: Table): void {
  const { run } = input;
  const tip = 'Say which with --decimal point or --decimal comma.';
  const { doubt } = doubtfulComma(columns, run, table) ?? {};
  if (doubt) {
    const fault = `the comma in "${doubt.cell}" may mark decimals or thousands`;
    throw input.faultInLine(doubt.line, fault, tip);
  }
  const shared = columns.find(({ provenMark }) => provenMark)?.provenMark;
  for (const column of columns) {
    const { provenMark, doubt } = column;
    const mark = run.choices.decimal ?? provenMark ?? shared ?? doubt?.mark ?? 'point';
    column.settle(mark);
    const isSure = run.choices.decimal ?? shared;
    if (!isSure && doubt && table.usualMark && table.usualMark !== mark) {
      run.warnings.add(
        `${input.name}, line ${doubt.line}: the ${mark} in "${doubt.cell}" is taken to mark decimals, but may mark thousands. ${tip}`,
      );
    }
    if (run.choices.decimal ?? provenMark ?? (!doubt || doubt.mark === mark)) continue;
    run.warnings.add(
      `${input.name}, line ${doubt?.line}: the ${doubt?.mark} in "${doubt?.cell}" is taken to mark thousands, since other columns have a decimal ${mark}.`,
    );
  }
}
