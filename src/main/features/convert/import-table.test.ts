import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fieldsToJson } from '../../../shared/fields/to-json';
import { Decoder } from '../../../shared/profiles/decoder';
import { formatTime } from '../../../shared/time';
import { tempFile, tempFolder } from '../../testing/files';
import { imported } from '../../testing/tools';
import { loadProfile } from '../profiles/load-profile';

/** The rows of files, each as its time and its fields under the profile that was written. */
async function tableOf(files, options?) {
  const outcome = await imported(files, options);
  const decoder = new Decoder(loadProfile(outcome.profile));
  const rows = outcome.records.map(({ id, time, data }) => [
    Number(formatTime(time)),
    fieldsToJson(decoder.decode(id, data).fields),
  ]);
  return { ...outcome, decoder, rows };
}
const read = (content, options?, name = 'a.csv') => tableOf(tempFile(name, content), options);
const utc = (text) => Date.parse(`${text}Z`) / 1000;

test('a table of small numbers is not taken for time, id and data', async () => {
  const { rows, warnings, profile } = await read('time,temperature,humidity\n0,21,45\n1,22,46\n');
  expect(rows).toEqual([
    [0, { temperature: 21, humidity: 45 }],
    [1, { temperature: 22, humidity: 46 }],
  ]);
  expect([warnings, profile]).toEqual([[], expect.stringMatching(/out\.profile\.yaml$/)]);
  await expect(read('0,21,45\n1,22,46\n')).rejects.toThrow('with no header');
});

const CLEAN = 'time,t °C,state\n0.5,-1234.5,idle\n1.5,,"run, fast"\n';
test.each([
  ['as it is', CLEAN],
  [
    'in UTF-16, with tabs',
    Buffer.from('\ufefftime\tt °C\tstate\r\n0.5\t-1234.5\tidle\r\n1.5\t\trun, fast\r\n', 'utf16le'),
  ],
  ['in a code page', Buffer.from(CLEAN, 'latin1')],
  ['from a German spreadsheet', 'Zeit;t °C;state;\n0,5;-1.234,5;idle;\n1,5;;run, fast;\n;;;\n'],
  ['under notes', `Rig 4\nDate,2026-03-04\nOperator,A\n\n${CLEAN}`],
  ['with a row of units', CLEAN.replace('\n', '\ns,°C,\n')],
  ['in reverse order', 'state,t °C,time\nidle,"(1,234.5)",0.5\n"run, fast",n/a,1.5\n'],
  [
    'in milliseconds',
    CLEAN.replace('time', 'time_ms').replace('0.5', '500').replace('1.5', '1500'),
  ],
  ['with its header again', CLEAN.replace('1.5', 'time,t °C,state\n# restart\n1.5')],
  ['gzipped', gzipSync(CLEAN)],
])('a table is read %s', async (_, content) => {
  expect((await read(content)).rows).toEqual([
    [0.5, { 't °C': -1234.5, state: 'idle' }],
    [1.5, { state: 'run, fast' }],
  ]);
});

describe('times', () => {
  test.each([
    ['Date,Time,v\n2026-03-04,08:00:00.250,1', utc('2026-03-04T08:00:00.250')],
    ['v,when\n1,2026-03-04T09:00:00+01:00', utc('2026-03-04T08:00:00')],
    ['Timestamp,v\n3/14/2026 2:30 PM,1', utc('2026-03-14T14:30:00')],
    ['Datum;Uhrzeit;v\n04.03.2026;08:00:00,5;1', utc('2026-03-04T08:00:00.5')],
    ['Date,v\n4 Mar 2026,1', utc('2026-03-04T00:00:00')],
    ['Date,v\n46085.5,1', utc('2026-03-04T12:00:00')],
    ['timestamp,v\n1700000000500,1', 1_700_000_000.5],
    ['TimeUS,v\n2500000,1', 2.5],
    ['millis,v\n2500,1', 2.5],
    ['Time,v\n01:30.5,1', 90.5],
  ])('are read from %j', async (content, time) => {
    expect((await read(content)).rows).toEqual([[time, { v: 1 }]]);
  });

  test('of day go on past midnight', async () => {
    expect((await read('Time,v\n23:59:59,1\n00:00:01,2')).rows.map(([time]) => time)).toEqual([
      86_399, 86_401,
    ]);
  });

  test('are made up where there are none, with a warning', async () => {
    const { rows, warnings } = await read('T,load\n22,1\n21,2');
    expect(rows).toEqual([
      [0, { T: 22, load: 1 }],
      [0.01, { T: 21, load: 2 }],
    ]);
    expect(warnings).toEqual([expect.stringContaining('made up')]);
  });
});

test.each([
  [
    'Date,v\n01/02/2026,1',
    'the day or the month first',
    { dateOrder: 'mdy' },
    [utc('2026-01-02T00:00:00'), { v: 1 }],
  ],
  ['time,v\n1,"1,234"', 'decimals or thousands', { decimal: 'point' }, [1, { v: 1234 }]],
  ['time,v\n5000000000,1', 'does not fit', { timeUnit: 'us' }, [5000, { v: 1 }]],
])('%j is refused until the user says what it means', async (content, fault, options, row) => {
  await expect(read(content)).rejects.toThrow(fault);
  expect((await read(content, options)).rows).toEqual([row]);
});

