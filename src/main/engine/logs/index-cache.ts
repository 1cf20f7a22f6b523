// A saved index: a SHA-1, a uint32 length, that much JSON, the id table, the blocks, the last chunk of
// codes, and then the earlier chunks. Those are read only when they are needed, so the JSON has their
// SHA-1s, and the first covers the rest. It is only ever a shortcut: every failure ends in a rebuild.

import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { endianness } from 'node:os';
import { dirname, join } from 'node:path';
import {
  Block,
  BLOCK_RECORDS,
  CHUNK_RECORDS,
  idRows,
  sharedCodes,
  sharedDoubles,
  type Codes,
  type PartIndex,
  type SavedCodes,
} from '../../../shared/binlog/part-index';
import { withFileSource } from '../files/file-source';
import { userFolder } from '../files/user-folders';

/** Raise it when the layout changes, or what the scanner makes of the same bytes. */
export const INDEX_VERSION = 3;
/** A smaller file is scanned sooner than its index is found. */
const MIN_CACHED_BYTES = 64 * 1024;
const MAX_CACHE_BYTES = 2 * 1024 ** 3;
const DIGEST_BYTES = 20;
const HEAD_BYTES = DIGEST_BYTES + 4;

interface Description {
  stamp: string;
  idNumbers: number;
  codeWidths: number[];
  /** Of every chunk of codes but the last. */
  digests: string[];
  firstTime: string;
  lastTime: string;
  rest: Omit<PartIndex, 'ids' | 'blocks' | 'codes' | 'savedCodes' | 'firstTime' | 'lastTime'>;
}

const bytesOf = (array: ArrayBufferView): Uint8Array =>
  new Uint8Array(array.buffer, array.byteOffset, array.byteLength);

const digestOf = (pieces: Uint8Array[]): Buffer =>
  pieces.reduce((hash, piece) => hash.update(piece), createHash('sha1')).digest();

const hexDigestOf = (array: ArrayBufferView): string => digestOf([bytesOf(array)]).toString('hex');

const blockNumbers = (records: number): number => Math.ceil(records / BLOCK_RECORDS) * Block.stride;

const chunkLength = (records: number, chunk: number): number =>
  Math.min(CHUNK_RECORDS, records - chunk * CHUNK_RECORDS);

function cacheFile(file: string): string {
  return userFolder('cache', 'indexes', `${hexDigestOf(Buffer.from(file))}.index`);
}

function stampOf({ size, mtimeMs, ctimeMs, ino }: fs.Stats): string {
  return [INDEX_VERSION, endianness(), size, mtimeMs, ctimeMs, ino].join();
}

/** The saved index of `file`, if there is a sound one of the file as `stats` describe it. */
export function loadIndex(file: string, stats: fs.Stats): PartIndex | undefined {
  if (stats.size < MIN_CACHED_BYTES) return undefined;
  try {
    const saved = cacheFile(file);
    const savedBytes = fs.statSync(saved).size;
    return withFileSource(saved, (source) => {
      let position = 0;
      const pieces: Uint8Array[] = [];
      const read = <T extends ArrayBufferView>(
        length: number,
        create: (length: number) => T,
      ): T => {
        if (position + length > savedBytes) throw new RangeError('The saved index is cut');
        const array = create(length);
        pieces.push(bytesOf(array));
        position += source.read(bytesOf(array), position);
        return array;
      };
      const head = read(HEAD_BYTES, Buffer.alloc);
      const json = read(head.readUInt32LE(DIGEST_BYTES), Buffer.alloc);
      const { stamp, rest, ...found }: Description = JSON.parse(json.toString());
      if (stamp !== stampOf(stats)) return undefined;
      const ids = read(found.idNumbers, idRows);
      const blocks = read(blockNumbers(rest.records), sharedDoubles);
      const last = found.codeWidths.slice(-1).map((width) => {
        const length = chunkLength(rest.records, found.digests.length);
        return read(length, () => sharedCodes(width, length));
      });
      if (!digestOf(pieces.slice(1)).equals(head.subarray(0, DIGEST_BYTES))) return undefined;

      const unread = found.digests.map((_, k) => sharedCodes(found.codeWidths[k], CHUNK_RECORDS));
      const chunks = found.digests.map((digest, k) => {
        position += unread[k].byteLength;
        return { position: position - unread[k].byteLength, digest };
      });
      if (position !== savedBytes) return undefined;
      const states = new Int32Array(new SharedArrayBuffer(4 * chunks.length));
      return {
        ...rest,
        firstTime: BigInt(found.firstTime),
        lastTime: BigInt(found.lastTime),
        ids,
        blocks,
        codes: [...unread, ...last],
        savedCodes: chunks.length > 0 ? { file: saved, chunks, states } : undefined,
      };
    });
  } catch {
    return undefined;
  }
}

