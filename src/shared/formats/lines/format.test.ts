import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fieldsToJson } from '../../fields/to-json';
import { learnedWarnings } from '../../profiles/learn-fields';
import { expectContract } from '../../testing/format-contract';
import { learnedDecoder, utf8 } from '../../testing/learned';

const linesOf = (...lines) => learnedDecoder('text', lines);

function valuesOf(line, decoder = linesOf(line)) {
  const { fields, error } = decoder.decode(1, utf8(line));
  return { ...fieldsToJson(fields.slice(1)), ...(error && { error }) };
}

describe('a line', () => {
  test.each([
    ['temp:21.5,hum:40\r\n', { temp: 21.5, hum: 40 }],
    ['temp:21.5,hum=40', { temp: 21.5, hum: 40 }],
    ['\rT=21.6\n', { T: 21.6 }],
    ['a:1\tb:-2e3 c:+.5;d:0x1F|e:7&f=8', { a: 1, b: -2000, c: 0.5, d: 31, e: 7, f: 8 }],
    ['X:1Y:2Z:3', { X: 1, Y: 2, Z: 3 }],
    ['aX = 123 | aY = -4', { aX: 123, aY: -4 }],
    [
      'Humidity: 40.00%  Temperature: 21.50°C 70.70°F  Heat index: 21.1°C',
      { Humidity: 40, Temperature: 21.5, 'Heat index': 21.1 },
    ],
    ['Temperature = 21.5 *C', { Temperature: 21.5 }],
    ['Approx. Altitude = 120.3 m', { Altitude: 120.3 }],
    ['temp: 21.5 C hum: 40 % rssi=-67dBm v: 3.3V.', { temp: 21.5, hum: 40, rssi: -67, v: 3.3 }],
    ['Accel X: 0.1, Y: 0.2 m/s^2 Gyro X: 3, Y: 4', { 'Accel X': 0.1, Y: 0.2, 'Gyro X': 3, Y_2: 4 }],
    ['Sensor 1:23,Sensor 2:45', { 'Sensor 1': 23, 'Sensor 2': 45 }],
    ['Temp (C): 21, a[0]=1', { 'Temp (C)': 21, 'a[0]': 1 }],
    ['температура: 21,влажность:40', { температура: 21, влажность: 40 }],
    ['a:nan,b:-inf,c:Infinity,d:-nan', { a: 'NaN', b: '-Infinity', c: 'Infinity', d: 'NaN' }],
    ['acc:0.1,0.2,9.8 gyro: (1, 2) t:5', { acc: [0.1, 0.2, 9.8], gyro: [1, 2], t: 5 }],
    ['temp:21,5', { temp: [21, 5] }],
    [
      'state=IDLE ok=true msg="low battery" text:5',
      { state: 'IDLE', ok: true, msg: 'low battery', text_2: 5 },
    ],
    ['State: RUN Speed: 3', { State: 'RUN', Speed: 3 }],
    [
      'IP: 192.168.1.5, MAC: A4:CF:12:00, time: 12:30:01, day=2026-03-04',
      { IP: '192.168.1.5', MAC: 'A4:CF:12:00', time: '12:30:01', day: '2026-03-04' },
    ],
    ['id=1F3A n=18446744073709551615', { id: '1F3A', n: '18446744073709551615' }],
    ['\x1b[0;32mI (1234) sensor: temp=21.5 hum=40\x1b[0m\r\n', { temp: 21.5, hum: 40 }],
    ['\x1b[1mtemp\x1b[0m:\x1b[31m21.5\x1b[0m', { temp: 21.5 }],
    ['[  1234][I][main.cpp:42] loop(): rpm=900', { rpm: 900 }],
    ['12:34:56.789 -> temp:21.5', { temp: 21.5 }],
    ['2026-03-04 12:34:56 INFO Fan speed: 3', { 'Fan speed': 3 }],
    ['>temp:1627551892437:21.5', { temp: 21.5 }],
    ['{"temp":21.6,"hum":41}\r\n', { temp: 21.6, hum: 41 }],
    ['home/room {"a":{"b":[1,null]},"text":"x"}', { a: { b: [1, null] }, text_2: 'x' }],
    ["{'t': 21.5, 'ok': True, 'v': nan}", { t: 21.5, ok: true, v: 'NaN' }],
    ['{temp: 21.5, hum: 40}', { temp: 21.5, hum: 40 }],
    ['[{"a":1}]', { values: [{ a: 1 }] }],
    ['{"hum":40,"temp":21', { hum: 40, error: 'The JSON is cut short, at byte 19.' }],
    ['nan,inf\r\n', { values: ['NaN', 'Infinity'] }],
    ['512', { values: [512] }],
    ['  1   2\t3 ', { values: [1, 2, 3] }],
    ['1, ,3,', { values: [1, null, 3] }],
    ['21,5;40,25', { values: [21.5, 40.25] }],
    ['(1, 2.5)', { values: [1, 2.5] }],
    ['[1, 2]', { values: [1, 2] }],
    ['21.5 C, 40 %', { values: [21.5, 40] }],
    ['12:00:01,21.5,40', { values: [null, 21.5, 40] }],
    ['12:00:01.100 -> 1 2', { values: [1, 2] }],
    ['IMU,1,2', { IMU: [1, 2] }],
    ['temp 21.5', { temp: 21.5 }],
    ['{\n  "a": {"x": 6}\n}\n\0', { a: { x: 6 } }],
    ['acc 1 g 2 g', { acc: [1, 2] }],
    ['temp:21.temp:21.6,hum:41', { temp: '21.temp:21.6', hum: 41 }],
    ['temp:2\x001.5,hum:41', { temp: '2', hum: 41 }],
  ])('%j gives its values', (line, values) => {
    expect(valuesOf(line)).toEqual(values);
  });

  test.each([
    'boot ok',
    '\r\n',
    'Error: could not open the file',
    'Started at 12:30',
    'GET http://192.0.2.1:80/',
    '3 sensors were found',
    'Found 3 sensors',
    '1.2.3',
    'T 21.5 H 40',
    '----------',
  ])('%j has none', (line) => {
    expect(valuesOf(line)).toEqual({});
  });

  test('keeps its text, whatever its ending left before it', () => {
    const texts = ['\rT=21.5\n', 'a b\r\n', '\n'].map(
      (line) => linesOf().decode(1, utf8(line)).fields[0].value,
    );
    expect(texts).toEqual(['T=21.5', 'a b', null]);
  });
});