test('a point before three digits is in doubt where semicolons part the cells', async () => {
  const content = 'time;rpm\n0;1.200\n1;980';
  expect((await read(content)).warnings).toEqual([expect.stringContaining('may mark thousands')]);
  const { rows, warnings } = await read(content, { decimal: 'comma' });
  expect([rows[0][1], warnings]).toEqual([{ rpm: 1200 }, []]);
  expect((await read(`${content}.5`)).warnings).toEqual([]);
});

test.each([
  ['time,v,note\n1,2,"a\nb"\n3,4,c', 'a\nb'],
  ['"Run 3\ntime,v,note\n1,2,a\n3,4,c', 'a'],
])('an open quote in %j costs no row', async (content, note) => {
  expect((await read(content)).rows).toEqual([
    [1, { v: 2, note }],
    [3, { v: 4, note: 'c' }],
  ]);
});

test('a later row settles what the first ones leave open', async () => {
  const { rows } = await read(`Date,v\n${'01/02/2026,1\n'.repeat(1500)}01/13/2026,2`);
  expect(rows[0][0]).toBe(utc('2026-01-02T00:00:00'));
});

test('what is no value of its column is kept or named, with its line', async () => {
  const { rows, warnings } = await read('time,v\n1,5 V\n2,5 mV\n3,nan\n4,1,2\n5,6 V\nTotal,11');
  expect(rows).toEqual([
    [1, { v: 5 }],
    [2, { v: '5 mV' }],
    [3, { v: 'NaN' }],
    [5, { v: 6 }],
  ]);
  expect(warnings).toEqual(
    [
      'more cells than there are columns: 1, in line 5',
      'time cannot be read: 1, in line 7',
      'line 3: "5 mV"',
    ].map((text) => expect.stringContaining(text)),
  );
});

test('numbers come back exactly, however a spreadsheet spells them', async () => {
  const cell = fc.oneof(
    fc.integer(),
    fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((value) => value + 0),
    fc.constant(''),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(cell, cell), { minLength: 1 }),
      fc.constantFrom(',.', ';,', '\t.', '|.'),
      async (cells, [separator, mark]) => {
        const lines = [['time', 'a', 'b'], ...cells.map((row, n) => [n, ...row])].map((row) =>
          row.map((one) => String(one).replace('.', mark)).join(separator),
        );
        const { rows } = await read(lines.join('\n'));
        expect(rows.map(([, { a = '', b = '' }]) => [a, b])).toEqual(cells);
      },
    ),
    { numRuns: 30 },
  );
});

test('64-bit integers stay exact, and units reach the fields', async () => {
  const { rows, decoder } = await read('time,n,v (m/s)\n0,18446744073709551615,1');
  expect(rows[0][1].n).toBe('18446744073709551615');
  expect(decoder.field('Row.`v (m/s)`').unit).toBe('m/s');
});

test('JSON lines of values are timed by their own member', async () => {
  const { rows } = await read('{"ts":1700000000500,"id":"a","at":{"x":1}}\n', {}, 'a.jsonl');
  expect(rows).toEqual([[1_700_000_000.5, { ts: 1_700_000_000_500, id: 'a', at: { x: 1 } }]]);
});

test('several tables keep their order, and those with the same columns share an id', async () => {
  const files = ['time,a\n0,1\n2,2', 'time,b\n3,3', 'a,time\n4,0'].map((text, k) =>
    tempFile(`${9 - k}.csv`, text),
  );
  const { rows, records } = await tableOf(files);
  expect(rows).toEqual([
    [0, { a: 1 }],
    [2, { a: 2 }],
    [3, { b: 3 }],
    [3, { a: 4 }],
  ]);
  expect(records.map(({ id }) => id)).toEqual([1, 1, 2, 1]);
});

test('a profile that is there already is not replaced, and then no log is written', async () => {
  const folder = tempFolder();
  writeFileSync(join(folder, 'a.profile.yaml'), 'name: mine');
  const output = { file: join(folder, 'a.binlog') };
  await expect(read(gzipSync(CLEAN), { output })).rejects.toThrow('exists already');
  expect([existsSync(output.file), readdirSync(folder)]).toEqual([false, ['a.profile.yaml']]);
});

test('gzip that is cut gives what it holds, and damaged gzip is refused', async () => {
  const packed = gzipSync(
    `time,v\n${Array.from({ length: 5000 }, (_, n) => `${n},${n}\n`).join('')}`,
  );
  const { rows, warnings } = await read(packed.subarray(0, -8), {}, 'a.csv.gz');
  expect([rows.length, warnings]).toEqual([
    5000,
    [expect.stringContaining('ends within its gzip')],
  ]);
  await expect(read(packed.fill(7, 100, 200), {}, 'a.csv.gz')).rejects.toThrow('damaged gzip');
});
