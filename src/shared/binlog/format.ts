// file:    "BINLOG" 0x31 record*   |   "BINLOG" 0x32 uint32 length, user header, record*
// record:  int32 id, int32 size, int32 seconds, int32 nanoseconds, payload (all little-endian)

import { LogdeckError } from '../errors';
import { toHex } from '../hex';
import { MAX_USER_HEADER_BYTES } from '../limits';
import { formatCount } from '../units';
import type { ByteSource } from './byte-window';

export const PLAIN_VERSION = 0x31;
export const USER_HEADER_VERSION = 0x32;
export const USER_HEADER_START = 11;
export const RECORD_HEADER_BYTES = 16;
/** Times from here on are taken as seconds since 1970. */
export const EPOCH_SECONDS = 1e9;

const SIGNATURE = 'BINLOG';

export interface FileHeader {
  version: number;
  /** Where the records begin. Past the end of the file when that is cut within its header. */
  dataStart: number;
}

const FOREIGN_FILES: [magic: string, what: string, tip?: string][] = [
  ['fe62696e', 'a MySQL binary log', 'Read it with mysqlbinlog.'],
  ['fd62696e', 'an encrypted MySQL binary log', 'Read it with mysqlbinlog.'],
  [
    '1f8b',
    'gzip data, such as an MSBuild binary log',
    'Open a build log with MSBuild Structured Log Viewer; unpack a compressed PIP log first.',
  ],
  ['504b0304', 'a zip archive', 'Unpack it first.'],
  ['894d434150', 'an MCAP file', 'Convert it with "logdeck import".'],
  ['0a0d0d0a', 'a pcapng capture', 'Convert it with "logdeck import".'],
  ['d4c3b2a1', 'a pcap capture', 'Convert it with "logdeck import".'],
  ['4d3cb2a1', 'a pcap capture', 'Convert it with "logdeck import".'],
  ['a1b2', 'a pcap capture', 'Convert it with "logdeck import".'],
];

function foreignFile(head: Uint8Array, name: string): LogdeckError {
  const hex = toHex(head);
  const known = FOREIGN_FILES.find(([magic]) => hex.startsWith(magic));
  if (known) return new LogdeckError('foreign', `${name} is ${known[1]}, not a PIP log.`, known[2]);
  const isText = head.every((byte) => (byte >= 0x20 && byte < 0x7f) || (byte >= 9 && byte <= 13));
  return new LogdeckError(
    'foreign',
    `${name} is ${isText ? 'a text file, ' : ''}not a PIP log: it starts with ${toHex(head.subarray(0, 7), ' ')} where "${SIGNATURE}" is expected.`,
  );
}

function checkUserHeader(length: number, where: string): void {
  if (length <= MAX_USER_HEADER_BYTES) return;
  throw new LogdeckError(
    'limit',
    `${where} is ${formatCount(length)} bytes long; the limit for a user header is 16 MiB.`,
  );
}

export function readFileHeader(source: ByteSource, name: string): FileHeader {
  const buffer = new Uint8Array(64);
  const head = buffer.subarray(0, source.read(buffer, 0));
  if (head.length === 0) {
    throw new LogdeckError('empty', `${name} is empty (0 bytes): nothing was written to it.`);
  }
  const signature = String.fromCharCode(...head.subarray(0, SIGNATURE.length));
  if (!SIGNATURE.startsWith(signature)) throw foreignFile(head, name);

  const version = head[SIGNATURE.length] ?? PLAIN_VERSION;
  if (version === PLAIN_VERSION) return { version, dataStart: SIGNATURE.length + 1 };
  if (version !== USER_HEADER_VERSION) {
    const age = version > USER_HEADER_VERSION ? 'a newer' : 'an unknown';
    throw new LogdeckError(
      'version',
      `${name} is a PIP log of ${age} version, 0x${version.toString(16)} (byte 6). Logdeck reads 0x31 and 0x32.`,
    );
  }
  const isCut = head.length < USER_HEADER_START;
  const length = isCut ? 0 : new DataView(buffer.buffer).getUint32(SIGNATURE.length + 1, true);
  checkUserHeader(length, `The user header of ${name} (its length is at byte 7)`);
  return { version, dataStart: USER_HEADER_START + length };
}

/** Version 0x31, which every PIP reads, unless there is a user header to store. */
export function encodeFileHeader(userHeader?: Uint8Array): Uint8Array {
  const signature = new TextEncoder().encode(SIGNATURE);
  if (!userHeader) return Uint8Array.of(...signature, PLAIN_VERSION);
  checkUserHeader(userHeader.length, 'The user header');
  const bytes = new Uint8Array(USER_HEADER_START + userHeader.length);
  bytes.set([...signature, USER_HEADER_VERSION]);
  new DataView(bytes.buffer).setUint32(SIGNATURE.length + 1, userHeader.length, true);
  bytes.set(userHeader, USER_HEADER_START);
  return bytes;
}
