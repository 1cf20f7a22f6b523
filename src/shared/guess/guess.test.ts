import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Extractor } from '../framing/extractor';
import { parseHex } from '../hex';
import { dice, scoreFields, scoreFraming } from '../testing/unknown-devices';
import { guessFields } from './fields/guess-fields';
import { guessFraming } from './framing/guess-framing';

const SAMPLES = process.env.REFERENCE_SAMPLES;
const seeds = (count) => Array.from({ length: count }, (_, k) => k);
const noise = (size, shape = (byte) => byte) => Uint8Array.from(dice(size).bytes(size), shape);

describe('framing', () => {
  it('is found for most random protocols', () => {
    const found = seeds(16).filter((seed) => scoreFraming(seed, 15_000).share >= 0.99);
    expect(found.length).toBeGreaterThanOrEqual(14);
  });

  it('has the length, the checksum and the id of frames of which one byte in fifty is wrong', () => {
    const d = dice(1);
    const frames = seeds(600).map(() => {
      const [id, size] = d.pick([3, 11], [9, 22], [20, 5]);
      const body = [id, 0, size, ...d.bytes(size)];
      return [0xaa, 0x55, ...body, body.reduce((sum, byte) => sum + byte) & 0xff];
    });
    const bytes = Uint8Array.from(frames.flat().slice(3), (byte) =>
      d.next() < 0.02 ? d.int(0, 255) : byte,
    );
    const [{ framing, framed, checksumsRight }] = guessFraming(bytes);
    expect(framing).toMatchObject({
      header: 'AA 55',
      length: { offset: 3, type: 'u16be', add: 6 },
      checksum: { algorithm: 'sum8', from: 2 },
      id: { offset: 2, type: 'u8' },
    });
    expect(framed).toBeCloseTo(0.66, 1);
    expect(checksumsRight).toBeCloseTo(0.76, 1);
  });

  it.each([
    ['0D 0A', '3B', true],
    ['03', '1F 4A 91 60', true],
    ['55', 'DE AD BE EF', true],
    ['', '82 59 13 C4', false],
  ])('tells the footer "%s" from the sync %s among wrong bytes', (footer, header, isSummed) => {
    const d = dice(2);
    const frames = seeds(700).map(() => {
      const [id, size] = d.pick([3, 11], [9, 22], [20, 5]);
      const body = [size, id, ...d.bytes(size)];
      const sum = isSummed ? [body.reduce((sum, byte) => sum ^ byte)] : [];
      return [...parseHex(header), ...body, ...sum, ...parseHex(footer)];
    });
    const bytes = Uint8Array.from(frames.flat().slice(7), (byte) =>
      d.next() < 0.02 ? d.int(0, 255) : byte,
    );
    const [{ framing }] = guessFraming(bytes);
    expect([framing.header, framing.footer ?? '']).toEqual([header, footer]);
  });

  it.each([
    ['\x02', '\x03', { mode: 'header-footer', header: '02', footer: '03' }],
    ['', ';', { mode: 'delimiter', delimiter: '3B' }],
  ])('is found for text between %j and %j', (start, end, expected) => {
    const text = seeds(300).map((k) => `${start}W${(k * 37) % 150}.5kg${end}`);
    expect(guessFraming(new TextEncoder().encode(text.join('')))[0].framing).toEqual(expected);
  });

  it.each([
    ['frames of one size that end in CR LF', 1_000_004],
    ['stuffed frames whose flag also passes for a delimiter', 1_000_030],
  ])('is found for %s', (_, seed) => {
    expect(scoreFraming(seed).share).toBeGreaterThanOrEqual(0.99);
  });

  it('takes text for lines', () => {
    const [{ framing }] = guessFraming(new TextEncoder().encode('t=1\r\n'.repeat(50)));
    expect(framing).toEqual({ mode: 'delimiter', delimiter: '0D 0A' });
  });

  it.each([
    ['nothing', noise(0)],
    ['even noise', noise(60_000)],
    ['a little noise', noise(200)],
    ['small values', noise(30_000, (byte) => byte & 15)],
    ['mostly zeros', noise(30_000, (byte) => (byte < 200 ? 0 : byte))],
    ['a wrong baud rate', noise(20_000, (byte) => [0, 0, 128, 248, 254, 255, 120, 224][byte & 7])],
    ['zeros', new Uint8Array(30_000)],
  ])('is not found in %s', (_, bytes) => expect(guessFraming(bytes)).toEqual([]));

  it.skipIf(!SAMPLES).each([
    ['ubx/neo-m8p.ubx', 484],
    ['ubx/pyubx2-mixed.ubx', 300],
    ['ubx/pyubx2-bad-checksum.ubx', 25],
    ['rtcm3/testglo.rtcm3', 429],
    ['rtcm3/ntrip-stfu7-partial-first.rtcm3', 192],
  ])('is found for %s with no protocol known', (file, frames) => {
    const bytes = new Uint8Array(readFileSync(`${SAMPLES}/captures/${file}`));
    const [{ framing }] = guessFraming(bytes);
    const extractor = new Extractor(framing, { frame() {} });
    extractor.push(bytes, 0n);
    extractor.end();
    expect([framing.header, extractor.frames]).toEqual([
      file.startsWith('ubx') ? 'B5 62' : 'D3',
      frames,
    ]);
  });
});

