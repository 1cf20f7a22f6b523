import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { columnsOf } from '../../fields/columns';
import { decodedToJson } from '../../fields/to-json';
import { parseHex } from '../../hex';
import { expectContract } from '../../testing/format-contract';
import { decoderOf, PROTO_FILES, protoDecoder, protosOf, STATUS_HEX } from '../../testing/schemas';

const status = protoDecoder(PROTO_FILES, 'Status');
const decoderFor = (body, more?) =>
  protoDecoder({ 'a.proto': `syntax = "proto3"; message A { ${body} }` }, 'A', more);
const decode = (body, hex, more?) => decodedToJson(decoderFor(body, more).decode(1, parseHex(hex)));
const valueOf = (decoder, path, hex) =>
  decoder.field(path).value(parseHex(hex), 0, parseHex(hex).length);

describe('a payload', () => {
  test.each([
    ['skips unknown fields', 'int32 a = 2;', '0801 1a0161 23 0801 24 1005 2d01020304', { a: 5 }],
    ['may pack or not', 'repeated sint32 a = 1;', '0801 0a020203 0804', { a: [-1, 1, -2, 2] }],
    ['has the last of a oneof', 'oneof o { int32 a = 1; int32 b = 2; }', '1002 0800', { a: 0 }],
    [
      'merges messages',
      'A a = 1; int32 x = 2; int32 y = 3;',
      '0a021001 0a021802',
      { a: { x: 1, y: 2 } },
    ],
    [
      'has the last of a key',
      'map<int32, bool> m = 1;',
      '0a021001 0a00 0a0408011001',
      { m: { 0: false, 1: true } },
    ],
  ])('%s', (_, body, hex, fields) => {
    expect(decode(body, hex)).toEqual({ message: 'M', fields });
  });

  test.each([
    ['0a05', 'The payload is cut short, at byte 0.'],
    ['1001 00', 'The payload is not protobuf, at byte 2.'],
    ['0a01 10', 'a is cut short, at byte 2.'],
    ['1500000000', 'The payload has no int32 in field 2 (x).'],
    ['10ffffffffffffffffffff01', 'over 64 bits'],
    ['021001', 'needs "delimited: true"'],
  ])('%s is an error', (hex, error) => {
    expect(decode('A a = 1; int32 x = 2;', hex).error).toContain(error);
  });

  test('gives each field its bytes', () => {
    const decoder = decoderFor('string s = 1; repeated int32 n = 2;');
    expect(decoder.decode(1, parseHex('1203 8001 05 0a0161')).fields).toMatchObject([
      { name: 's', start: 5, end: 8 },
      {
        start: 0,
        end: 5,
        children: [
          { start: 2, end: 4 },
          { start: 4, end: 5 },
        ],
      },
    ]);
  });

  test('may begin with its size', () => {
    expect(decode('int32 a = 1;', '02 0807', { delimited: true }).fields).toEqual({ a: 7 });
    expect(decode('int32 a = 1;', '03 0807', { delimited: true }).error).toContain('its size');
  });
});

test('a zero that proto3 does not send is a value, unless the message is broken', () => {
  const decoder = decoderFor('int32 a = 1; optional int32 b = 2; int32 c = 3;');
  expect(valueOf(decoder, 'M.a', '1801')).toBe(0);
  expect(valueOf(decoder, 'M.b', '1801')).toBeUndefined();
  expect(valueOf(decoder, 'M.a', '1801 08')).toBeUndefined();
  expect(decodedToJson(decoder.decode(1, parseHex('1801'))).fields).toEqual({ c: 1 });
});

test('an edition says by its features which zeros are sent', () => {
  const text = `edition = "2023"; option features.field_presence = IMPLICIT;
    message A { int32 a = 1; int32 b = 2 [features.field_presence = EXPLICIT]; }`;
  const decoder = protoDecoder({ 'a.proto': text }, 'A');
  expect(['M.a', 'M.b'].map((path) => valueOf(decoder, path, '1801'))).toEqual([0, undefined]);
});

