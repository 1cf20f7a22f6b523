import { McapWriter } from '@mcap/core';
import { EXPORT_VERSION } from '../../../shared/convert/formats';
import type { Decoder } from '../../../shared/profiles/decoder';
import { jsonSchemaOf } from '../../../shared/fields/json-schema';
import type { Shape } from '../../../shared/fields/shape';
import { fieldsToJson } from '../../../shared/fields/to-json';
import { LogdeckError } from '../../../shared/errors';
import { toHex } from '../../../shared/hex';
import type { Message } from '../../../shared/profiles/profile';
import type { Exporter } from './exporter';
import { McapKey } from './mcap-keys';

const MAX_CHANNELS = 0x10000;

interface Channel {
  channelId: number;
  sequence: number;
  /** For a channel of JSON messages: the member that holds the payload. */
  member?: string;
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
    let data = cursor.payload();
    if (member !== undefined) {
      const json = fieldsToJson(decoder?.decode(cursor.id, data)?.fields ?? []);
      json[member] = toHex(data);
      data = Buffer.from(JSON.stringify(json));
    }
    const logTime = cursor.time + timeShift;
    const sequence = channel.sequence++;
    await writer.addMessage({ channelId, sequence, logTime, publishTime: logTime, data });
  }
  await writer.end();
};

/** A channel for each id: JSON with a schema where the profile has fields for it, else raw bytes. */
class Channels {
  readonly byId = new Map<number, Channel>();
  private readonly topics = new Set<string>();
  private readonly schemas = new Map<Message, { schemaId: number; member: string }>();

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
    const fields = message && this.decoder?.fieldsOf(message);
    const schema = message && fields?.length ? await this.schemaOf(message, fields) : undefined;
    const metadata = new Map<string, string>([[McapKey.id, String(id)]]);
    if (schema) metadata.set(McapKey.payload, schema.member);
    const channelId = await this.writer.registerChannel({
      topic,
      schemaId: schema?.schemaId ?? 0,
      messageEncoding: schema ? 'json' : 'application/octet-stream',
      metadata,
    });
    const channel = { channelId, sequence: 0, member: schema?.member };
    this.byId.set(id, channel);
    return channel;
  }

  private async schemaOf(
    message: Message,
    shapes: Shape[],
  ): Promise<{ schemaId: number; member: string }> {
    const known = this.schemas.get(message);
    if (known) return known;
    const schema = jsonSchemaOf(message.name, shapes);
    const fields: object = Object(schema.properties);
    let member = '_data';
    while (member in fields) member = `_${member}`;
    const payload = { type: 'string', description: 'The whole payload, in hex' };
    const schemaId = await this.writer.registerSchema({
      name: message.name,
      encoding: 'jsonschema',
      data: Buffer.from(
        JSON.stringify({ ...schema, properties: { ...fields, [member]: payload } }),
      ),
    });
    this.schemas.set(message, { schemaId, member });
    return { schemaId, member };
  }
}
