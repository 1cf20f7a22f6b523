import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LogdeckError } from '../errors';
import { parseProfile } from './parse-profile';

const ROVER = `name: rover
framing:
  mode:\u00a0Length
  header: 1E10
  length: { offset: 4, type: u16le, add: 8 }
messages:
  - id: 0x0107
    name: NAV_PVT
    fields:
      - { name: fixType, offset: 26, type: U8, enum: { 0: none, 2: 2D } }
      - { name: lat, offset: 34, type: i32le, scale: 1e-7, unit: ° }
  - id: 7
    name: Status
    chunks:
      4: { name: samples, type: f32le, count: prefixed }
`;

const withField = (field) => `messages:\n  - id: 1\n    name: M\n    fields:\n      - ${field}`;

describe('parseProfile', () => {
  it('gives plain data, the same from YAML and from JSON', () => {
    const profile = parseProfile(ROVER);
    expect(profile.framing.header).toBe('1E10');
    expect(profile.messages[0]).toMatchObject({
      id: [0x107],
      fields: [
        { type: 'u8', enum: { 2: '2D' } },
        { scale: 1e-7, unit: '°' },
      ],
    });
    expect(structuredClone(profile)).toEqual(profile);
    expect(parseProfile(JSON.stringify(profile, null, '\t'))).toEqual(profile);
  });

  it('needs neither part, and takes its name from the file', () => {
    expect(parseProfile('messages:', 'dir/rig.yaml')).toEqual({
      name: 'rig',
      body: [],
      messages: [],
    });
  });

  it.each([
    ['{ name: a, type: u16 }', 26, 'Add the byte order: u16le or u16be.'],
    ['{ name: a, type: f32el }', 26, 'There is no type "f32el". Did you mean f32le?'],
    ['{ name: a, type: u8, ofset: 1 }', 30, '"ofset" is not a key that belongs here.'],
    ['{ name: a, type: u8, offset: -1 }', 38, 'offset must be at least 0.'],
    ['{ name: a, type: u8, scale: x }', 37, 'scale must be a number.'],
    ['{ name: a, type: u8, offset: null }', 38, 'offset must be a number.'],
    ['{ type: u8 }', 9, 'name is missing.'],
    ['{ name: a }', 9, 'a needs exactly one of type, fields and chunks.'],
    ['{ name: a, type: u8, count: n }', 37, 'No field named n comes before this one.'],
    ['{ name: a, type: u8, bits: [6, 3] }', 36, 'u8 has bits 0 to 7.'],
    ['{ name: a, type: f32le, enum: {} }', 39, 'Only an integer takes enum.'],
    ['{ name: a, type: u8, enum: { x: y } }', 38, 'This key must be a whole number.'],
    ['{ name: a, type: decimal }', 26, 'The type decimal is for a message with a separator.'],
    ['{ name: a, name: b }', 20, '"name" is given twice.'],
    ['{ name: __proto__, type: u8 }', 17, 'This name is reserved.'],
  ])('points at the mistake in %s', (field, column, message) => {
    const expected = `p.yaml, line 5, column ${column}: ${message}`;
    expect(() => parseProfile(withField(field), 'p.yaml')).toThrow(expected);
  });

  it.each([
    ['a: [1', /line 1, column 6/],
    ['# nothing', /The file is empty/],
    ['version: 2', /version 1 only/],
    ['framing: { mode: size }', /line 1, column 10: Mode size needs packetSize/],
    ['messages:\n\t- id: 1', /line 2, column 1: Indent with spaces/],
    ['messages: [{ id: 1, name: A }, { id: 1, name: A }]', /already belongs to A.*\n.*named A/],
    ['- 1', /A profile must be a set of keys/],
  ])('refuses %j', (text, message) => expect(() => parseProfile(text)).toThrow(message));

  it('holds to its limits', () => {
    const nested = (depth) =>
      withField(
        `${'{ name: g, fields: ['.repeat(depth - 1)}{ name: v, type: u8 }${']}'.repeat(depth - 1)}`,
      );
    expect(parseProfile(nested(32)).messages).toHaveLength(1);
    expect(() => parseProfile(nested(33))).toThrow('more than 32 deep');
    expect(() => parseProfile(nested(5000))).toThrow('more than 32 deep');
    expect(() => parseProfile('a: &a [*a]')).toThrow('more than 32 deep');
    expect(() => parseProfile(`#${' '.repeat(4 * 2 ** 20)}`)).toThrow('4 MiB');
    const doubling = Array.from({ length: 40 }, (_, i) => `k${i + 1}: &a${i + 1} [*a${i}, *a${i}]`);
    expect(() => parseProfile(['k: &a0 x', ...doubling].join('\n'))).toThrow('Aliases make over');
  });

  it('meets any damage with an error of its own', () => {
    fc.assert(
      fc.property(fc.nat(ROVER.length), fc.nat(12), fc.string({ maxLength: 3 }), (at, cut, put) => {
        try {
          expect(parseProfile(ROVER.slice(0, at) + put + ROVER.slice(at + cut)).name).toBeTruthy();
        } catch (error) {
          expect(error).toBeInstanceOf(LogdeckError);
        }
      }),
      { numRuns: 300 },
    );
  });
});
