import { toHex } from '../../hex';
import type { ImportedRecord, ImportInput } from '../importer';
import { LongHex } from '../long-hex';
import { readLines } from '../read-lines';
import { columnNamed, parseRow, type Row } from './parse-row';

const TIP = 'Write one object on each line, such as {"time":"1.5","id":7,"data":"b562"}.';
const NUMBER_VALUE = /"time"\s*:\s*(-?[\d.]+(?:e[-+]?\d+)?)/gi;

/** Whether the first line is an object of id and data, whatever else it holds. */
export function holdsJsonRecords(input: ImportInput): boolean {
  for (const text of readLines(input, new LongHex())) {
    if (text.trim() === '') continue;
    const entries = Object.entries(parseObject(text.trim()) ?? {});
    const { id, data } = Object.fromEntries(
      entries.map(([key, value]) => [columnNamed(key), value]),
    );
    return (
      id !== undefined && (typeof data === 'string' || cellOf('data', data, text) !== undefined)
    );
  }
  return true;
}

export function* importJsonRecords(input: ImportInput): Generator<ImportedRecord> {
  const hex = new LongHex();
  let line = 0;
  for (const text of readLines(input, hex)) {
    line++;
    if (text.trim() === '') continue;
    const object = parseObject(text.trim());
    if (!object) throw input.faultInLine(line, 'this is not a JSON object', TIP);
    const row: Row = {};
    for (const [key, value] of Object.entries(object)) {
      const column = columnNamed(key);
      if (!column || value === null || (key !== column && column in object)) continue;
      row[column] = cellOf(column, value, text);
      if (row[column] === undefined) {
        throw input.faultInLine(line, `the ${column} is of the wrong type`, TIP);
      }
    }
    yield parseRow(row, input, line, hex);
  }
}

export function parseObject(text: string): object | undefined {
  try {
    return text.startsWith('{') ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function cellOf(column: keyof Row, value: unknown, line: string): string | undefined {
  if (typeof value === 'string') return value;
  if (column === 'data') {
    const isBytes = Array.isArray(value) && value.every((byte) => byte === (byte & 0xff));
    return isBytes ? toHex(Uint8Array.from(value)) : undefined;
  }
  if (typeof value !== 'number') return undefined;
  if (column !== 'time') return String(value);
  // A double loses the nanoseconds of an epoch time, so the digits are taken from the text.
  const written = [...line.matchAll(NUMBER_VALUE)].find(([, digits]) => Number(digits) === value);
  return written?.[1] ?? String(value);
}
