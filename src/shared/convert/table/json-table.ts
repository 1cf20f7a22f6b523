import { type ImportedRecord, type ImportInput, MADE_UP_STEP } from '../importer';
import { readLines } from '../read-lines';
import { describeRows } from './import-table';
import { parseObject } from './json-records';
import { TableClock, timeColumnsOf } from './table-clock';

const SAMPLED_LINES = 50;
const SURVEYED_LINES = 1000;
const UTF8 = new TextEncoder();

function* objectsOf(input: ImportInput, skips = false) {
  let line = 0;
  for (const written of readLines(input, { keepsText: true })) {
    line++;
    const text = written.trim();
    const object = parseObject(text) as Record<string, unknown> | undefined;
    if (object) yield { object, text, line };
    else if (text && skips) input.skip('lines that are no JSON object', 1, line);
  }
}

/** A double loses the nanoseconds of an epoch time, so a number's digits are taken from the text. */
function cellOf(object: Record<string, unknown>, name: string, text: string): string {
  const value = object[name];
  if (typeof value !== 'number') return typeof value === 'string' ? value.trim() : '';
  const key = JSON.stringify(name);
  for (let at = text.indexOf(key); at >= 0; at = text.indexOf(key, at + 1)) {
    const [, digits] =
      /^\s*:\s*([-\d.e+]+)/i.exec(text.slice(at + key.length, at + key.length + 64)) ?? [];
    if (Number(digits) === value) return digits;
  }
  return String(value);
}

/** A record for each line of JSON as it stands, timed by the member that holds a time. */
export function* importJsonTable(input: ImportInput): Generator<ImportedRecord> {
  const sample = [];
  for (const found of objectsOf(input)) if (sample.push(found) === SAMPLED_LINES) break;
  const all = [...new Set(sample.flatMap(({ object }) => Object.keys(object)))];
  const rows = sample.map(({ object, text }) => all.map((name) => cellOf(object, name, text)));
  const names = timeColumnsOf(all, rows, input).map((at) => all[at]);
  const clock = names.length > 0 ? new TableClock(input, names) : undefined;
  for (const { object, text, line } of clock ? objectsOf(input) : []) {
    clock?.survey(
      names.map((name) => cellOf(object, name, text)),
      line,
    );
    if (line > SURVEYED_LINES && clock?.isSure) break;
  }
  clock?.settle('point');
  if (!clock && sample.length > 0)
    input.makeUpTimes('has no member that is named or written as a time');
  input.hasOwnZero = true;

  const id = input.run.idOf('JSON lines');
  describeRows(input.run, id);
  let count = 0n;
  for (const { object, text, line } of objectsOf(input, true)) {
    const cells = names.map((name) => cellOf(object, name, text));
    const time = clock ? clock.read(cells, line) : count++ * MADE_UP_STEP;
    if (time === undefined) input.skip('lines whose time cannot be read', 1, line);
    else yield { id, time, data: UTF8.encode(text) };
  }
}