describe('fields', () => {
  it('are found for most members of random structs', () => {
    const scores = seeds(30).map((seed) => scoreFields(seed, 500));
    const missed = scores.flatMap(({ missed }) => missed).length;
    expect(missed / scores.reduce((sum, { varying }) => sum + varying, 0)).toBeLessThan(0.15);
  });

  it('are named by how they behave', () => {
    const payloads = seeds(600).map((k) => {
      const bytes = Buffer.alloc(24);
      bytes.writeUInt16BE(k + 200, 0);
      bytes.writeInt16BE(Math.round(900 * Math.sin(k / 30)), 2);
      bytes.writeFloatBE(20 + Math.cos(k / 50), 4);
      bytes.writeUInt32BE(1_700_000_000 + 5 * k, 8);
      bytes.write(k % 200 < 90 ? 'IDLE' : 'RUNNING', 12);
      bytes.set([0, 0xe7, k % 150 < 40 ? 0x81 : 0x04], 20);
      return bytes;
    });
    expect(guessFields(payloads).map(({ name, type }) => `${name} ${type}`)).toEqual([
      'counter0 u16be',
      'value2 i16be',
      'value4 f32be',
      'clock8 u32be',
      'text12 text',
      'constant21 u8',
      'flags22 u8',
    ]);
  });

  const walk = (k) => Math.round(40 * Math.sin(k / 30) + 3 * Math.sin(k * k));
  it.each([
    ['tenths in a float', 'f32le', 'writeFloatLE', (k) => (230 + walk(k)) / 10],
    ['a date in a double', 'f64le', 'writeDoubleLE', (k) => 1.7e9 + k / 100 + walk(k) / 1e6],
    ['milliseconds since a start', 'u32le', 'writeUInt32LE', (k) => 24_681_581 + 10 * k],
    [
      'a southern latitude',
      'i32le',
      'writeInt32LE',
      (k) => -650_797_027 + Math.round(9e4 * Math.sin(k / 90)) + walk(k),
    ],
    ['a steady voltage', 'u16le', 'writeUInt16LE', (k) => 12_160 + walk(k)],
  ])('take %s for one %s', (_, type, write, valueAt) => {
    const payloads = seeds(600).map((k) => {
      const bytes = Buffer.alloc(Number(type.slice(1, 3)) / 8);
      bytes[write](valueAt(k));
      return bytes;
    });
    expect(guessFields(payloads).map((guess) => guess.type)).toEqual([type]);
  });

  it.each([12, 40, 1000])('are not found in %i records of noise', (count) => {
    const d = dice(count);
    expect(guessFields(seeds(count).map(() => Uint8Array.from(d.bytes(64))))).toEqual([]);
  });
});
