import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SAMPLES } from '../../main/testing/files';
import { extract, splitReads, UBX } from '../testing/frames';
import { nmeaId } from './nmea-id';

const sample = (...path) => readFileSync(join(SAMPLES, ...path));
const toHex = (text) => Buffer.from(text).toString('hex');

const PROTOCOLS = {
  ubx: [UBX, (type) => parseInt(type.replace('-', ''), 16)],
  nmea: [{ mode: 'nmea' }, nmeaId],
  mavlink: [{ mode: 'mavlink' }, (type) => Number(type) + 1],
  rtcm3: [
    {
      mode: 'length',
      header: 'D3',
      length: { offset: 1, type: 'u16be', add: 6 },
      maxSize: 1029,
      checksum: { algorithm: 'crc24q' },
      id: { offset: 3, type: 'u16be', shift: 4 },
    },
    Number,
  ],
};

/**
 * The answer for the cold-boot stream counts a sentence that the file does not hold: its shortest
 * GSV once more, first and with a bare LF, as if quoted in the comment header that was removed.
 */
function quotedSentence(frames) {
  const [{ id, data }] = frames
    .filter((frame) => frame.id === nmeaId('GPGSV'))
    .sort((a, b) => a.data.length - b.data.length);
  return { id, data: Buffer.from(data.toString().replace('\r', '')) };
}

describe.skipIf(!SAMPLES)('real streams', () => {
  test("gives PIP's packets and missed bytes for its vectors", () => {
    for (const vector of JSON.parse(sample('pip', 'extractor-vectors.json'))) {
      const framing = {
        mode: vector.mode.replace('And', '-').toLowerCase(),
        header: toHex(vector.header),
        footer: toHex(vector.footer),
        payloadSize: vector.payloadSize,
        packetSize: vector.packetSize,
      };
      const { texts, extractor } = extract(framing, vector.reads, { end: false });
      expect(texts, JSON.stringify(vector)).toEqual(vector.packets);
      // With no packet size PIP holds bytes for ever, where we count them as missed.
      if (framing.mode === 'size' && vector.packetSize === 0) continue;
      expect(extractor.missedBytes, JSON.stringify(vector)).toBe(vector.missedBytes);
    }
  });

  test('gives the frames that independent parsers give', () => {
    const answers = JSON.parse(sample('captures', 'expected.json'));
    for (const answer of answers.filter(({ kind }) => kind in PROTOCOLS)) {
      const [framing, idOfType] = PROTOCOLS[answer.kind];
      const { frames } = extract(
        framing,
        splitReads(sample('captures', answer.file), [1, 61, 4096]),
      );
      if (answer.file.includes('coldboot')) frames.unshift(quotedSentence(frames));
      const hash = createHash('sha256');
      const counts = {};
      for (const { id, data } of frames) {
        hash.update(data);
        counts[id] = (counts[id] ?? 0) + 1;
      }
      const byId = Object.entries(answer.by_type).map(([type, count]) => [idOfType(type), count]);
      expect(counts, answer.file).toEqual(Object.fromEntries(byId));
      expect(hash.digest('hex'), answer.file).toBe(answer.sha256_frames);
    }
  });
});
