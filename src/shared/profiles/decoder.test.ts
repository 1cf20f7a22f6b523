import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ChunkWriter } from '../pip/chunk-writer';
import { PIP } from '../pip/codecs';
import { parseHex } from '../hex';
import { NUMBER_TYPES, widthOf } from '../fields/field-types';
import { parseProfile } from './parse-profile';
import { ColumnBatch } from '../fields/column-batch';
import { columnsOf } from '../fields/columns';
import { Decoder } from './decoder';
import { findNode } from '../fields/field-node';
import { formatPath, parsePath } from '../fields/field-path';
import { jsonSchemaOf } from '../fields/json-schema';
import { decodedToJson } from '../fields/to-json';

const decoderOf = (message, rest = '') =>
  new Decoder(parseProfile(`messages: [{ id: 1, name: M, ${message} }]\n${rest}`));
const json = (fields, hex) =>
  decodedToJson(decoderOf(`fields: [${fields}]`).decode(1, parseHex(hex)));

describe('types', () => {
  it.each(NUMBER_TYPES)('reads %s as Buffer does', (type) => {
    const decoder = decoderOf(`fields: [{ name: v, offset: 1, type: ${type} }]`);
    const size = widthOf(type);
    const order = type.endsWith('be') ? 'BE' : 'LE';
    const integer = `${size === 8 ? 'Big' : ''}${type[0] === 'u' ? 'UInt' : 'Int'}${size === 8 ? 64 : ''}`;
    const method = `read${type[0] === 'f' ? (size === 4 ? 'Float' : 'Double') : integer}${order}`;
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 9, maxLength: 9 }), (bytes) => {
        const expected = Buffer.from(bytes)[method](1, size);
        expect(decoder.decode(1, bytes).fields[0]).toMatchObject({
          value: expected,
          end: 1 + size,
        });
        expect(decoder.field('M.v').number(bytes, 0, 9)).toBe(Number(expected));
      }),
    );
  });

  it.each([
    ['type: u64le', 'ffffffffffffffff', '18446744073709551615'],
    ['type: i64be', '8000000000000001', '-9223372036854775807'],
    ['type: u64be, bits: [60, 4]', 'a000000000000001', 10],
    ['type: i16le, bits: [4, 4]', 'f000', -1],
    ['type: u32le, bits: [0, 32]', 'ffffffff', 4294967295],
    ['type: bool, bits: [1, 1]', '01', false],
    ['type: bool', '02', true],
    ['type: i32le, scale: 1e-7', 'c301e21d', 50.1350851],
    ['type: u8, scale: 0.1, add: -40', '03', -39.7],
    ['type: u8, enum: { 2: 2D, 0x10: 1.50 }, count: 3', '021007', ['2D', '1.50', 7]],
    ['type: f32le, count: 2', '0000c07f 000080ff', ['NaN', '-Infinity']],
    ['type: text, count: 4', 'c2b000ff 41', '°'],
    ['type: text, size: 2, count: 2', '41004243', ['A', 'BC']],
    ['type: bytes', 'dead', 'dead'],
    ['type: pibytes', '01000000 abcd', 'ab'],
    ['type: pistring, count: prefixed', '01000000 01000000 4f04', ['я']],
    ['type: pitime', '01000000 0065cd1d', '1.500000000'],
    ['type: u16be, count: rest', '00010002', [1, 2]],
    [
      'count: 2, size: 2, fields: [{ name: a, offset: 1, type: u8 }]',
      '00010002',
      [{ a: 1 }, { a: 2 }],
    ],
  ])('reads { %s }', (field, hex, v) => {
    expect(json(`{ name: v, ${field} }`, hex)).toEqual({ message: 'M', fields: { v } });
  });

  it('takes counts from earlier fields, also of an enclosing group', () => {
    const fields = `{ name: n, type: u8 }, { name: g, fields: [{ name: s, type: text, count: n }] },
      { name: last, type: u8 }`;
    expect(json(fields, '02 4142 07').fields).toEqual({ n: 2, g: { s: 'AB' }, last: 7 });
  });
});

