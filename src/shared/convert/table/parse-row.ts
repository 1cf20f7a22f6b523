import { LogdeckError } from '../../errors';
import { parseTime, type Nanos } from '../../time';
import { plural } from '../../units';
import type { ImportedRecord, ImportInput } from '../importer';
import type { LongHex } from '../long-hex';
import { cellMoment, decimalTime, fitsRecord } from './cell-time';

/** The cells of a row of text that make a record. */
export interface Row {
  time?: string;
  id?: string;
  data?: string;
  /** Our own exports have these two as well. */
  n?: string;
  size?: string;
}

const COLUMNS = new Map<string, keyof Row>([
  ...(['time', 'id', 'data', 'n', 'size'] as const).map((name) => [name, name] as const),
  ['time (s)', 'time'],
  ['time [s]', 'time'],
  ['payload', 'data'],
]);

export const columnNamed = (name: string): keyof Row | undefined =>
  COLUMNS.get(name.trim().toLowerCase());

const shown = (cell: string): string => `"${cell.length > 40 ? `${cell.slice(0, 40)}…` : cell}"`;

const bad = (fault: string, tip?: string): LogdeckError =>
  new LogdeckError('malformed', fault, tip);

/** The record in a row. A bad one is named by its line. */
export function parseRow(row: Row, input: ImportInput, line: number, hex: LongHex): ImportedRecord {
  const cell = (name: keyof Row): string => {
    const text = row[name]?.trim();
    if (text === undefined || (text === '' && name !== 'data')) throw bad(`there is no ${name}`);
    return text;
  };
  try {
    const record = {
      time: timeOf(cell('time')),
      id: idOf(cell('id')),
      data: dataOf(cell('data'), hex),
    };
    checkRecord(record, row);
    return record;
  } catch (error) {
    throw error instanceof LogdeckError ? input.faultInLine(line, error.message, error.tip) : error;
  }
}

function checkRecord({ id, time, data }: ImportedRecord, { n, size }: Row): void {
  if (!fitsRecord(time)) {
    throw bad('the time does not fit 32 bits of seconds', 'Write times in seconds.');
  }
  if (size?.trim() && Number(size) !== data.length) {
    throw bad(
      `the size is ${shown(size)}, but the data has ${plural(data.length, 'byte')}`,
      'A spreadsheet may have taken the hex for a number: open that column as text.',
    );
  }
  // A row that we exported stands for a record that exists, and comes back whatever it is like.
  if ((id > 0 && data.length > 0) || (n !== undefined && size !== undefined)) return;
  throw bad(
    id > 0 ? 'the data is empty' : `the id is ${id}`,
    'PIP needs an id above 0 and at least one byte.',
  );
}

function timeOf(text: string): Nanos {
  const seconds = decimalTime(text);
  if (seconds !== undefined) return seconds;
  const moment = /^\d{4}-/.test(text) ? cellMoment(text) : undefined;
  if (moment?.hasZone) return moment.time;
  try {
    return parseTime(text.length > 60 ? '' : text);
  } catch {
    throw bad(
      `the time ${shown(text)} cannot be read`,
      'Write seconds (1234.5), or a date with its zone (2026-12-20T05:32:01.5Z).',
    );
  }
}

function idOf(text: string): number {
  // "1.000" may be a thousand, so only the ".0" of a program that prints floats is let through.
  const id = /^([-+]?\d+(\.0)?|0x[\da-f]+)$/i.test(text) ? Number(text) : NaN;
  if ((id | 0) === id) return id;
  throw bad(`the id ${shown(text)} is not a whole number of 32 bits`, 'Write it as 263 or 0x107.');
}

function dataOf(text: string, hex: LongHex): Uint8Array {
  try {
    return hex.parse(text);
  } catch {
    throw bad(
      `the data ${shown(text)} is not hex`,
      'Write two digits for each byte, such as b562.',
    );
  }
}
