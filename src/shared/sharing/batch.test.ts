import fc from 'fast-check';
import { expect, it } from 'vitest';
import { record, recordBytes } from '../testing/binlog';
import { unpackBatch } from './batch';

const HEAD = Uint8Array.of(1, 9, 0, 0, 0, 1, 0, 0, 0);
const records = fc.array(
  fc
    .tuple(fc.integer(), fc.bigInt(-(10n ** 18n), 2n * 10n ** 18n), fc.uint8Array())
    .map((fields) => record(...fields)),
);

it('gives back any records, and the place to resume', () => {
  fc.assert(
    fc.property(records, (sent) => {
      const received = [];
      const packet = Buffer.concat([HEAD, ...sent.map(recordBytes)]);
      expect(unpackBatch(packet, (...fields) => received.push(record(...fields)))).toBe(
        2 ** 32 + 9,
      );
      expect(received).toEqual(sent);
    }),
  );
});

it('refuses a batch that is cut anywhere within its head or a record', () => {
  const packet = Buffer.concat([HEAD, recordBytes(record(1, 1, 'payload'))]);
  for (let length = 1; length < packet.length; length++) {
    if (length === HEAD.length) continue;
    expect(() => unpackBatch(packet.subarray(0, length), expect.unreachable)).toThrow('broken');
  }
});