describe('the fields of a log', () => {
  test('come in the order first seen, with their units', () => {
    const decoder = linesOf('boot', 'temp:err', 'temp:21.5 °C', 'v=3.3V mode=auto', '1 2 3');
    expect(decoder.fieldsOf(decoder.message('M'))).toMatchObject([
      { name: 'text' },
      { name: 'temp', kind: 'float64', unit: '°C' },
      { name: 'v', unit: 'V' },
      { name: 'mode', kind: 'text' },
      { name: 'values', count: 3 },
    ]);
  });

  test.each([
    ['time,temp,hum', '1,21.5,40', { time: 1, temp: 21.5, hum: 40 }],
    ['# "Air temp"; state', '21.5; OK', { 'Air temp': 21.5, state: 'OK' }],
    ['x y z', '1 2 3', { x: 1, y: 2, z: 3 }],
    ['Raw value\tVolts', '1\t2', { 'Raw value': 1, Volts: 2 }],
    ['boot ok', '1 2', { values: [1, 2] }],
    ['Error, retrying', '1,2', { values: [1, 2] }],
    ['a,b', '1,2,3', { values: [1, 2, 3] }],
  ])('after %j, name the row %j', (header, row, values) => {
    expect(valuesOf(row, linesOf('9', header, '', row))).toEqual(values);
  });

  test('are not named by two headers that disagree', () => {
    const decoder = linesOf('a,b', '1,2', 'a,b', '1,2', 'b,a', '3,4');
    expect(valuesOf('3,4', decoder)).toEqual({ values: [3, 4] });
    expect(learnedWarnings(decoder.profile)).toEqual([expect.stringContaining('two headers')]);
  });

  const namesIn = (decoder) => decoder.fieldsOf(decoder.message('M')).map(({ name }) => name);

  describe.each([1, Infinity])('learned %d at a time', (step) => {
    test.each(['p:21.5,hum:40', '1.5,hum:40', 'm:40', '0'])(
      'do not come from the cut start %j',
      (first) => {
        const decoder = learnedDecoder('text', [first, 'temp:-2,hum:41', 'temp:3,hum:42'], step);
        expect(namesIn(decoder).sort()).toEqual(['hum', 'temp', 'text']);
      },
    );

    test('keep a first name that comes again', () => {
      for (const lines of [
        ['x:1', 'max:2', 'x:3'],
        ['x:1', 'x:3', 'max:2'],
      ])
        expect(namesIn(learnedDecoder('text', lines, step))).toContain('x');
    });

    test.each([
      [['t:1', 't:2,40', 't:3'], undefined],
      [['t:1,2', 't:3', 't:4,5'], 2],
      [['t:1', 't:1,2', 't:3,4', 't:5,6'], 2],
      [['t:1,2', 't:3', 't:4', 't:5'], undefined],
    ])('have the usual form of %j', (lines, count) => {
      const decoder = learnedDecoder('text', lines, step);
      expect(decoder.fieldsOf(decoder.message('M'))[1].count).toBe(count);
      expect(learnedWarnings(decoder.profile)).toEqual([expect.stringContaining('as several')]);
    });
  });

  test.each([
    [['t:2', '1.5\r\n'], true],
    [['t:1\nt:2\n'], true],
    [['t:1\r\n', '\rt:2\n', 't:3'], false],
    [['t:1', 't:2'], false],
    [['{\n"t":1\n}', 't:2\n'], false],
  ])('of %j warn of pieces: %s', (records, warns) => {
    const warnings = learnedWarnings(linesOf(...records).profile);
    expect(warnings.some((text) => text.includes('not whole lines'))).toBe(warns);
  });

  test('warn of a unit that changes, and of the limit', () => {
    const many = Array.from({ length: 2001 }, (_, k) => `k${k}=1`);
    const decoder = linesOf('v=5mV', 'v=5V', ...many);
    expect(decoder.fieldsOf(decoder.message('M'))).toHaveLength(2001);
    expect(learnedWarnings(decoder.profile)).toEqual([
      expect.stringContaining('both in mV and in V'),
      expect.stringContaining('more than 2,000 fields'),
    ]);
    expect(valuesOf('k2000=1', decoder)).toEqual({ k2000: 1 });
  });
});

