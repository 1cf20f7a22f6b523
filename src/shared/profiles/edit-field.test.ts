import { expect, it } from 'vitest';
import { constantValue } from '../expressions/constant-value';
import { renameField } from '../expressions/rename-field';
import { parsePath } from '../fields/field-path';
import { fieldsToJson } from '../fields/to-json';
import { likelyTypes } from '../guess/fields/likely-types';
import { Decoder } from './decoder';
import { changeField, removeField } from './edit-field';
import { parseProfile } from './parse-profile';

const PROFILE = `version: 1
messages:
  - id: 1
    name: A
    key: [n]
    fields: &shared
      - { name: mode, type: u8, enum: { 1: on } } # keep me
      - { name: gain, type: u16le, unit: dB }
      - { name: n, type: u8 }
      - { name: list, count: n, fields: [{ name: x, type: u8 }, { name: y, type: u8 }] }
      - { name: last, type: u8 }
  - { id: 2, name: B, fields: *shared }
  - { id: 3, name: Line, separator: ',', fields: [{ name: a, type: text }, { name: b, type: integer }] }
formulas:
  - { name: twice, of: '2 * A.n + B.n' }
`;
const BYTES = Uint8Array.of(1, 65, 66, 2, 10, 11, 20, 21, 9);
const LIST = [
  { x: 10, y: 11 },
  { x: 20, y: 21 },
];
const at = (path, id = 1, payload = BYTES) => ({ steps: parsePath(path), id, payload });
const read = (text, id = 1, payload = BYTES) =>
  fieldsToJson(new Decoder(parseProfile(text)).decode(id, payload).fields);
const change = (path, to) =>
  changeField(PROFILE, at(path), to, (text) => renameField(text, parsePath(path), to.name));

it('changes one message alone, and keeps comments', () => {
  const text = change('A.gain', { name: 'level', type: 'u16be', scale: 0.5 });
  expect(read(text)).toMatchObject({ level: 0x4142 / 2, last: 9 });
  expect(read(text, 2)).toEqual(read(PROFILE));
  expect(text).toContain('# keep me');
  expect(parseProfile(text).messages[0].fields[1].unit).toBeUndefined();
});

it('drops what a new type or scale cannot have, and gives text its length', () => {
  expect(read(change('A.mode', { name: 'mode', scale: 3 })).mode).toBe(3);
  expect(read(change('A.gain', { name: 'gain', type: 'text' }))).toMatchObject({
    gain: 'AB',
    last: 9,
  });
});

it('renames a field in counts, keys and formulas', () => {
  const text = change('A.n', { name: 'how many' });
  expect(read(text).list).toEqual(LIST);
  expect(parseProfile(text)).toMatchObject({
    messages: [{ key: ['how many'] }, {}, {}],
    formulas: [{ of: '2 * A.`how many` + B.n' }],
  });
  expect(
    renameField('A.list[1].x > A.list[0].xx + "A.list[1].x"', parsePath('A.list[0].x'), 'z'),
  ).toBe('A.list[1].z > A.list[0].xx + "A.list[1].x"');
  expect(() => change('A.n', { name: 'gain' })).toThrow('Another field here is named gain');
});

it('leaves the other fields on their bytes when one is deleted', () => {
  expect(read(removeField(PROFILE, at('A.gain')))).toEqual({
    mode: 'on',
    n: 2,
    list: LIST,
    last: 9,
  });
  expect(read(removeField(PROFILE, at('A.list[1].x'))).list).toEqual([{ y: 11 }, { y: 21 }]);
  const line = new TextEncoder().encode('word,7');
  expect(read(removeField(PROFILE, at('Line.a', 3, line)), 3, line)).toEqual({ b: 7 });
});

it.each(['A.list', 'A.list[0].y'])('refuses to delete %s, which would move others', (path) => {
  expect(() => removeField(PROFILE, at(path))).toThrow('wrong bytes');
});

it('reads a scale as a formula of numbers alone', () => {
  expect(['180/pi', '1/256', '-1e-7', 'size', '0,5', 'x', 'diff(1)'].map(constantValue)).toEqual([
    180 / Math.PI,
    1 / 256,
    -1e-7,
    NaN,
    NaN,
    NaN,
    NaN,
  ]);
});

it.each([
  ['f32le', (view, k) => view.setFloat32(1, 20 + Math.sin(k / 9), true)],
  ['i32be', (view, k) => view.setInt32(1, Math.round(90_000 * Math.sin(k / 9)))],
  ['u32le', (view, k) => view.setUint32(1, 1000 * k, true)],
])('offers %s first for bytes that behave so', (type, write) => {
  const payloads = Array.from({ length: 100 }, (_, k) => {
    const bytes = new Uint8Array(6);
    write(new DataView(bytes.buffer), k);
    return bytes;
  });
  expect(likelyTypes(payloads, 1, 5)[0]).toBe(type);
});
