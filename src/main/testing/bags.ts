import { McapWriter, TempBuffer } from '@mcap/core';
import { parseHex } from '../../shared/hex';
import { PROBE_HEX, PROBE_MSG, VOLTS_DESCRIPTORS_HEX } from '../../shared/testing/schemas';

export const rosChannel = (topic, text, ...payloads) => ({
  topic,
  encoding: 'cdr',
  schema: { name: 'rig/msg/Probe', encoding: 'ros2msg', data: Buffer.from(text) },
  payloads: payloads.map(parseHex),
});

export const CHANNELS = [
  rosChannel('/probe', PROBE_MSG, PROBE_HEX),
  {
    topic: '/volts',
    encoding: 'protobuf',
    schema: { name: 'Volts', encoding: 'protobuf', data: parseHex(VOLTS_DESCRIPTORS_HEX) },
    payloads: [parseHex('0d0000c03f'), new Uint8Array()],
  },
  { topic: 'note', encoding: 'json', payloads: [Buffer.from('{"a":{"b":1}}')] },
];

/** An MCAP file of another program, with no chunks and so no checksums to hide a change behind. */
export async function bagOf(channels) {
  const writable = new TempBuffer();
  const writer = new McapWriter({ writable, useChunks: false });
  await writer.start({ profile: '', library: 'other' });
  for (const { topic, encoding, schema, payloads } of channels) {
    const schemaId = schema ? await writer.registerSchema(schema) : 0;
    const channel = { topic, schemaId, messageEncoding: encoding, metadata: new Map() };
    const channelId = await writer.registerChannel(channel);
    for (const data of payloads)
      await writer.addMessage({ channelId, sequence: 0, logTime: 7n, publishTime: 0n, data });
  }
  await writer.end();
  return Buffer.from(writable.get());
}