describe('a bad payload', () => {
  it.each([
    ['{ name: b, type: u32le }', '07 0102', {}, 'b needs 4 bytes at offset 1, and has 2.'],
    [
      '{ name: b, type: u8, count: a }',
      '07 01',
      { b: [1] },
      'b[1] needs 1 byte at offset 2, and has 0.',
    ],
    ['{ name: b, type: pibytes }', '07 ffffffff', {}, 'b has a count of -1.'],
    [
      '{ name: b, type: pistring }',
      '07 ffffff7f',
      {},
      expect.stringContaining('4,294,967,298 bytes'),
    ],
    [
      '{ name: b, type: u16le, count: rest }',
      '07 010002',
      { b: [1] },
      expect.stringContaining('b[1]'),
    ],
    [
      '{ name: b, offset: 9, type: u8 }, { name: c, offset: 0, type: u8 }',
      '07',
      { c: 7 },
      expect.any(String),
    ],
    ['{ name: b, type: u32le, optional: true }', '07 01', {}, undefined],
  ])('gives the fields that fit: %s', (field, hex, rest, error) => {
    const fields = { a: 7, ...rest };
    expect(json(`{ name: a, type: u8 }, ${field}`, hex)).toEqual({ message: 'M', fields, error });
  });

  it('stops at the limit of values', () => {
    const decoder = decoderOf('fields: [{ name: v, type: u8, count: rest }]');
    expect(decoder.decode(1, new Uint8Array(1_100_000)).error).toContain('1,000,000 values');
  });
});

describe.each([1, 2])('chunks of version %i', (version) => {
  const decoder = decoderOf(`chunks: { 1: { name: mode, type: i32le }, 2: { name: gone, type: u8 },
    4: { name: inner, chunks: { 1: { name: label, type: pistring } } } }`);
  const bytes = new ChunkWriter(version)
    .nest(4, new ChunkWriter(version).add(1, PIP.string, 'ok'))
    .add(9, PIP.f64, 1)
    .add(1, PIP.i32, -3)
    .toBytes();

  it('are found in any order, among unknown ones', () => {
    const fields = { mode: -3, inner: { label: 'ok' } };
    expect(decodedToJson(decoder.decode(1, bytes))).toEqual({ message: 'M', fields });
  });

  it('are kept up to a cut', () => {
    const { fields, error } = decodedToJson(decoder.decode(1, bytes.subarray(0, -1)));
    expect(fields).toEqual({ inner: { label: 'ok' } });
    expect(error).toContain('cut or malformed chunk');
  });
});

