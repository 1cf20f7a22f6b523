import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodedToJson } from '../../fields/to-json';
import { parseHex } from '../../hex';
import { expectContract } from '../../testing/format-contract';
import { decoderOf, PROBE_HEX, PROBE_MSG } from '../../testing/schemas';
import { readMsg } from './read-msg';

const decoderFor = (text) => decoderOf({ ros2: readMsg(text, 'rig/msg/Probe') });
const decode = (text, hex) => decodedToJson(decoderFor(text).decode(1, parseHex(hex)));

test.each(['\n', '\r\n'])('reads a message whose lines end in %j', (ending) => {
  expect(decode(PROBE_MSG.replaceAll('\n', ending), PROBE_HEX)).toEqual({
    message: 'M',
    fields: {
      header: { stamp: { sec: 1, nanosec: 2 }, frame_id: 'ab' },
      ok: true,
      pair: [1.5, -2],
      blob: 'beef',
      letters: [65],
      nothing: {},
      names: ['x'],
      big: '9223372036854775807',
    },
  });
});

test('gives each value its bytes, without the padding before it', () => {
  const { fields } = decoderFor('int8 a\nint32 b').decode(
    1,
    parseHex('00000000 ff777777 00000102'),
  );
  expect(fields).toMatchObject([
    { start: 4, end: 5, value: -1 },
    { start: 8, end: 12, value: 258 },
  ]);
});

test('does not align for the elements of an empty sequence', () => {
  expect(decode('float64[] a\nint8 b', '00010000 00000000 05').fields).toEqual({ a: [], b: 5 });
});

test.each([
  ['int32 a', '0001', 'too short for the header'],
  ['int32 a', '00070000 01000000', 'begins with 00 07, which is not plain CDR'],
  ['int32 a\nint32 b', '00010000 01000000 02', 'b is cut short, at byte 8'],
  ['int32 a', '00010000 01000000 02000000', '4 bytes more than its type describes'],
  ['string[] a', '00010000 ffffffff', 'a has no room for 4,294,967,295 elements'],
  ['wstring a', '00010000 01000000 41000000', 'a is a wstring'],
  ['Probe again', '00010000 00', 'nested more than 100 deep'],
])('%j of %s is an error', (text, hex, error) => {
  expect(decode(text, hex).error).toContain(error);
});

test.each([
  ['int32 a\n\nPose b', 'Line 3: There is no type Pose.'],
  ['int32 a\nint32', 'Line 2: A field is a type and then a name.'],
  ['int32 a\n---\nint32 b', 'Line 2: This describes a service'],
])('names the line of the mistake in %j', (text, message) => {
  expect(() => readMsg(text, 'rig/msg/Probe')).toThrow(message);
});

test('holds the contract, on damaged payloads too', () => {
  const [decoder, sound] = [decoderFor(PROBE_MSG), parseHex(PROBE_HEX)];
  const place = fc.nat(sound.length - 1);
  fc.assert(
    fc.property(place, fc.nat(255), place, (at, byte, end) =>
      expectContract(decoder, 1, [sound, sound.with(at, byte), sound.subarray(0, end)]),
    ),
  );
});
