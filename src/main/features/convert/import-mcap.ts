import { McapStreamReader, type Channel, type TypedMcapRecord } from '@mcap/core';
import { decompress as unzstd } from 'fzstd';
import { checkExportVersion } from '../../../shared/convert/formats';
import type { ImportedRecord, ImportInput } from '../../../shared/convert/importer';
import { LogdeckError, toFailure } from '../../../shared/errors';
import { parseHex } from '../../../shared/hex';
import { McapKey } from './mcap-keys';
import { unlz4 } from './unlz4';

const READ_BYTES = 256 * 1024;
/** A chunk is held whole, and one of ours may hold the largest payload. */
const MAX_CHUNK_BYTES = 512 * 1024 * 1024;
const TOO_LARGE = 'a chunk is larger than the limit of 512 MiB';
const MAX_LISTED_TOPICS = 50;

function checked(size: bigint): number {
  if (size > MAX_CHUNK_BYTES) throw new RangeError(TOO_LARGE);
  return Number(size);
}

/** Our own channels give their records back. Any other gives its messages, as its number plus 1. */
export function* importMcap(input: ImportInput): Generator<ImportedRecord> {
  const channels = new Map<number, Channel>();
  let timeShift = 0n;
  for (const record of readRecords(input)) {
    if (record.type === 'Metadata' && record.name === McapKey.record) {
      const { metadata } = record;
      const header = metadata.get(McapKey.userHeader);
      checkExportVersion(metadata.get(McapKey.version) ?? '1', input.name);
      timeShift = timeShiftOf(metadata.get(McapKey.timeShift) ?? '0', input);
      if (header !== undefined) input.userHeader = parseHex(header);
    } else if (record.type === 'Attachment') {
      input.skip('attachments');
    } else if (record.type === 'Channel' && !channels.has(record.id)) {
      channels.set(record.id, record);
      if (record.metadata.has(McapKey.id) || channels.size > MAX_LISTED_TOPICS) continue;
      const topic = JSON.stringify(record.topic.slice(0, 200));
      input.notes.push(`Id ${record.id + 1} is the topic ${topic}.`);
    } else if (record.type === 'Message') {
      const metadata = channels.get(record.channelId)?.metadata;
      const [id, member] = [metadata?.get(McapKey.id), metadata?.get(McapKey.payload)];
      const data = member === undefined ? record.data : payloadIn(record.data, member, input);
      const time = record.logTime - timeShift;
      if (id !== undefined) yield { id: Number(id), time, data };
      else if (data.length > 0) yield { id: record.channelId + 1, time, data };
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

function payloadIn(json: Uint8Array, member: string, input: ImportInput): Uint8Array {
  try {
    return parseHex(JSON.parse(new TextDecoder().decode(json))[member]);
  } catch {
    throw new LogdeckError('malformed', `A message of ${input.name} has lost its "${member}".`);
  }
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
