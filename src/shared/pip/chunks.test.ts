import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseHex, toHex } from '../hex';
import { ChunkReader } from './chunk-reader';
import { ChunkWriter } from './chunk-writer';
import { Input, PIP } from './codecs';
import { fieldsToJson } from '../fields/to-json';
import { Decoder } from '../profiles/decoder';
import { guessChunks } from '../formats/chunks/guess-chunks';

const hexOf = (writer) => toHex(writer.toBytes(), ' ');

describe('the bytes of a stream', () => {
  it('are id, length and value in version 1', () => {
    expect(hexOf(new ChunkWriter(1).add(3, PIP.i16, -2))).toBe('03 00 00 00 02 00 00 00 fe ff');
  });

  it.each([
    [127, '7f'],
    [128, '80 80'],
    [300, '81 2c'],
    [16384, 'c0 40 00'],
    [2 ** 21, 'e0 20 00 00'],
    [2 ** 28 - 1, 'ef ff ff ff'],
  ])('spell id %i as %s in version 2, the default', (id, varint) => {
    expect(hexOf(new ChunkWriter().add(id, PIP.u8, 9))).toBe(`82 ${varint} 01 09`);
    expect(new ChunkReader(parseHex(`82 ${varint} 01 09`)).get(id, PIP.u8)).toBe(9);
  });

  it.each([
    [PIP.string, 'Aя', '02 00 00 00 41 00 4f 04'],
    [PIP.bytes, Uint8Array.of(1, 2), '02 00 00 00 01 02'],
    [PIP.vector(PIP.i16), [1, -1], '02 00 00 00 01 00 ff ff'],
    [PIP.time, 1_000_000_002n, '01 00 00 00 02 00 00 00'],
    [PIP.f32, 1.5, '00 00 c0 3f'],
    [PIP.bool, true, '01'],
  ])('hold values as PIP encodes them (%#)', (codec, value, hex) => {
    expect(toHex(codec.encode(value), ' ')).toBe(hex);
    expect(codec.decode(new Input(parseHex(hex)))).toEqual(value);
  });

  it('refuses an id that the version cannot hold', () => {
    expect(() => new ChunkWriter().add(-1, PIP.u8, 0).toBytes()).toThrow('-1 does not fit');
    expect(() => new ChunkWriter(1).add(2 ** 31, PIP.u8, 0).toBytes()).toThrow('does not fit');
  });
});

describe('reading', () => {
  const typed = (codec, value) => fc.tuple(fc.constant(codec), value);
  const value = fc.oneof(
    typed(PIP.i32, fc.integer()),
    typed(PIP.u64, fc.bigInt(0n, 2n ** 64n - 1n)),
    typed(PIP.f64, fc.double()),
    typed(PIP.bytes, fc.uint8Array({ maxLength: 300, size: 'max' })),
    typed(PIP.time, fc.bigInt(-(10n ** 18n), 10n ** 18n)),
    typed(PIP.vector(PIP.string), fc.array(fc.string({ unit: 'binary' }))),
  );
  const id = fc.oneof(fc.constant(130), fc.nat(400), fc.nat(2 ** 28 - 1));
  const chunks = fc.uniqueArray(fc.tuple(id, value), { selector: ([id]) => id, minLength: 1 });

  it('gives back what was written, in either version', () => {
    fc.assert(
      fc.property(fc.constantFrom(1, 2), chunks, (version, chunks) => {
        const writer = new ChunkWriter(version);
        for (const [id, [codec, value]] of chunks) writer.add(id, codec, value);
        const reader = new ChunkReader(writer.toBytes());
        expect(reader.version).toBe(version);
        for (const [id, [codec, value]] of chunks) {
          expect(reader.next().id).toBe(id);
          expect(reader.get(id, codec)).toEqual(value);
        }
        expect(reader.next()).toBeUndefined();
      }),
      { numRuns: 300 },
    );
  });

  it('takes a stream that begins with id 130 as version 1, also where both readings fit', () => {
    expect(new ChunkReader(parseHex('82000000 03000000 000000')).version).toBe(1);
    expect(new ChunkReader(parseHex('82 0000 0001 07')).version).toBe(2);
  });

  it('replaces a value by one of another size, and keeps the rest', () => {
    const inner = new ChunkWriter(1).add(1, PIP.bool, true);
    const before = new ChunkWriter(1).add(5, PIP.string, 'a').nest(6, inner).toBytes();
    const after = ChunkWriter.from(before).set(5, PIP.string, 'longer').set(7, PIP.u8, 1);
    const reader = new ChunkReader(after.toBytes());
    expect([reader.version, ...reader.readAll().keys()]).toEqual([1, 5, 6, 7]);
    expect(reader.get(5, PIP.string)).toBe('longer');
    expect(reader.nested(6).get(1, PIP.bool)).toBe(true);
    expect(reader.get(99, PIP.u8)).toBeUndefined();
  });

  it('says where a stream is cut, and allocates nothing for a false count', () => {
    expect(() => new ChunkReader(parseHex('82 01 01 00 02 05 00')).readAll()).toThrow('offset 4');
    const huge = new Input(parseHex('ffffff7f 01'));
    expect(() => PIP.vector(PIP.u8).decode(huge)).toThrow('needs 1 byte at offset 5');
  });
});

describe('guessChunks', () => {
  it('finds the shape and likely types', () => {
    const stream = new ChunkWriter()
      .add(1, PIP.i32, 7)
      .add(2, PIP.string, 'fault')
      .add(3, PIP.vector(PIP.f32), [1.5, 2.5])
      .nest(4, new ChunkWriter().add(1, PIP.f64, 3.25));
    expect(guessChunks(stream.toBytes())).toMatchObject({
      1: { type: 'i32le' },
      2: { type: 'pistring' },
      3: { type: 'f32le', count: 'prefixed' },
      4: { chunks: { 1: { type: 'f64le' } } },
    });
  });

  it.each(['', '82', '00'.repeat(16), '07000000 00000000', 'b5 62 01 07 00 00 08 19'])(
    'does not take "%s" for a stream',
    (hex) => expect(guessChunks(parseHex(hex))).toBeUndefined(),
  );
});

describe('a stream behind a length', () => {
  const chunks = { 1: { name: 'n', type: 'i32le' }, 2: { name: 'x', type: 'f32le' } };
  const decoderOf = (chunks) =>
    new Decoder({ name: '', body: [], messages: [{ id: [1], name: 'M', chunks }] });
  const valuesOf = (chunks, hex) => fieldsToJson(decoderOf(chunks).decode(1, parseHex(hex)).fields);

  it.each([
    '18000000 01000000 04000000 63000000 02000000 04000000 0000003f',
    '0d000000 82 01 04 63000000 02 04 0000003f',
  ])('is read in %s', (hex) => {
    const bytes = parseHex(hex);
    expect(valuesOf(chunks, hex)).toEqual({ n: 99, x: 0.5 });
    expect(guessChunks(bytes)).toMatchObject({ 1: { type: 'i32le' }, 2: { type: 'f32le' } });
    expect(new ChunkReader(bytes).get(2, PIP.f32)).toBe(0.5);
  });

  it('is told from a first id by the ids that the profile has', () => {
    const hex = '0c000000 08000000 04000000 07000000';
    expect(valuesOf({ 8: chunks[1] }, hex)).toEqual({ n: 7 });
    expect(valuesOf({ 12: chunks[1] }, hex)).toEqual({ n: 4 });
  });
});