describe('whatever a device prints', () => {
  const number = fc.oneof(fc.integer(), fc.double()).map((value) => value + 0);

  test('labelled numbers come back exactly', () => {
    const pairs = fc.uniqueArray(fc.tuple(fc.stringMatching(/^[a-s][a-z_\d]{0,8}$/), number), {
      minLength: 1,
      selector: ([name]) => name,
    });
    const style = fc.tuple(
      fc.constantFrom(':', '=', ': ', ' = '),
      fc.constantFrom(',', ', ', ' ', '\t', ';', ' | '),
      fc.constantFrom('', 'V', ' °C', '%'),
    );
    fc.assert(
      fc.property(pairs, style, (pairs, [mark, separator, unit]) => {
        const line = pairs
          .map(([name, value]) => name + mark + value + (Number.isFinite(value) ? unit : ''))
          .join(separator);
        const { fields } = linesOf().decode(1, utf8(line));
        expect(fields.slice(1).map(({ name, value }) => [name, Number(value)])).toEqual(pairs);
      }),
    );
  });

  test('trees, columns and readers agree', () => {
    const piece = fc.constantFrom(
      'a=1',
      'a=2.5V',
      'a_2:3',
      'text=4',
      'b:1,2',
      'c=on',
      'd=true',
      '\x1b[0m',
      '{"e":{"f":7}}',
      'n=9007199254740993',
      'n=5',
    );
    const line = fc.oneof(
      fc.array(piece, { maxLength: 4 }).map((all) => all.join(' ')),
      fc.constantFrom('1,2', 'x,y,z', '1,5,3', '7'),
    );
    fc.assert(
      fc.property(fc.array(line, { minLength: 1 }), (lines) =>
        expectContract(linesOf('boot', ...lines), 1, lines.map(utf8)),
      ),
    );
  });

  test('learning in steps finds what learning at once does', () => {
    const line = fc.string({
      unit: fc.constantFrom(...'ab1.:=, V{}"[]', 'x,y', '1,2'),
      maxLength: 8,
    });
    fc.assert(
      fc.property(
        fc.array(line, { maxLength: 12 }),
        fc.integer({ min: 1, max: 5 }),
        (lines, step) => {
          const namesOf = ({ profile }) =>
            profile.messages[0].learned?.fields.map(({ name }) => name) ?? [];
          expect(namesOf(learnedDecoder('text', lines, step))).toEqual(
            expect.arrayContaining(namesOf(linesOf(...lines))),
          );
        },
      ),
    );
  });
});