describe('a reader of one field', () => {
  const agrees = (decoder, paths, payloads) => {
    const readers = paths.map((path) => [decoder.field(`M.${path}`), parsePath(path)]);
    fc.assert(
      fc.property(payloads, (payload) => {
        const { fields } = decoder.decode(1, payload);
        for (const [reader, steps] of readers) {
          const loaded = payload.subarray(0, reader.extent);
          const buffer = Uint8Array.from([1, 1, 1, ...loaded, ...Array(40).fill(1)]);
          const value = findNode(fields, steps)?.value ?? undefined;
          expect(reader.value(buffer, 3, payload.length), formatPath(steps)).toEqual(value);
          if (typeof value === 'number' || value === undefined) {
            expect(reader.number(buffer, 3, payload.length)).toBe(value ?? NaN);
          }
        }
      }),
      { numRuns: 400 },
    );
  };
  const small = fc
    .array(fc.constantFrom(0, 0, 0, 0, 1, 2, 3, 0xff), { maxLength: 30, size: 'max' })
    .map((bytes) => Uint8Array.from(bytes));
  const pair = 'fields: [{ name: x, type: u8 }, { name: y, type: i16le }]';

  it.each(['', 'body: { offset: 2, length: { offset: 0, type: u8 }, zeroFill: true }'])(
    'agrees with the decoder on any bytes (%#)',
    (body) => {
      const fields = `fields: [{ name: n, type: i8 }, { name: g, ${pair} },
        { name: byN, count: n, ${pair} }, { name: after, type: u8 },
        { name: p, offset: 1, type: u16le, count: prefixed }, { name: s, offset: 1, type: pistring },
        { name: r, offset: 3, count: rest, optional: true, ${pair} },
        { name: t, offset: 4, type: bytes, optional: true }, { name: u, offset: 2, type: bytes, count: n }]`;
      const paths = 'n g.x g.y byN[1].x byN[1].y after p[1] s r[2].x t u'.split(' ');
      agrees(decoderOf(fields, body), paths, small);
    },
  );

  it('agrees on chunk streams', () => {
    const decoder = decoderOf(`chunks: { 0: { name: a, type: u8 }, 1: { name: b, ${pair} },
      2: { name: c, size: rest, chunks: { 0: { name: d, type: bytes } } } }`);
    const marked = small.map((bytes) => Uint8Array.of(0x82, ...bytes));
    agrees(decoder, ['a', 'b.x', 'b.y', 'c.d'], fc.oneof(small, marked));
  });

  it('agrees on lines of text', () => {
    const decoder = decoderOf(`separator: ",", fields: [{ name: a, type: decimal },
      { name: b, type: degmin }, { name: c, type: integer, count: rest }]`);
    const cell = fc.constantFrom('', '1', '-2.5', '1e2', 'N', 'x', '4807.038', ' 7', '\n');
    const lines = fc
      .array(cell, { maxLength: 6 })
      .map((cells) => new TextEncoder().encode(`${cells}`));
    agrees(decoder, ['a', 'b', 'c[0]', 'c[1]'], lines);
  });

  it.each([
    ['M.vell', 'M has no field "vell".', 'Did you mean vel?'],
    ['M.vel', 'M.vel is an array.', 'Write M.vel[0].'],
    ['M.vel[3]', 'M.vel has elements 0 to 2.', undefined],
    ['M.vel[0].x', 'M.vel[0] is a single value, with no parts.', undefined],
  ])('explains why %s is no field', (path, message, tip) => {
    const decoder = decoderOf('fields: [{ name: vel, type: u8, count: 3 }]');
    expect(() => decoder.field(path)).toThrow(expect.objectContaining({ message, tip }));
  });

  it('reaches a name with a degree sign', () => {
    const decoder = decoderOf('fields: [{ name: t °C, type: i8 }]');
    expect(decoder.field(formatPath(['M', 't °C'])).number(Uint8Array.of(0xff), 0, 1)).toBe(-1);
  });
});

describe('a message as a table', () => {
  const decoder = decoderOf(`fields: [{ name: e, type: u8, enum: { 1: on } },
    { name: v, count: 2, fields: [{ name: x, type: u8, unit: m }] }, { name: r, type: u8, count: rest }]`);
  const codec = decoder.codecOf(decoder.message('M'));

  it('has a typed column for each value', () => {
    const batch = new ColumnBatch(codec, columnsOf(codec.fields));
    const cells = (hex) => {
      const row = batch.add(parseHex(hex), 0, parseHex(hex).length);
      return batch.columns.map((_, k) => batch.cell(k, row));
    };
    const heads = batch.columns.map(
      ({ name, kind, labels }) => `${name} ${labels ? 'enum' : kind}`,
    );
    expect(heads).toEqual(['e enum', 'v[0].x integer', 'v[1].x integer', 'r json']);
    expect(cells('01 02 03 0405')).toEqual(['on', 2, 3, '[4,5]']);
    expect(cells('09 02').slice(0, 3)).toEqual(['9', 2, null]);
  });

  it('has a JSON Schema', () => {
    expect(jsonSchemaOf('M', codec.fields).properties).toMatchObject({
      e: { type: 'string' },
      v: { type: 'array', items: { properties: { x: { type: 'integer', description: '[m]' } } } },
    });
  });
});
