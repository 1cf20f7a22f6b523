import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ColumnBatch } from '../../fields/column-batch';
import { columnsOf } from '../../fields/columns';
import { fieldsToJson } from '../../fields/to-json';
import { parseProfile } from '../../profiles/parse-profile';
import { expectContract } from '../../testing/format-contract';
import { learnedDecoder, utf8 } from '../../testing/learned';

const decoded = (text) => learnedDecoder('json', []).decode(1, utf8(text));
const leaf = fc.oneof(
  fc.integer(),
  fc.double({ noNaN: true, min: -1e15, max: 1e15 }),
  fc.boolean(),
  fc.constant(null),
  fc.string({ unit: 'grapheme' }),
);
const { object } = fc.letrec((tie) => ({
  object: fc.dictionary(fc.stringMatching(/^[a-zé"\\]{1,4}$/), tie('value'), { maxKeys: 4 }),
  value: fc.oneof({ maxDepth: 3 }, leaf, tie('object'), fc.array(tie('value'), { maxLength: 3 })),
}));

test('gives what JSON.parse does', () => {
  fc.assert(
    fc.property(object, fc.constantFrom(0, 2), (value, indent) => {
      const text = JSON.stringify(value, null, indent);
      const { fields, error } = decoded(text);
      expect([fieldsToJson(fields), error]).toEqual([JSON.parse(text), undefined]);
    }),
  );
});

test('JSON that is cut gives an error, and no value that the whole lacks', () => {
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom('a', 'b', 'c'), leaf), fc.nat(), (value, at) => {
      const text = JSON.stringify(value);
      const { fields, error } = decoded(text.slice(0, 1 + (at % (text.length - 1))));
      expect(error).toMatch(/^The JSON/);
      expect(JSON.parse(text)).toMatchObject(fieldsToJson(fields));
    }),
  );
});

test('trees, columns and readers agree', () => {
  const point = fc.record({ x: fc.double(), on: fc.boolean() }, { requiredKeys: [] });
  const record = fc.record(
    { s: fc.string(), at: point, all: fc.array(point, { maxLength: 3 }) },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(fc.array(record), (records) => {
      const texts = records.map((one) =>
        JSON.stringify(one, (_, value) =>
          Number.isFinite(value) || typeof value !== 'number' ? value : 0,
        ),
      );
      expectContract(learnedDecoder('json', texts), 1, texts.map(utf8));
    }),
  );
});

test('64-bit integers stay exact', () => {
  const texts = ['{"n":5}', '{"n":9007199254740993}'];
  const { value, kind } = learnedDecoder('json', texts).field('M.n');
  expect([kind, ...texts.map((text) => value(utf8(text), 0, text.length))]).toEqual([
    'int64',
    5n,
    9007199254740993n,
  ]);
});

test('a value of another kind than its field is no number, and an error in a column', () => {
  const decoder = learnedDecoder('json', ['{"v":1}', '{"v":"off"}']);
  const [payload, codec] = [utf8('{"v":"off"}'), decoder.codecOf(decoder.message('M'))];
  expect(decoder.field('M.v').number(payload, 0, payload.length)).toBeNaN();
  const batch = new ColumnBatch(codec, columnsOf(codec.fields));
  batch.add(payload, 0, payload.length);
  expect([batch.cell(0, 0), batch.errors.get(0)]).toEqual([
    null,
    expect.stringContaining('v is "off"'),
  ]);
});

test.each([
  ['['.repeat(100_000), 'nested more than 32 deep'],
  [`[${'0,'.repeat(1_000_001)}0]`, 'more than 1,000,000 values'],
  ['{"a":1}{"a":2}', 'More follows'],
  ['{"a" 1}', 'lacks a colon, at byte 5'],
])('a fault is named (%#)', (text, fault) => {
  expect(learnedDecoder('json', []).decode(1, utf8(text), 10).error).toContain(fault);
});

test('a profile cannot mix values with fields', () => {
  expect(() => parseProfile('messages: [{ id: 1, name: M, values: json, fields: [] }]')).toThrow(
    'takes no fields',
  );
});
