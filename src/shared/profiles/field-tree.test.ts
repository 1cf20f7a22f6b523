import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseProfile } from './parse-profile';
import { compileFilter } from '../expressions/compile-filter';
import { Decoder } from './decoder';
import { decodedTree } from './field-tree';

const decoder = new Decoder(
  parseProfile(`
messages:
  - id: 1
    name: Oven 2
    fields:
      - { name: t °C, offset: 0, type: f32le }
      - { name: big, offset: 0, type: i64le }
      - { name: scaled, offset: 0, type: i32le, scale: 1e-7 }
      - { name: at, offset: 0, type: pitime }
      - { name: state, offset: 0, type: u8, bits: [0, 2], enum: { 1: 'a "b"' } }
      - { name: on, offset: 0, type: bool }
      - { name: text, offset: 0, type: text }
      - { name: raw, offset: 0, type: bytes }
  - { id: 2, name: Long, fields: [{ name: v, type: u8, count: rest }] }
`),
);

it('gives each field a filter that its own record passes', () => {
  const special = fc
    .constantFrom([0, 0, 0x80, 0xff], [0, 0, 0xc0, 0x7f])
    .map((head) => Uint8Array.of(...head, 0, 0, 0, 0));
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array({ minLength: 8, maxLength: 12 }), special), (bytes) => {
      const record = { id: 1, size: bytes.length, bytes, loadPayload: () => 0 };
      for (const { filter } of decodedTree(decoder, 1, bytes).nodes) {
        expect(compileFilter(filter, decoder)(record), filter).toBe(true);
      }
    }),
  );
});

it('cuts a long record short without calling that an error', () => {
  const { nodes, isCut, error } = decodedTree(decoder, 2, new Uint8Array(100_000));
  expect([nodes[0].children.length, isCut, error]).toEqual([5000, true, undefined]);
});
