import type { Cursor } from '../binlog/cursor';
import { LogdeckError } from '../errors';
import { isBranch, type FieldNode } from '../fields/field-node';
import { formatPath, type PathSteps } from '../fields/field-path';
import { formatValue } from '../fields/format-value';
import { decodedToJson, nodeToJson } from '../fields/to-json';
import { toHex } from '../hex';
import type { Decoder } from '../profiles/decoder';
import { formatTime } from '../time';
import { formatCount } from '../units';
import type { Cell } from './formula-cells';

export const COPY_FORMS = ['table', 'hex', 'json'] as const;
export type CopyForm = (typeof COPY_FORMS)[number];

export const MAX_COPIED_ROWS = 10_000;
const MAX_COPIED_BYTES = 4 * 2 ** 20;
const MAX_CELLS = 4_000_000;
/** A spreadsheet keeps no more digits of a number. */
const MAX_DIGITS = 15;
/** What a spreadsheet would take for a formula, a number, a date or a truth value. */
const NOT_PLAIN_TEXT =
  /^\s*([=+\-@＝＋－＠'#]|[$€£(.,]?\s*\d|(true|false)\s*$|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d)|^[\t\r\n]/i;

export function tooMuchToCopy(what: string): LogdeckError {
  const tip = 'Select fewer rows, or export them with Tools › Export.';
  return new LogdeckError('limit', `At most ${what} can be copied.`, tip);
}

function textCell(text: string): string {
  const safe = NOT_PLAIN_TEXT.test(text) ? `'${text}` : text;
  return /["\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function tableCell(cell: Cell | undefined): string {
  if (!cell || cell.value === null) return '';
  const { value, label, kind } = cell;
  if (label !== undefined) return textCell(label);
  if (typeof value === 'string') return textCell(value);
  if (value instanceof Uint8Array) return textCell(toHex(value, ' '));
  const text = formatValue(cell);
  const isTooLong =
    typeof value === 'bigint' && kind !== 'time' && text.replace('-', '').length > MAX_DIGITS;
  return isTooLong || value === -Infinity ? `'${text}` : text;
}

function addCells(row: Map<string, string>, nodes: FieldNode[], parent: PathSteps): void {
  for (const node of nodes) {
    const steps = [...parent, node.name];
    if (isBranch(node)) addCells(row, node.children, steps);
    else row.set(formatPath(steps), tableCell(node));
  }
}

interface Reading {
  decoder?: Decoder;
  /** The list's formula columns, by their text. */
  formulas: Map<string, (record: Cursor) => Cell | undefined>;
}

function tableRow(record: Cursor, { decoder, formulas }: Reading): Map<string, string> {
  const { n, time, id, size } = record;
  const row = new Map([
    ['n', String(n)],
    ['time', formatTime(time)],
    ['id', String(id)],
  ]);
  if (decoder) row.set('message', textCell(decoder.nameOf(id) ?? ''));
  row.set('size', String(size));
  for (const [text, cellAt] of formulas)
    if (!row.has(text)) row.set(text, tableCell(cellAt(record)));
  const decoded = decoder?.decode(id, record.payload());
  if (decoded) addCells(row, decoded.fields, [decoded.message]);
  if (decoded?.error) row.set('error', textCell(decoded.error));
  if (!decoded?.fields.length || decoded.error) {
    row.set('data', textCell(toHex(record.payload(), ' ')));
  }
  return row;
}

function jsonRow(record: Cursor, { decoder, formulas }: Reading): string {
  const { n, time, id, size } = record;
  const values = [...formulas].map(([name, cellAt]) => {
    const cell = cellAt(record);
    return [name, cell ? nodeToJson({ ...cell, name, start: 0, end: 0 }) : null];
  });
  const decoded = decoder?.decode(id, record.payload());
  return JSON.stringify({
    ...{ n, time: formatTime(time), id, size, data: toHex(record.payload()) },
    ...(decoded && decodedToJson(decoded)),
    ...(values.length > 0 && { formulas: Object.fromEntries(values) }),
  });
}

/** Records as text for the clipboard: a table with tabs, a line of hex each, or an array of JSON. */
export function copyRecords(records: Iterable<Cursor>, form: CopyForm, reading: Reading): string {
  let bytes = 0;
  const each = <Row>(rowOf: (record: Cursor) => Row): Row[] =>
    Array.from(records, (record) => {
      if ((bytes += record.size) > MAX_COPIED_BYTES) throw tooMuchToCopy('4 MiB of payloads');
      return rowOf(record);
    });
  if (form === 'hex') return each((record) => `${toHex(record.payload(), ' ')}\n`).join('');
  if (form === 'json') return `[\n${each((record) => jsonRow(record, reading)).join(',\n')}\n]\n`;

  const headings = new Set<string>();
  let count = 0;
  const rows = each((record) => {
    const row = tableRow(record, reading);
    for (const heading of row.keys()) headings.add(heading);
    if (++count * headings.size > MAX_CELLS) throw tooMuchToCopy(`${formatCount(MAX_CELLS)} cells`);
    return row;
  });
  const columns = [...headings];
  return [columns.map(textCell), ...rows.map((row) => columns.map((name) => row.get(name) ?? ''))]
    .map((cells) => `${cells.join('\t')}\n`)
    .join('');
}
