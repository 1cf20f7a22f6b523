import { McapWriter } from '@mcap/core';
import { EXPORT_VERSION } from '../../../shared/convert/formats';
import type { Decoder } from '../../../shared/profiles/decoder';
import type { FieldNode } from '../../../shared/fields/field-node';
import { jsonSchemaOf } from '../../../shared/fields/json-schema';
import type { Shape } from '../../../shared/fields/shape';
import { fieldsToJson } from '../../../shared/fields/to-json';
import { LogdeckError } from '../../../shared/errors';
import { toHex } from '../../../shared/hex';
import type { Message } from '../../../shared/profiles/profile';
import type { Exporter } from './exporter';
import { McapKey } from './mcap-keys';
import { hexPieces } from './record-printer';

const MAX_CHANNELS = 0x10000;

interface Channel {
  channelId: number;
  sequence: number;
  /** The member of its JSON messages that holds the payload. */
  member: string;
}

export const exportMcap: Exporter = async (input, out) => {
  const { log, cursor, decoder } = input;
  let position = 0n;
  const write = async (bytes: Uint8Array): Promise<void> => {
    out.add(bytes);
    position += BigInt(bytes.length);
  };
  const writer = new McapWriter({ writable: { write, position: () => position } });
  const timeShift = log.start < 0n ? -log.start : 0n;
  const metadata = new Map<string, string>([
    [McapKey.version, String(EXPORT_VERSION)],
    [McapKey.timeShift, String(timeShift)],
  ]);
  const userHeader = log.userHeader();
  if (userHeader) metadata.set(McapKey.userHeader, toHex(userHeader));
  await writer.start({ profile: '', library: 'Logdeck' });
  await writer.addMetadata({ name: McapKey.record, metadata });

  const channels = new Channels(writer, decoder);
  while (input.next()) {
    const channel = channels.byId.get(cursor.id) ?? (await channels.add(cursor.id));
    const { channelId, member } = channel;
    const payload = cursor.payload();
    const data = messageOf(decoder?.decode(cursor.id, payload)?.fields ?? [], member, payload);
    const logTime = cursor.time + timeShift;
    const sequence = channel.sequence++;
    await writer.addMessage({ channelId, sequence, logTime, publishTime: logTime, data });
  }
  await writer.end();
};

/** The hex is written in pieces, as it may be longer than a string can be. */
function messageOf(fields: FieldNode[], member: string, payload: Uint8Array): Uint8Array {
  const json = fieldsToJson(fields);
  delete json[member];
  const head = JSON.stringify({ ...json, [member]: '' }).slice(0, -2);
  const message = Buffer.allocUnsafe(Buffer.byteLength(head) + 2 * payload.length + 2);
  let filled = message.write(head);
  for (const piece of hexPieces(payload)) filled += message.write(piece, filled, 'latin1');
  message.write('"}', filled);
  return message;
}

/** A channel of JSON for each id. Viewers refuse one with no schema, so bare bytes have one too. */
class Channels {
  readonly byId = new Map<number, Channel>();
  private readonly topics = new Set<string>();
  private readonly schemas = new Map<Message | undefined, { schemaId: number; member: string }>();

  constructor(
    private readonly writer: McapWriter,
    private readonly decoder?: Decoder,
  ) {}

  async add(id: number): Promise<Channel> {
    if (this.byId.size === MAX_CHANNELS) {
      const fault = 'MCAP has room for 65,536 channels, and the selection has more ids.';
      throw new LogdeckError('limit', fault, 'Select fewer ids.');
    }
    const name = this.decoder?.nameOf(id);
    let topic = name === undefined ? `/id/${id}` : `/${name}`;
    if (this.topics.has(topic)) topic += `/${id}`;
    this.topics.add(topic);

    const message = this.decoder?.messageOf(id);
    const fields = (message && this.decoder?.fieldsOf(message)) ?? [];
    const { schemaId, member } = await this.schemaOf(
      fields.length > 0 ? message : undefined,
      fields,
    );
    const metadata = new Map<string, string>([
      [McapKey.id, String(id)],
      [McapKey.payload, member],
    ]);
    const channelId = await this.writer.registerChannel({
      topic,
      schemaId,
      messageEncoding: 'json',
      metadata,
    });
    const channel = { channelId, sequence: 0, member };
    this.byId.set(id, channel);
    return channel;
  }

  private async schemaOf(
    message: Message | undefined,
    shapes: Shape[],
  ): Promise<{ schemaId: number; member: string }> {
    const known = this.schemas.get(message);
    if (known) return known;
    const name = message?.name ?? 'logdeck.Payload';
    const schema = jsonSchemaOf(name, shapes);
    const fields: object = Object(schema.properties);
    let member = '_data';
    while (member in fields) member = `_${member}`;
    const payload = { type: 'string', description: 'The whole payload, in hex' };
    const schemaId = await this.writer.registerSchema({
      name,
      encoding: 'jsonschema',
      data: Buffer.from(
        JSON.stringify({ ...schema, properties: { ...fields, [member]: payload } }),
      ),
    });
    this.schemas.set(message, { schemaId, member });
    return { schemaId, member };
  }
}
