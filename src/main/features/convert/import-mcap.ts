import { McapStreamReader, type TypedMcapRecord, type TypedMcapRecords } from '@mcap/core';
import { decompress as unzstd } from 'fzstd';
import { checkExportVersion } from '../../../shared/convert/formats';
import type { ImportedRecord, ImportInput } from '../../../shared/convert/importer';
import { LogdeckError, toFailure } from '../../../shared/errors';
import { NameTaker } from '../../../shared/fields/distinct-names';
import { parseHex } from '../../../shared/hex';
import { McapKey } from './mcap-keys';
import { McapTopics } from './mcap-topics';
import { unlz4 } from './unlz4';

const READ_BYTES = 256 * 1024;
/** A chunk is held whole, and one of ours may hold the largest payload in hex. */
const MAX_CHUNK_BYTES = 640 * 1024 * 1024;
const TOO_LARGE = 'a chunk is larger than the limit of 640 MiB';
const HEX_PIECE_BYTES = 1024 * 1024;
const QUOTE = 0x22;

interface Channel {
  id: number;
  isOurs: boolean;
  /** The member of its JSON that holds the payload. */
  member?: string;
  /** To be given at its first message. */
  warning?: string;
}

function checked(size: bigint): number {
  if (size > MAX_CHUNK_BYTES) throw new RangeError(TOO_LARGE);
  return Number(size);
}

/**
 * Our own channels give their records back. Any other gives its messages, as its number plus 1 in
 * the first file that has its topic, and its schema as a message of the profile.
 */
export function* importMcap(input: ImportInput): Generator<ImportedRecord> {
  const { run } = input;
  const channels = new Map<number, Channel>();
  const schemas = new Map<number, TypedMcapRecords['Schema']>();
  const labels = new NameTaker();
  let timeShift = 0n;
  for (const record of readRecords(input)) {
    if (record.type === 'Metadata' && record.name === McapKey.record) {
      const { metadata } = record;
      const header = metadata.get(McapKey.userHeader);
      checkExportVersion(metadata.get(McapKey.version) ?? '1', input.name);
      timeShift = timeShiftOf(metadata.get(McapKey.timeShift) ?? '0', input);
      if (header !== undefined) run.userHeader = parseHex(header);
    } else if (record.type === 'Attachment') {
      input.skip('attachments');
    } else if (record.type === 'Schema' && !schemas.has(record.id)) {
      schemas.set(record.id, record);
    } else if (record.type === 'Channel' && !channels.has(record.id)) {
      const own = record.metadata.get(McapKey.id);
      const { id, warning } =
        own === undefined
          ? McapTopics.of(run).add(record, labels.take(record.topic), schemas.get(record.schemaId))
          : { id: Number(own), warning: undefined };
      run.reserve(id);
      const member = record.metadata.get(McapKey.payload);
      channels.set(record.id, { id, isOurs: own !== undefined, member, warning });
    } else if (record.type === 'Message') {
      const channel = channels.get(record.channelId);
      const { id = record.channelId + 1, isOurs, member } = channel ?? {};
      if (channel?.warning) {
        run.warnings.add(channel.warning);
        channel.warning = undefined;
      }
      const data = member === undefined ? record.data : payloadIn(record.data, member, input);
      if (isOurs || data.length > 0) yield { id, time: record.logTime - timeShift, data };
      else input.skip('empty messages');
    }
  }
}

function timeShiftOf(text: string, input: ImportInput): bigint {
  if (/^-?\d{1,20}$/.test(text)) return BigInt(text);
  throw new LogdeckError(
    'malformed',
    `The time shift that ${input.name} states is no whole number.`,
  );
}

/** In pieces, as the hex may be longer than a string can be. */
function payloadIn(json: Uint8Array, member: string, input: ImportInput): Uint8Array {
  const text = Buffer.from(json.buffer, json.byteOffset, json.length);
  const key = `${JSON.stringify(member)}:`;
  const at = text.lastIndexOf(key);
  const start = text.indexOf(QUOTE, at + Buffer.byteLength(key)) + 1;
  const end = at < 0 || start === 0 ? -1 : text.indexOf(QUOTE, start);
  const data = Buffer.allocUnsafe(Math.max(0, end - start) >> 1);
  let filled = 0;
  for (let from = start; from < end; from += HEX_PIECE_BYTES) {
    filled += data.write(
      text.toString('latin1', from, Math.min(end, from + HEX_PIECE_BYTES)),
      filled,
      'hex',
    );
  }
  if (2 * filled === end - start) return data;
  throw new LogdeckError('malformed', `A message of ${input.name} has lost its "${member}".`);
}

/** In file order, so that a file without its index, as a crash leaves it, is read too. */
function* readRecords(input: ImportInput): Generator<TypedMcapRecord> {
  const reader = new McapStreamReader({
    decompressHandlers: {
      zstd: (bytes, size) => unzstd(bytes, new Uint8Array(checked(size))),
      lz4: (bytes, size) => unlz4(bytes, checked(size)),
    },
  });
  const buffer = new Uint8Array(READ_BYTES);
  let position = 0;
  const place = (): number => position - reader.bytesRemaining();
  const next = (): TypedMcapRecord | undefined => {
    try {
      return reader.nextRecord();
    } catch (error) {
      throw input.faultAt(place(), `this is not sound MCAP (${toFailure(error).message})`);
    }
  };
  while (!reader.done()) {
    if (reader.bytesRemaining() > MAX_CHUNK_BYTES) throw input.faultAt(place(), TOO_LARGE);
    const length = input.source.read(buffer, position);
    if (length === 0) return input.cut(place());
    position += length;
    reader.append(buffer.subarray(0, length));
    for (let record = next(); record; record = next()) yield record;
  }
}