/** A `CodeLoader`. It deletes a saved index that proves unsound, so that the next open saves another. */
export function loadCodes({ file, chunks }: SavedCodes, chunk: number, into: Codes): boolean {
  const { position, digest } = chunks[chunk];
  try {
    withFileSource(file, (source) => source.read(bytesOf(into), position));
    if (hexDigestOf(into) === digest) return true;
    fs.rmSync(file);
  } catch {
    // It has been deleted, or the cache cannot be read.
  }
  return false;
}

/** `stats` must be from before the scan, so that a change during it makes the index stale. */
export function saveIndex(file: string, stats: fs.Stats, index: PartIndex): void {
  const { ids, blocks, codes, savedCodes, firstTime, lastTime, ...rest } = index;
  if (stats.size < MIN_CACHED_BYTES || stats.size !== index.size || !codes || savedCodes) return;
  const chunks = codes.map((chunk, k) => chunk.subarray(0, chunkLength(index.records, k)));
  const [earlier, last] = [chunks.slice(0, -1), chunks.slice(-1)];
  const description: Description = {
    stamp: stampOf(stats),
    idNumbers: ids.length,
    codeWidths: codes.map((chunk) => chunk.BYTES_PER_ELEMENT),
    digests: earlier.map(hexDigestOf),
    firstTime: String(firstTime),
    lastTime: String(lastTime),
    rest,
  };
  const json = Buffer.from(JSON.stringify(description));
  const pieces = [json, ids, blocks.subarray(0, blockNumbers(index.records)), ...last].map(bytesOf);
  const head = Buffer.alloc(HEAD_BYTES);
  head.set(digestOf(pieces));
  head.writeUInt32LE(json.length, DIGEST_BYTES);
  try {
    const saved = cacheFile(file);
    fs.mkdirSync(dirname(saved), { recursive: true });
    pruneOnce(dirname(saved));
    // Written in place: the digest exposes one that is cut short or written twice at once.
    const descriptor = fs.openSync(saved, 'w');
    try {
      fs.writevSync(descriptor, [head, ...pieces, ...earlier.map(bytesOf)]);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch {
    // A full or read-only cache costs the next open a scan, and nothing else.
  }
}

/** Saves the index that was built while `file` was written, if one was. */
export function saveWrittenIndex(file: string, index: PartIndex | undefined): void {
  const stats = index && fs.statSync(file, { throwIfNoEntry: false });
  if (stats) saveIndex(file, stats, index);
}

let isPruned = false;

/** Deletes the oldest indexes beyond the cache's size limit. */
function pruneOnce(folder: string): void {
  if (isPruned) return;
  isPruned = true;
  const newestFirst = fs
    .readdirSync(folder)
    .map((name) => ({ path: join(folder, name), stats: fs.statSync(join(folder, name)) }))
    .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
  let total = 0;
  for (const { path, stats } of newestFirst) {
    total += stats.size;
    if (total > MAX_CACHE_BYTES) fs.rmSync(path, { force: true });
  }
}
