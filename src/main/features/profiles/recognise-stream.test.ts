import { expect, test } from 'vitest';
import { parseHex } from '../../../shared/hex';
import { logBytes, record } from '../../../shared/testing/binlog';
import { memoryLog } from '../../../shared/testing/memory-log';
import { fittingProfile } from './fitting-profile';
import { recogniseStream } from './recognise-stream';

const REQUEST = '000100000006 010300000002';
const REPLY = '000100000007 01030400e60032';
const repeated = (hex) => parseHex(hex.repeat(100));
const fitOf = (id, hex) =>
  fittingProfile(memoryLog({ log: logBytes([0, 1, 2].map((n) => record(id, n, parseHex(hex)))) }));

test('Modbus TCP is recognised by frames that follow one another', () => {
  expect(recogniseStream(repeated(REQUEST + REPLY))).toMatchObject({
    profile: 'modbus-tcp',
    share: 1,
  });
  expect(fitOf(3, REPLY)).toEqual({ source: 'modbus-tcp', how: 'clearly' });
});

test.each([
  ['small integers', Uint8Array.from({ length: 8000 }, (_, k) => (k % 4 ? 0 : (k * 7) % 50))],
  ['a struct that is as long as a byte of it says', repeated('0000000000020000')],
  ['frames that never meet', repeated(`${REQUEST}ffff`)],
  ['requests of the wrong length', repeated('000100000008 0103000000020000')],
])('%s are no Modbus TCP', (_, bytes) => {
  expect(recogniseStream(bytes)).toBeUndefined();
});

test('records that only have the length of Modbus TCP do not fit it', () => {
  expect(fitOf(1, '000100000006 000000000000')).toBeUndefined();
});
