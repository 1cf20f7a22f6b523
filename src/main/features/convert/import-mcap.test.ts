import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { decodedToJson } from '../../../shared/fields/to-json';
import { Decoder } from '../../../shared/profiles/decoder';
import { bagOf, CHANNELS, rosChannel } from '../../testing/bags';
import { SAMPLES, tempFile } from '../../testing/files';
import { imported } from '../../testing/tools';
import { loadProfile } from '../profiles/load-profile';

async function decodedImport(files) {
  const { records, profile, warnings } = await imported(files);
  const decoder = new Decoder(loadProfile(profile));
  const decoded = records.map(({ id, data }) => decodedToJson(decoder.decode(id, data)));
  return { records, decoder, decoded, warnings };
}

const importBags = async (...bags) =>
  decodedImport(await Promise.all(bags.map(async (one) => tempFile('a.mcap', await bagOf(one)))));

test('topics are names, and ROS 2, protobuf and JSON are decoded', async () => {
  const { decoded, warnings } = await importBags(CHANNELS);
  expect(decoded).toEqual([
    { message: '/probe', fields: expect.objectContaining({ pair: [1.5, -2] }) },
    { message: '/volts', fields: { v: 1.5 } },
    { message: 'note', fields: { a: { b: 1 } } },
  ]);
  expect(warnings).toEqual(['Left out empty messages: 1.']);
});

test('a schema that cannot be read costs only its channel', async () => {
  const [probe, volts] = CHANNELS;
  const { decoded, warnings } = await importBags([
    rosChannel('/a', 'int8 a\nPose b', '01'),
    rosChannel('/b', 'int8 a\nint8 a', '01'),
    rosChannel('/silent', '?'),
    { ...probe, topic: '/c', schema: { ...probe.schema, encoding: 'ros2idl' } },
    { ...volts, topic: '/d', schema: { ...volts.schema, data: Buffer.of(10, 9) } },
    volts,
  ]);
  expect(decoded).toEqual([
    ...['/a', '/b', '/c', '/d'].map((message) => ({ message, fields: {} })),
    { message: '/volts', fields: { v: 1.5 } },
  ]);
  expect(warnings.slice(1)).toEqual([
    expect.stringMatching(/"\/a" is not decoded.*Line 2: There is no type Pose/),
    expect.stringMatching(/"\/b" is not decoded.*Another field/),
    expect.stringMatching(/"\/c" is not decoded.*ros2idl/),
    expect.stringMatching(/"\/d" is not decoded.*no set of protobuf descriptors/),
  ]);
});

test('a topic whose type changes between files is read by each in turn', async () => {
  const texts = ['int8 a', 'int8 a # only a comment', 'uint8 a'];
  const { decoded } = await importBags(
    ...texts.map((one) => [rosChannel('/a', one, '00010000ff')]),
  );
  expect(decoded).toEqual([
    { message: '/a', fields: { a: -1 } },
    { message: '/a', fields: { a: -1 } },
    { message: '/a_2', fields: { a: 255 } },
  ]);
});

test('hundreds of topics of one type make a profile that loads', async () => {
  const topics = Array.from({ length: 300 }, (_, k) => ({ ...CHANNELS[0], topic: `/t${k}` }));
  const { decoded } = await importBags(topics);
  expect(decoded.at(-1)).toMatchObject({ message: '/t299', fields: { ok: true } });
});

describe.skipIf(!SAMPLES)('real files', () => {
  const folder = join(SAMPLES, 'mcap');
  const { cases = [] } = SAMPLES
    ? JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'))
    : {};
  /** PIP cannot read a record with no bytes. */
  const EMPTY = { mixed: { record: 59, topic: '/protobuf/frametransforms' } };

  test.for(cases)(
    '$name has the values of the reference',
    async ({ name, log, topics, samples }) => {
      const { records, decoder, decoded, warnings } = await decodedImport(join(folder, log));
      const empty = EMPTY[name];
      expect(warnings).toEqual(empty ? ['Left out empty messages: 1.'] : []);
      expect(decoded.filter(({ error }) => error)).toEqual([]);
      const counts = empty ? { [empty.topic]: 1 } : {};
      for (const { message } of decoded) counts[message] = (counts[message] ?? 0) + 1;
      expect(counts).toEqual(topics);
      for (const { record, topic, message, time_ns, fields } of samples) {
        if (record === empty?.record) continue;
        const n = record > empty?.record ? record - 1 : record;
        expect(decoded[n]).toEqual({ message: topic, fields });
        expect(records[n].time).toBe(BigInt(time_ns));
        expect(decoder.message(topic).description ?? topic).toBe(message);
      }
    },
  );

  test('service events are left undecoded, beside topics that are read', async () => {
    const { decoded, warnings } = await decodedImport(join(folder, 'ros2-service-events.mcap'));
    const read = decoded.filter(({ fields }) => 'string_value' in fields);
    expect(new Set(read.map(({ message }) => message)).size).toBe(2);
    expect(decoded.filter(({ error }) => error)).toEqual([]);
    expect(warnings).toEqual(Array(2).fill(expect.stringContaining('describes a service')));
  });
});
