import fc from 'fast-check';
import { describe, it } from 'vitest';
import { BINARY_TYPES, COLUMN_TYPES, INTEGER_TYPES } from '../fields/field-types';
import { expectContract } from '../testing/format-contract';
import { Decoder } from './decoder';
import { parseProfile } from './parse-profile';

const some = (record) => fc.record(record, { requiredKeys: [] });
const joined = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
const listOf = (field) =>
  fc
    .array(field, { minLength: 1, maxLength: 4 })
    .map((all) => all.map((one, k) => ({ name: `f${k}`, ...one })));

const placing = (...counts) =>
  some({ offset: fc.nat(6), count: fc.constantFrom(1, 3, ...counts), optional: fc.boolean() });
const binaryValue = fc.oneof(
  fc.record({ type: fc.constantFrom(...BINARY_TYPES) }),
  joined(
    fc.record({ type: fc.constantFrom(...INTEGER_TYPES) }),
    fc.constantFrom({ bits: [1, 5] }, { scale: 0.1, add: 2 }, { enum: { 0: 'off', 1: 'on' } }),
  ),
);

function structs(depth, counts) {
  const inner = depth > 0 ? [structs(depth - 1, counts)] : [];
  if (depth > 0 && counts.length > 0) inner.push(streams(depth - 1));
  const field = joined(fc.oneof(binaryValue, binaryValue, ...inner), placing(...counts));
  return fc.record({ fields: listOf(field) });
}
const VARYING = ['prefixed', 'rest'];
const streams = (depth) => structs(depth, VARYING).map(({ fields }) => ({ chunks: { ...fields } }));
const lines = fc.record({
  separator: fc.constantFrom(',', ' '),
  fields: listOf(joined(fc.record({ type: fc.constantFrom(...COLUMN_TYPES) }), placing('rest'))),
});

const bytes = fc
  .array(fc.constantFrom(0, 0, 0, 0, 0, 1, 1, 2, 3, 0x41, 0xff), { maxLength: 60, size: 'max' })
  .map((all) => Uint8Array.from(all));
const chunk = fc.tuple(fc.nat(4), bytes).map(([id, value]) => [id, value.length, ...value]);
const stream = fc.array(chunk, { maxLength: 4 }).map((all) => Uint8Array.of(0x82, ...all.flat()));
const line = fc
  .array(fc.constantFrom(',', ',', ' ', '1', '-2.5', '1e2', 'N', 'x', '4807.038', '\n'), {
    maxLength: 16,
    size: 'max',
  })
  .map((cells) => new TextEncoder().encode(cells.join('')));

const bodies = fc.constantFrom(
  [],
  [],
  [{ offset: 2, trailer: 1 }],
  [{ header: '00', offset: 2, length: { offset: 1, type: 'u8' }, zeroFill: true }],
);

describe('trees, columns and readers agree', () => {
  it.each([
    ['structs of fixed size', structs(2, []), bytes],
    ['structs whose size varies', structs(2, VARYING), bytes],
    ['chunk streams', streams(1), fc.oneof(stream, stream, bytes)],
    ['lines of text', lines, line],
  ])('on %s', (_, definitions, payload) => {
    const payloads = fc.array(payload, { minLength: 20, maxLength: 20 });
    fc.assert(
      fc.property(definitions, bodies, payloads, (definition, body, payloads) => {
        const text = JSON.stringify({ body, messages: [{ id: 1, name: 'M', ...definition }] });
        expectContract(new Decoder(parseProfile(text)), 1, payloads);
      }),
    );
  });
});