describe('bounds', () => {
  test('a path reaches into a map, and into a type that holds itself', () => {
    const decoder = decoderFor('A a = 1; map<string, int32> m = 2;');
    expect(valueOf(decoder, 'M.a.a.m.k', '0a09 0a07 1205 0a016b 1009')).toBe(9);
    expect(() => decoder.field('M.a.a.b')).toThrow('M.a.a has no field "b"');
  });

  test('types that multiply give a table of bounded width', () => {
    const types = Array.from(
      { length: 30 },
      (_, k) => `message T${k} { T${k + 1} a = 1; T${k + 1} b = 2; }`,
    );
    const text = `syntax = "proto3"; ${types.join('')} message T30 { bool end = 1; }`;
    const decoder = protoDecoder({ 'a.proto': text }, 'T0');
    expect(columnsOf(decoder.fieldsOf(decoder.message('M'))).length).toBeLessThan(2100);
  });

  test('nesting and repeats end in an error', () => {
    const groups = '0b'.repeat(5000) + '0c'.repeat(5000);
    expect(decode('A a = 1;', groups).error).toBe('Messages are nested more than 100 deep.');
    const packed = new Uint8Array(4 + 2 ** 20);
    packed.set([0x0a, 0x80, 0x80, 0x40]);
    const decoder = decoderFor('repeated bool a = 1;');
    expect(decoder.decode(1, packed).error).toContain('limit of 1,000,000 values');
    expect(decoder.decode(1, packed, 10)).toMatchObject({ isCut: true, error: undefined });
  });
});

describe('a .proto file', () => {
  const typesOf = (text) => protosOf({ 'a.proto': text }).catalog.typesOf('A');

  test.each([
    ['int32 a = 1\n}', 'line 5: ";" is missing before "}".'],
    ['int32 a = 1;\n int32 b = 1;\n}', 'line 5: The number 1 is used twice in A.'],
    ['// Pose p = 1;\n Pose p = 1;\n}', 'line 5: There is no type Pose.'],
    ['int32 a = 0;\n}', 'line 4: a cannot have the number 0.'],
    ['int32 a = 1;', 'line 4: The file ends too soon.'],
  ])('with %j names the line', (rest, message) => {
    const text = `syntax = "proto3"; /* a\r\n*/\r\nmessage A {\r\n${rest}`;
    expect(() => typesOf(text)).toThrow(`a.proto, ${message}`);
  });

  test('is refused at the field that is one too many', () => {
    const fields = Array.from({ length: 20_000 }, (_, k) => `optional bool f${k} = ${k + 1};\n`);
    expect(() => typesOf(`message A { ${fields.join('')} }`)).toThrow(
      'a.proto, line 2001: A message may have 2,000 fields.',
    );
  });

  test('may lack an import that its messages do not need', () => {
    const text =
      'import "nanopb.proto";\nmessage A { optional string s = 1 [(nanopb).max_size = 8]; }';
    expect(typesOf(text)).toEqual([
      { name: 'A', fields: [{ name: 's', number: 1, type: 'string' }] },
    ]);
    expect(protosOf({ 'a.proto': text }).warnings).toEqual([
      'a.proto, line 1: The import nanopb.proto is not found.',
    ]);
  });

  test('does not choose between types of one name', () => {
    const { catalog } = protosOf({
      'a.proto': 'message A { message X {} } message B { message X {} }',
    });
    expect(() => catalog.find('X')).toThrow('X may be A.X or B.X.');
    expect(catalog.find('B.X')).toBe('B.X');
  });
});

test('a profile is refused for a type that it lacks', () => {
  const protobuf = [{ name: 'A', fields: [{ name: 'a', number: 1, type: 'B' }] }];
  expect(() => decoderOf({ protobuf })).toThrow(/line \d+, column \d+: There is no type B/);
});

test('holds the contract, on damaged payloads too', () => {
  const sound = parseHex(STATUS_HEX);
  expect(status.decode(1, sound).error).toBeUndefined();
  const place = fc.nat(sound.length - 1);
  const byte = fc.nat(255).filter((one) => one !== '`'.charCodeAt(0));
  // A path cannot spell an empty key.
  const isSpellable = (payload) =>
    !JSON.stringify(decodedToJson(status.decode(1, payload))).includes('"":');
  fc.assert(
    fc.property(place, byte, place, (at, byte, end) =>
      expectContract(
        status,
        1,
        [sound, sound.with(at, byte), sound.subarray(0, end)].filter(isSpellable),
      ),
    ),
    { numRuns: 60 },
  );
});
